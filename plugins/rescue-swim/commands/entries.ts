// What entries swim, who is admitted, and who is checked.

import { Choice, Flag, fold, groupBy, Int, List, message, refuse, Str } from 'agon/sdk';
import type { Competitor, Editor, Entered, Stage } from '../fields';
import { entryPointsOf } from '../heats/seeding';
import { cprResults, cprSlots, decisions, entryPenalties, officials } from '../records';
import { admit } from '../rules/admission';
import {
  categoryOf,
  chosenBy,
  enteredFor,
  groupNamed,
  groupOf,
  isAdmitted,
  isStarting,
  sexOf,
} from '../rules/competitors';
import { readLineup } from '../rules/lineup';
import { pointsFor } from '../rules/points';
import { countedIn, SEXES } from '../rules/rule-set';
import type { Sex } from '../rules/rule-set';
import { readTeamCode } from '../rules/team-sheet';
import { readTime } from '../rules/time';
import { command, HIDDEN, menuCommand } from './command';

class EntryTime {
  @Str(HIDDEN) discipline!: string;
  @Str(HIDDEN) text = '';
}

class Teams {
  @Str() club!: string;
  @Str() ageGroup!: string;
  @Choice(SEXES) sex: Sex = 'female';
  @Int({ min: 1, max: 100, key: 'teamCount' }) count = 2;
}

class Quotas {
  @Int({ min: 0, max: 9999 }) quota = 32;
  @Int({ min: 0, max: 99, key: 'directPlaces' }) direct = 1;
  @Int({ min: 0, max: 99, key: 'reservePlaces' }) reserves = 3;
  @Flag() provenFirst = false;
  @Str({ key: 'onlyAgeGroup' }) ageGroup = '';
  @Choice(SEXES, { optional: true, key: 'onlySex' }) sex?: Sex;
}

class Checks {
  @Choice(['idCheck', 'dopingCheck'], { key: 'checkKind' }) kind: 'idCheck' | 'dopingCheck' =
    'idCheck';
  @Int({ min: 1, max: 99, key: 'checkCount' }) count = 1;
}

class Scan {
  @Str({ ...HIDDEN, maxLength: 7000 }) code!: string;
}

class Positions {
  @List(Str(), HIDDEN) positions!: string[];
}

function setEntered(
  editor: Editor,
  who: Competitor,
  discipline: string,
  own: Partial<Entered> | null,
): void {
  if (!groupOf(editor.stage, who)?.disciplines.some(({ name }) => name === discipline))
    refuse('heats.gone');
  const others = who.fields.entered.filter((entered) => entered.discipline !== discipline);
  const entered = own
    ? [...others, { ...enteredFor(who, discipline), ...own, discipline }]
    : others;
  editor.updateEntry(who.id, { entered });
}

/** A time, `x` or `+` for entered without one, and nothing or `-` for not chosen. */
const entryTime = command(
  'entryTime',
  'entries',
  EntryTime,
  (editor, { discipline, text }, [who]) => {
    const isDropped = /^-?$/.test(text);
    if (isDropped && groupOf(editor.stage, who)?.choice)
      return setEntered(editor, who, discipline, null);
    const time =
      isDropped || /^[x+]$/i.test(text) ? 0 : (readTime(text) ?? refuse('swim.no.time', { text }));
    setEntered(editor, who, discipline, { time: time || undefined });
  },
);

const lineup = command('lineup', 'entries', EntryTime, (editor, { discipline, text }, [who]) => {
  const members = who.people.map((_, at) => at + 1);
  setEntered(editor, who, discipline, { lineup: readLineup(text, members) });
});

const addTeams = menuCommand(
  'addTeams',
  'stage',
  Teams,
  (editor, { club, ageGroup, sex, count }) => {
    const { stage } = editor;
    if (!stage.settings.teams) refuse('team.notHere');
    const { name: group } = groupNamed(stage, ageGroup);
    const taken = stage.entrants
      .filter((who) => who.fields.ageGroup === group && sexOf(who) === sex)
      .map(({ name }) => name);
    for (let [number, added] = [1, 0]; added < count; number++) {
      if (taken.includes(`${club} ${number}`)) continue;
      editor.addEntry({ name: `${club} ${number}`, club, ageGroup: group, sex });
      added++;
    }
  },
);

const scanTeam = command('scanTeam', 'stage', Scan, (editor, { code }) => {
  const { stage } = editor;
  const sheet = readTeamCode(code);
  const group = groupNamed(stage, sheet.ageGroup);
  const team =
    stage.entrants.find(
      (who) =>
        fold(who.name) === fold(sheet.name) &&
        groupOf(stage, who) === group &&
        sexOf(who) === sheet.sex,
    ) ?? refuse('team.unknown', { name: sheet.name, group: group.name });
  const ids = sheet.members.map(({ importId, ...member }) => {
    const known = team.people.find(
      ({ name, firstName }) =>
        fold(`${name} ${firstName}`) === fold(`${member.name} ${member.firstName}`),
    );
    return editor.putMember(team.id, member, known?.id);
  });
  const { roster } = editor.stage.entrant(team.id);
  for (const [at, { name }] of group.disciplines.entries()) {
    const order = sheet.lineups[at]?.length ? sheet.lineups[at] : [1, 2, 3, 4];
    const own = order.map((member) => roster.indexOf(ids[member - 1]) + 1).filter(Boolean);
    if (chosenBy(stage, team).some((chosen) => chosen.name === name))
      setEntered(editor, editor.stage.entrant(team.id), name, { lineup: own });
  }
  editor.updateEntry(team.id, { checkedIn: true });
});

const estimate = menuCommand('estimatePoints', 'stage', undefined, (editor) => {
  const { stage } = editor;
  const estimates = stage.entrants.flatMap((who) => {
    const group = groupOf(stage, who);
    if (!group || who.fields.entryPoints) return [];
    const points = chosenBy(stage, who)
      .map((discipline) =>
        pointsFor(
          stage.settings.formula,
          enteredFor(who, discipline.name)?.time ?? 0,
          discipline[sexOf(who)],
        ),
      )
      .sort((a, b) => b - a)
      .slice(0, countedIn(group))
      .reduce((sum, each) => sum + each, 0);
    return points > 0 ? { id: who.id, entryPoints: points / 100 } : [];
  });
  if (estimates.length === 0) refuse('entries.nothingToEstimate');
  for (const { id, entryPoints } of estimates) editor.updateEntry(id, { entryPoints });
});

const categories = (stage: Stage, field: readonly Competitor[]): [string, Competitor[]][] => [
  ...groupBy(field, (who) => categoryOf(stage, who)),
];

/** More than any entry points, in hundredths. */
const PROVEN_BONUS = 100_000_000;

const admission = menuCommand('admit', 'stage', Quotas, (editor, input) => {
  const { stage } = editor;
  const only = input.ageGroup && groupNamed(stage, input.ageGroup).name;
  const field = stage.entrants.filter(
    (who) =>
      who.status !== 'withdrawn' &&
      (!only || who.fields.ageGroup === only) &&
      (!input.sex || sexOf(who) === input.sex),
  );
  for (const [category, own] of categories(stage, field)) {
    const applicants = own.map((who) => ({
      ...who.fields,
      who,
      isGuest: who.unranked,
      merit:
        entryPointsOf(stage.settings, who) +
        (input.provenFirst && who.fields.proven ? PROVEN_BONUS : 0),
    }));
    const { admitted, ties } = admit(applicants, input);
    for (const tie of ties)
      editor.warn(message('admission.tie', { category, names: tie.map(({ who }) => who.name) }));
    for (const [{ who }, outcome] of admitted) editor.updateEntry(who.id, { admission: outcome });
  }
});

function removeWithSwims(editor: Editor, field: readonly Competitor[]): void {
  const { stage } = editor;
  const ids = new Set(field.map(({ id }) => id));
  const swims = field.flatMap(({ id }) => stage.matchesOf(id));
  const rows = [
    ...stage.records(cprSlots),
    ...stage.records(cprResults),
    ...stage.records(entryPenalties),
    ...stage.records(decisions),
  ];
  editor.warn(message('entries.removesWithSwims', { count: field.length }));
  for (const { id, entryIds } of rows)
    if (entryIds.some((entry) => ids.has(entry))) editor.removeRecord(id);
  for (const { id } of swims) editor.removeMatch(id);
  for (const id of ids) editor.removeEntry(id);
}

const remove = menuCommand('removeWithSwims', 'entries', undefined, (editor, _, field) =>
  removeWithSwims(editor, field),
);

const removeNotAdmitted = menuCommand('removeNotAdmitted', 'stage', undefined, (editor) => {
  const field = editor.stage.entrants.filter(
    (who) => who.fields.admission !== 'open' && !isAdmitted(who),
  );
  if (field.length === 0) refuse('admission.nobodyOut');
  removeWithSwims(editor, field);
});

const drawChecks = menuCommand('drawChecks', 'stage', Checks, (editor, { kind, count }) => {
  const { stage } = editor;
  const field = stage.entrants.filter((who) => isStarting(stage, who));
  const drawn = new Set(
    categories(stage, field).flatMap(([, own]) => editor.random.shuffle(own).slice(0, count)),
  );
  if (field.some(({ fields }) => fields[kind])) editor.warn(message('checks.replaces'));
  for (const who of stage.entrants)
    if (who.fields[kind] !== drawn.has(who)) editor.updateEntry(who.id, { [kind]: drawn.has(who) });
});

const addPositions = command('addPositions', 'stage', Positions, (editor, { positions }) => {
  const present = editor.stage.records(officials).map(({ fields }) => fields.position);
  for (const position of positions)
    if (!present.includes(position)) editor.putRecord(officials, { position });
});

export const entryCommands = [
  entryTime,
  lineup,
  { ...addTeams, offered: ({ settings }: Stage) => settings.teams },
  scanTeam,
  estimate,
  admission,
  removeNotAdmitted,
  remove,
  drawChecks,
  addPositions,
];
