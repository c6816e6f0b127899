// Penalties beyond the notation, the finish judges' decision, electronic times and protests.

import { Choice, Group, Int, List, message, refuse, Str, sum } from 'agon/sdk';
import type { Competitor, Editor, Swim } from '../fields';
import { inLane } from '../heats/heat-list';
import { decisions, entryPenalties, setState, stateOf } from '../records';
import { categoriesOf, penaltiesOn } from '../results/all-round';
import { resultChecksum } from '../results/checksums';
import { decisionsOf } from '../results/discipline';
import { disciplineOf, swimmerOf } from '../rules/competitors';
import { readPenalty } from '../rules/penalties';
import { Penalty } from '../rules/rule-set';
import { LONGEST_TIME, timeText } from '../rules/time';
import { command, HIDDEN, menuCommand } from './command';
import { heatAt, OnHeat } from './heats';

class PenaltyChange {
  /** The penalty to replace or remove; by default one is added. */
  @Int({ ...HIDDEN, min: 0, optional: true }) at?: number;
  @Group(Penalty, { ...HIDDEN, optional: true }) penalty?: Penalty;
}

class Blanket {
  @Choice(['dns', 'dq', 'exclusion'], { key: 'penaltyKind' }) kind: 'dns' | 'dq' | 'exclusion' =
    'dns';
}

class Judged extends OnHeat {
  @List(Int({ min: 1 }), { min: 2, distinct: true, key: 'judgedLanes' }) lanes!: number[];
  @Str({ key: 'judgedReason' }) reason = '';
}

class OnRecord {
  @Int(HIDDEN) id!: number;
}

class TimedLane {
  @Int({ min: 1 }) lane!: number;
  @Int({ min: 0, max: LONGEST_TIME }) time = 0;
  @Choice(['time', 'dns', 'dnf']) mark: 'time' | 'dns' | 'dnf' = 'time';
}

class Timed extends OnHeat {
  @List(Group(TimedLane), { ...HIDDEN, min: 1 }) lanes!: TimedLane[];
}

class OnCategory {
  @Str(HIDDEN) category!: string;
}

export const resultForms = { penalty: Penalty, decide: Judged };

const changed = (
  list: readonly Penalty[],
  { at = list.length, penalty }: PenaltyChange,
): Penalty[] => list.toSpliced(at, 1, ...(penalty ? [penalty] : []));

function setPenalties(editor: Editor, { id, result }: Swim, penalties: Penalty[]): void {
  editor.updateMatch(id, { result: { time: result?.time ?? 0, penalties } });
}

function changeOnEntry(editor: Editor, who: Competitor, change: PenaltyChange): void {
  const { stage } = editor;
  const penalties = changed(penaltiesOn(stage, who), change);
  const old = stage.records(entryPenalties).find(({ fields }) => fields.entry === who.id);
  if (penalties.length > 0) editor.putRecord(entryPenalties, { entry: who.id, penalties }, old?.id);
  else if (old) editor.removeRecord(old.id);
}

const swimPenalty = command('swimPenalty', 'match', PenaltyChange, (editor, change, swim) => {
  if (change.penalty?.kind === 'dns' && swim.result?.time) refuse('swim.startedAfterAll');
  setPenalties(editor, swim, changed(swim.result?.penalties ?? [], change));
});

const entryPenalty = command('entryPenalty', 'entries', PenaltyChange, (editor, change, [who]) =>
  changeOnEntry(editor, who, change),
);

const penaliseEntry = menuCommand('penaliseEntry', 'entries', Penalty, (editor, penalty, field) => {
  const listed = penalty.code && penalty.kind === 'points' && penalty.points === 0;
  const given = listed ? readPenalty(penalty.code, editor.stage.settings.penalties) : penalty;
  for (const who of field) changeOnEntry(editor, who, { penalty: given });
});

/** A swim that has a time was started, and keeps it. */
const penaliseSwims = menuCommand(
  'penaliseSwims',
  'entries',
  Blanket,
  (editor, { kind }, field) => {
    const swims = field.flatMap(({ id }) => editor.stage.matchesOf(id));
    if (swims.length === 0) refuse('swim.none');
    for (const swim of swims) {
      const { time = 0, penalties = [] } = swim.result ?? {};
      if ((kind === 'dns' && time > 0) || penalties.some((given) => given.kind === kind)) continue;
      setPenalties(editor, swim, [...penalties, { code: '', kind, points: 0, text: '' }]);
    }
  },
);

/** The swims get the mean of their times, cut to hundredths, and are ranked as the judges saw them. */
const decide = command('decide', 'stage', Judged, (editor, { heat, lanes, reason }) => {
  const { stage } = editor;
  const swims = lanes.map((lane) => {
    const swim = inLane(heatAt(stage, heat), lane);
    return swim?.result?.time && disciplineOf(stage, swim).measure === 'time'
      ? swim
      : refuse('judges.noTime', { lane });
  });
  const { discipline, phase } = swims[0].fields;
  if (swims.some(({ fields }) => fields.discipline !== discipline || fields.phase !== phase))
    refuse('judges.otherDiscipline');
  const time = Math.floor(sum(swims.map(({ result }) => result!.time)) / swims.length);
  const order = swims.map((swim) => swimmerOf(stage, swim).id);
  for (const old of decisionsOf(stage))
    if (old.swims.some((swim) => swims.includes(swim))) editor.removeRecord(old.id);
  for (const { id, result } of swims) editor.updateMatch(id, { result: { ...result!, time } });
  editor.putRecord(decisions, { discipline, phase, order, reason });
});

const dropDecision = command('dropDecision', 'stage', OnRecord, (editor, { id }) => {
  if (decisionsOf(editor.stage).some((decided) => decided.id === id)) editor.removeRecord(id);
});

const acceptTimes = command('acceptTimes', 'stage', Timed, (editor, { heat: code, lanes }) => {
  const { stage } = editor;
  const heat = heatAt(stage, code);
  for (const { lane, time, mark } of lanes) {
    const swim = inLane(heat, lane);
    if (!swim) {
      editor.warn(message('timing.emptyLane', { lane }));
      continue;
    }
    const { time: old = 0, penalties = [] } = swim.result ?? {};
    if (old > 0 && old !== time)
      editor.warn(message('timing.replaces', { lane, time: timeText(old) }));
    const marks = { time: [], dns: ['n'], dnf: ['DNF=d'] }[mark].map((word) =>
      readPenalty(word, []),
    );
    const kept = penalties.filter(({ kind }) => time === 0 || kind !== 'dns');
    const added = marks.filter(({ kind }) => !kept.some((given) => given.kind === kind));
    editor.updateMatch(swim.id, { result: { time, penalties: [...kept, ...added] } });
  }
});

/** Starts the time for protests. */
const post = command('post', 'stage', OnCategory, (editor, { category }) => {
  const { stage } = editor;
  const posted = categoriesOf(stage).find(({ key }) => key === category) ?? refuse('heats.gone');
  if (posted.missing > 0) editor.warn(message('print.provisional', { count: posted.missing }));
  const others = stateOf(stage).postings.filter((posting) => posting.category !== category);
  setState(editor, {
    postings: [...others, { category, at: editor.now, checksum: resultChecksum([posted]) }],
  });
});

export const resultCommands = [
  swimPenalty,
  entryPenalty,
  penaliseSwims,
  penaliseEntry,
  decide,
  dropDecision,
  acceptTimes,
  post,
];
