// Meldungen, Auslosung and Tischplan: who is entered, and where everybody sits.

import { Choice, entriesOf, figureColumn, Flag, nameColumn, tick, upTo } from 'agon/sdk';
import type { DocumentContext, DocumentTable, Entrant, TableColumn, TableDocument } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { Doko } from '../fields';
import { legendOfMarks, markedName } from '../marks';
import { SEATS } from '../seating/table-sizes';
import { drawnPlayers, groupColumn, ORDERS, seatOf, sorted } from './columns';
import type { Order } from './columns';

class Sorting {
  @Choice(ORDERS) sortBy: Order = 'name';
}

const FLAGS = ['registered', 'paid', 'checkedIn'];
export const entryList: TableDocument<Doko, Sorting> = {
  id: 'entries',
  scope: 'stage',
  public: 'start',
  options: Sorting,
  tables({ stage, options, t }) {
    const columns: TableColumn[] = [
      figureColumn('number', t('field.number.label')),
      nameColumn(t),
      groupColumn(stage, t, 'club'),
      groupColumn(stage, t, 'team'),
      ...FLAGS.map((id) =>
        figureColumn(id, t(`field.${id}.label`), { align: 'centre', private: true }),
      ),
    ];
    const rows = sorted(stage, stage.entrants, options.sortBy).map((player) => ({
      number: player.number,
      name: markedName(stage, player),
      club: player.club,
      team: player.team,
      registered: tick(player.fields.registered),
      paid: tick(player.paid),
      checkedIn: tick(player.checkedIn),
    }));
    const notes = [t('entry.count', { count: rows.length }), ...legendOfMarks(stage, t)];
    return [{ columns, rows, notes }];
  },
};

function routeOf({ stage, rounds }: DocumentContext<Doko>, player: Entrant<Doko>): string[] {
  return rounds.map((round) => {
    const place = seatOf(stage, player, round);
    return place ? `${place.table}/${place.seat}` : '–';
  });
}

export const drawList: TableDocument<Doko, Sorting> = {
  id: 'draw',
  scope: 'rounds',
  public: 'start',
  options: Sorting,
  tables(context) {
    const { stage, rounds, options, t } = context;
    const columns: TableColumn[] = [
      figureColumn('number', t('field.number.label')),
      nameColumn(t),
      groupColumn(stage, t, 'club'),
      ...rounds.map((round) =>
        figureColumn(`round${round}`, t('column.round', { round }), {
          align: 'centre',
          strong: true,
        }),
      ),
    ];
    const rows = sorted(stage, drawnPlayers(stage), options.sortBy).map((player) => ({
      number: player.number,
      name: markedName(stage, player),
      club: player.club,
      ...Object.fromEntries(
        routeOf(context, player).map((text, at) => [`round${rounds[at]}`, text]),
      ),
    }));
    return [{ columns, rows, notes: [t('print.tableSeat'), ...legendOfMarks(stage, t)] }];
  },
};

/** Points of type, by how many rounds stand across the page. */
const wallType = (rounds: number): number => Math.max(9, Math.min(20, Math.floor(130 / rounds)));

/** The draw list for a wall: landscape, in large type. */
export const wallList: TemplateDocument<Doko, Sorting> = {
  id: 'wall',
  scope: 'rounds',
  landscape: true,
  options: Sorting,
  template: 'wall',
  model(context) {
    const { stage, rounds, options, t } = context;
    return {
      size: wallType(rounds.length),
      heads: rounds.map((round) => t('column.round', { round })),
      rows: sorted(stage, drawnPlayers(stage), options.sortBy).map((player) => ({
        name: markedName(stage, player),
        route: routeOf(context, player),
      })),
      notes: legendOfMarks(stage, t),
    };
  },
};

class PlanOptions {
  @Flag() withClubs = false;
}

/** A larger round has a page to itself, so that it is posted whole. */
const TABLES_TO_SHARE_A_PAGE = 14;

function roundPlan(context: DocumentContext<Doko, PlanOptions>, round: number): DocumentTable {
  const { stage, options, t } = context;
  const { games } = stage.round(round);
  const seats = upTo(Math.max(SEATS, ...games.map(({ sides }) => sides.length)));
  return {
    title: context.rounds.length > 1 ? t('round.name', { round }) : undefined,
    newPage: games.length > TABLES_TO_SHARE_A_PAGE,
    columns: [
      figureColumn('table', t('match.number'), { strong: true }),
      ...seats.map((seat) => ({ id: `seat${seat}`, label: t(`side.${seat}`), grow: 1 })),
    ],
    rows: games.map((game) => {
      const cells = entriesOf(game).map((id, seat) => {
        const player = stage.entrant(id);
        const text = [markedName(stage, player), options.withClubs && player.club]
          .filter(Boolean)
          .join('\n');
        return [`seat${seat}`, seat === game.sides.length - 1 ? { text, tone: 'strong' } : text];
      });
      return { table: game.number, ...Object.fromEntries(cells) };
    }),
    notes: [[t('print.scorerBold'), ...legendOfMarks(stage, t)].join(' · ')],
  };
}

export const tablePlan: TableDocument<Doko, PlanOptions> = {
  id: 'tables',
  scope: 'rounds',
  public: 'start',
  options: PlanOptions,
  tables: (context) => context.rounds.map((round) => roundPlan(context, round)),
};
