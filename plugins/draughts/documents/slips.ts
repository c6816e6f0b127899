// What goes to the players: a result slip for each board, and a card for each player.

import { entriesOf, figureColumn, Flag } from 'agon/sdk';
import type { TableColumn, TableDocument, TemplateDocument } from 'agon/sdk';
import { openingAt } from '../ballot/ballot';
import { cardsAfter } from '../cards';
import { isStarred, lastDrawn } from '../fields';
import type { Draughts } from '../fields';
import { nameOf, singleGames } from '../line-ups';
import { GAME_POINTS, gamesIn, pointsText } from '../points';
import { byStartNumber, startNumber, takesPart } from '../start-numbers';
import { gameMark } from './cross-table';
import { boardLabel } from './pairings';
import { ratingText, sideLabel, starNote } from './parts';
import type { Row } from './parts';

class Options {
  @Flag() onlyOpen = false;
}

/** A name longer than this is set smaller. */
const LONG_NAME = 34;

export const resultSlips: TemplateDocument<Draughts, Options> = {
  id: 'slips',
  scope: 'round',
  options: Options,
  template: 'slips',
  bare: true,
  model(context) {
    const { stage, round, options } = context;
    const { settings } = stage;
    const boards = stage.round(round).games.filter(({ result }) => !options.onlyOpen || !result);
    const slips = boards.map((board) => ({
      board: boardLabel(board),
      starred: isStarred(board),
      opening: openingAt(stage, board)?.code,
      players: entriesOf(board).map((id, side) => {
        const name = `${startNumber(stage, id)} · ${stage.nameIn(id, round)}`;
        return { side, label: sideLabel(context, side), name, long: name.length > LONG_NAME };
      }),
      games: singleGames(stage, board).map(({ people, white }) =>
        people.map((person, side) => {
          const name = settings.contest === 'team' ? nameOf(person) : '';
          return settings.contest === 'game' ? '' : `${side === white ? '○' : '●'} ${name}`;
        }),
      ),
    }));
    const { win, draw } = GAME_POINTS[settings.scale];
    const [won, drawn] = [win, draw].map((points) => pointsText(points, settings));
    const isPlain = settings.contest === 'game' && ['standard', 'halves'].includes(settings.scale);
    const games = gamesIn(settings);
    return {
      round,
      slips,
      perPage: games === 1 ? 5 : games === 2 ? 4 : games <= 6 ? 3 : games <= 10 ? 2 : 1,
      ticks: isPlain ? [`${won}-0`, `${drawn}-${drawn}`, `0-${won}`] : [],
    };
  },
};

export const playerCards: TableDocument<Draughts> = {
  id: 'cards',
  scope: 'stage',
  public: 'results',
  tables(context) {
    const { stage, t } = context;
    const { settings } = stage;
    const drawn = lastDrawn(stage);
    const length = stage.format === 'swiss' ? settings.rounds : drawn;
    const columns: TableColumn[] = [
      figureColumn('round', t('field.round.label'), { strong: true }),
      figureColumn('board', t('match.number')),
      { id: 'colour', label: t('column.colour') },
      { id: 'opponent', label: t('column.opponent'), grow: 1 },
      figureColumn('rating', t('column.rating')),
      figureColumn('result', t('field.result.label'), { strong: true }),
      figureColumn('total', t('column.total')),
    ];
    const players = stage.entrants.filter((p) => takesPart(stage, p)).sort(byStartNumber(stage));
    if (players.length === 0) return [{ columns, rows: [] }];
    return players.map((player) => {
      const { turns } = cardsAfter(stage, drawn)(player.id);
      let sum = 0;
      const rows = Array.from({ length }, (_, at): Row => {
        const [round, turn] = [at + 1, turns.at(at)];
        if (!turn) return { round };
        sum += turn.points;
        const total = round <= stage.lastPlayedRound ? pointsText(sum, settings) : '';
        const row = { round, total, result: pointsText(turn.points, settings) };
        if (turn.kind === 'absent') return { ...row, opponent: t('print.noGame') };
        const board = boardLabel(turn.board);
        if (turn.kind === 'bye') return { ...row, board, opponent: t('match.bye') };
        const side = turn.colour === 'w' ? 0 : 1;
        return {
          ...row,
          board,
          colour: `${'○●'[side]} ${sideLabel(context, side)}`,
          opponent: stage.nameIn(turn.opponent, round),
          rating: ratingText(stage.entrant(turn.opponent)),
          result: gameMark(turn, settings),
        };
      });
      const title = `${startNumber(stage, player.id)} · ${player.name}`;
      return { title, columns, rows, notes: starNote(stage.matchesOf(player.id), t) };
    });
  },
};
