// One entry's day: its place, its next match, and its results so far.

import type { DocumentTable } from '../../kernel/contract/document';
import type { StandingRow, Standings } from '../../kernel/contract/ranking';
import type { Entrant, StageView } from '../../kernel/contract/stage';
import { groupLabel, outcomesOf, resultText } from '../../kernel/describe';
import type { Match } from '../../kernel/model';
import { displayFigure, standingsOf } from '../../kernel/ranking/standings';
import { isOpen } from '../../kernel/references';
import { roundName } from '../../kernel/round-names';
import {
  countsByRounds,
  formatOf,
  sideOf,
  stageName,
  stagesOf,
  viewStage,
} from '../../kernel/stage-view';
import type { Audience } from './contents';

export interface Day {
  readonly competition: string;
  /** Empty before any result. */
  readonly place: string;
  readonly figures: string;
  /** Where and when, and against whom; null with nothing left to play. */
  readonly next: { readonly where: string; readonly who: string } | null;
}

const indexed = new WeakMap<Standings, Map<number, StandingRow>>();

/** Every entry may have its own page open. */
function rowsById(standings: Standings): Map<number, StandingRow> {
  if (!indexed.has(standings))
    indexed.set(standings, new Map(standings.rows.map((row) => [row.entrant.id, row])));
  return indexed.get(standings)!;
}

function matchesOf({ mirror }: Audience, { id, competitionId }: Entrant): Match[] {
  return stagesOf(mirror.state, competitionId)
    .flatMap((stage) => stage.matchesOf(id))
    .filter(({ skipped }) => !skipped);
}

/** Such as "Pool 2 · Piste 4 · 10:30", or "Round 3 · Table 7". */
function whereIs({ installed: { sport }, mirror: { state }, t }: Audience, match: Match): string {
  const stage = viewStage(state, match.stageId);
  const own = stage.placementOf(match.id);
  const { station, time } =
    own.station || own.time || match.groupId === null ? own : stage.placementOf(match.groupId);
  const byRounds = countsByRounds(sport, stage);
  const remark = formatOf(sport, stage).remark?.(stage, match);
  // A lone start in a single round is told by its time, not by a round and a number.
  const isNumbered = byRounds && !(remark && match.sides.length === 1 && stage.rounds.length === 1);
  return [
    match.groupId !== null && t(groupLabel(state.get('groups', match.groupId), match.round)),
    isNumbered && roundName(sport, stage, match.round, t),
    station
      ? t('station.name', { name: station })
      : isNumbered && match.number && `${t('match.number')} ${match.number}`,
    time,
    remark && t(remark),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Each side on a line of its own, in the order of the result. */
function sidesOf(
  { installed, t }: Audience,
  stage: StageView,
  match: Match,
  withSides = false,
): string {
  if (match.bye) return t('match.bye');
  if (match.sides.length === 1) return '';
  const names = match.sides.map(
    ({ entries }) => entries.map((id) => stage.nameIn(id, match.round)).join(', ') || '…',
  );
  // Only a sport that names its sides, as by colour, has anything to say of them.
  const areNamed = withSides && installed.catalogues.get('en')?.['side.0'];
  return names.map((name, at) => (areNamed ? `${t(`side.${at}`)}: ${name}` : name)).join('\n');
}

export function dayOf(audience: Audience, entrant: Entrant): Day {
  const {
    installed: { sport },
    mirror,
    language,
    t,
  } = audience;
  const matches = matchesOf(audience, entrant);
  const isOver = (match: Match): boolean => {
    const stage = viewStage(mirror.state, match.stageId);
    return !isOpen(match) || (formatOf(sport, stage).isDone?.(stage, match) ?? false);
  };
  const next = matches.find((match) => !isOver(match));
  const latest = matches.findLast((match) => isOver(match) && !match.bye);
  const standings =
    latest && !mirror.embargoed ? standingsOf(sport, mirror.state, latest.stageId) : null;
  const row = standings ? rowsById(standings).get(entrant.id) : undefined;
  const stage = latest && viewStage(mirror.state, latest.stageId);
  const figures = ((row && standings?.criteria) ?? [])
    .map((figure) => ({
      id: figure.id,
      text: displayFigure(figure, row!.values[figure.id], language),
    }))
    .filter(({ text }) => text && text !== row?.within)
    .slice(0, 3);
  return {
    competition: [
      mirror.state.get('competitions', entrant.competitionId).name,
      row?.within,
      row && stage && stageName(stage, t),
    ]
      .filter(Boolean)
      .join(' · '),
    place: String(row?.place ?? ''),
    figures: figures
      .filter(({ id }) => standings?.figures.some((figure) => figure.id === id))
      .map(({ id, text }) => `${t(`criterion.${id}.short`)} ${text}`)
      .join(' · '),
    next: next
      ? {
          where: whereIs(audience, next),
          who: sidesOf(audience, viewStage(mirror.state, next.stageId), next, true),
        }
      : null,
  };
}

/** Null where the entry meets nobody, as in a race. */
export function matchTable(audience: Audience, entrant: Entrant): DocumentTable | null {
  const {
    installed: { sport },
    mirror: { state },
    t,
  } = audience;
  const matches = matchesOf(audience, entrant);
  // The sport's own tables tell of a lone run better than its notation does.
  const tellsAlone = !sport.entries?.publicTables;
  if (!matches.some(({ sides, result }) => sides.length > 1 || (result && tellsAlone))) return null;
  return {
    columns: [
      { id: 'who', label: '', grow: 1 },
      { id: 'result', label: t('field.result.label'), align: 'centre' },
    ],
    rows: matches.map((match) => {
      const outcome = outcomesOf(sport, state, match)[sideOf(match, entrant.id)];
      return {
        who: {
          text: `${sidesOf(audience, viewStage(state, match.stageId), match)}\n`.trimStart(),
          small: whereIs(audience, match),
        },
        result: {
          text: resultText(sport, state, match),
          tone: outcome === 'win' ? 'strong' : undefined,
          small: outcome ? t(`public.outcome.${outcome}`) : undefined,
        },
      };
    }),
  };
}
