// Which rows a row points at. The state's index and the integrity check both follow from this.

import type { EntryId, Match, TableName, Tables } from './model';

/** Everyone in a match, side by side. */
export function entriesOf(match: Pick<Match, 'sides'>): EntryId[] {
  // Rankings call this for every match, and `flatMap` is far slower.
  const entries: EntryId[] = [];
  for (const side of match.sides) for (const id of side.entries) entries.push(id);
  return entries;
}

/** Still to be played, now or once its sides are known. */
export function isOpen(match: Pick<Match, 'result' | 'skipped' | 'bye'>): boolean {
  return !match.result && !match.skipped && !match.bye;
}

/** Can be played now. */
export function isReady(match: Match): boolean {
  return isOpen(match) && match.sides.every((side) => side.entries.length > 0);
}

type Reference = readonly [TableName, number];

const each = (table: TableName, ids: readonly (number | null)[]): Reference[] =>
  ids.filter((id) => id !== null).map((id) => [table, id]);

const REFERENCES: { [Table in TableName]: (row: Tables[Table]) => Reference[] } = {
  details: () => [],
  pictures: () => [],
  players: () => [],
  competitions: () => [],
  entries: (entry) => [
    ['competitions', entry.competitionId],
    ...entry.members.map((member): Reference => ['players', member.playerId]),
    ...each('players', entry.roster),
  ],
  stages: (stage) => [
    ['competitions', stage.competitionId],
    ...each('stages', [stage.previousId]),
    ...each('entries', stage.field ?? []),
  ],
  groups: (group) => [['stages', group.stageId], ...each('entries', group.entries)],
  stations: () => [],
  observations: () => [],
  slots: (slot) => [
    ['stages', slot.stageId],
    ...each('groups', [slot.groupId]),
    ...each('matches', [slot.matchId]),
    ...each('stations', [slot.stationId]),
    ...each('records', slot.officialIds),
  ],
  rounds: (round) => [['stages', round.stageId]],
  draws: (draw) => [['stages', draw.stageId]],
  matches: (match) => [
    ['rounds', match.roundId],
    ...each('entries', entriesOf(match)),
    ...each('draws', [match.drawId]),
    ...each('groups', [match.groupId]),
    ...each(
      'matches',
      match.sides.flatMap((side) => (side.source ? [side.source.matchId] : [])),
    ),
  ],
  decisions: (decision) => [['stages', decision.stageId], ...each('entries', decision.order)],
  records: (record) => each('entries', record.entryIds),
};

export function referencesOf<Table extends TableName>(
  table: Table,
  row: Tables[Table],
): Reference[] {
  return REFERENCES[table](row);
}
