// Which rows a row points at. The state's index and the integrity check both follow from this.

import type { EntryId, Match, TableName, Tables } from './model';

export function entriesOf(match: Pick<Match, 'sides'>): EntryId[] {
  return match.sides.flatMap((side) => side.entries);
}

type Reference = readonly [TableName, number];

const each = (table: TableName, ids: readonly number[]): Reference[] =>
  ids.map((id) => [table, id]);

const REFERENCES: { [Table in TableName]: (row: Tables[Table]) => Reference[] } = {
  details: () => [],
  pictures: () => [],
  players: () => [],
  competitions: () => [],
  entries: (entry) => [
    ['competitions', entry.competitionId],
    ...entry.members.map((member): Reference => ['players', member.playerId]),
  ],
  stages: (stage) => [['competitions', stage.competitionId]],
  rounds: (round) => [['stages', round.stageId]],
  draws: (draw) => [['stages', draw.stageId]],
  matches: (match) => [
    ['rounds', match.roundId],
    ...each('entries', entriesOf(match)),
    ...each('draws', match.drawId === null ? [] : [match.drawId]),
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
