// Matches and rankings of the whole tournament, as a spreadsheet opens them.

import { encodeText, writeDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import { eventsOf } from '../entries';
import type { Competitor, Stage, TableTennis } from '../fields';
import { gamesText, playedIn } from '../matches/list';
import type { Played } from '../matches/list';
import { overallRanking } from '../overall';
import { POOLS } from '../settings';
import { peopleOf, pointsOf } from '../strength';

type Cells = (string | number)[];

function csv(id: string, head: Cells, rowsOf: (event: Stage) => Cells[]): FileFormat<TableTennis> {
  return {
    id,
    extension: '.csv',
    write: ({ stage }) =>
      encodeText(
        `\ufeff${writeDelimited([head, ...eventsOf(stage).flatMap(rowsOf)], ';', '\r\n')}`,
      ),
  };
}

const WHO = ['licence', 'name', 'club', 'points'];

function who(entrant: Competitor): Cells {
  const licences = peopleOf(entrant).map(({ fields }) => fields.licence);
  return [
    licences.filter(Boolean).join(' / '),
    entrant.name,
    entrant.club,
    pointsOf(entrant) ?? '',
  ];
}

function matchRow({ stage, group, match, players, result }: Played): Cells {
  const isPool = stage.format === POOLS;
  const brackets = stage.stages.filter(({ format }) => format !== POOLS);
  return [
    stage.competition.name || stage.event.name,
    isPool ? `pool ${group.number}` : `bracket ${brackets.indexOf(stage) + 1}`,
    isPool ? match.number! : match.round,
    match.endedAt ?? '',
    stage.placementOf(match.id).station || stage.placementOf(group.id).station,
    ...players.flatMap(who),
    gamesText(result),
    result.winner === undefined ? '' : players[result.winner].name,
    result.ending,
  ];
}

export const matchesCsv = csv(
  'matches-csv',
  [
    ...['event', 'stage', 'round', 'time', 'table'],
    ...['A', 'B'].flatMap((side) => WHO.map((column) => `${column} ${side}`)),
    ...['games', 'winner', 'outcome'],
  ],
  (event) => playedIn(event).map(matchRow),
);

export const rankingsCsv = csv('rankings-csv', ['event', 'place', ...WHO], (event) => {
  const last = event.stages[event.stages.length - 1];
  const rows = event.field ? last.standings(overallRanking).rows : [];
  const name = event.competition.name || event.event.name;
  return rows.map(({ place, entrant }) => [name, place ?? '', ...who(entrant)]);
});
