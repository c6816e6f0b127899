// Each pool's games in playing order, with lanes and boxes, and its teams with their places.

import { figureColumn, placementLine, spell } from 'agon/sdk';
import type { DocumentContext, DocumentTable, GroupView, Side, TableCell } from 'agon/sdk';
import type { TableDocument } from 'agon/sdk';
import { laneCell } from '../lanes';
import { POOLS, ROUND_ROBIN } from '../settings';
import { gameName } from '../teams/pools';
import type { Petanque } from '../types';
import { numberedName } from './draw-sheet';

function poolTable(context: DocumentContext<Petanque>, pool: GroupView<Petanque>): DocumentTable {
  const { stage, t } = context;
  const sideCell = ({ entries: [id], source }: Side, won: boolean): TableCell => {
    if (id !== undefined)
      return { text: numberedName(stage, id, 1), tone: won ? 'strong' : undefined };
    const game = pool.matches.findIndex((match) => match.id === source?.matchId) + 1;
    return { text: t(`poolGame.${source?.takes ?? 'winner'}Of`, { game }), tone: 'faint' };
  };
  const isOver = pool.matches.every(({ result, skipped }) => result || skipped);
  const places = context
    .standings('pools')
    .rows.filter(({ entrant }) => pool.entries.includes(entrant.id))
    .map(({ place, entrant }) => `${place ?? '–'}.\u00a0${entrant.name}`);
  const clubs = pool.entrants.map(({ name, club }) => (club ? `${name} (${club})` : name));
  const hasLanes = pool.matches.some((match) => laneCell(stage, match));
  return {
    title: placementLine(context, pool),
    columns: [
      figureColumn('number', '#'),
      { id: 'game', label: t(stage.format === POOLS ? 'match.number' : 'field.round.label') },
      { id: 'lane', label: t('column.lane'), align: 'centre', strong: true, box: !hasLanes },
      { id: 'first', label: t('side.0'), grow: 1 },
      { id: 'second', label: t('side.1'), grow: 1 },
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ],
    rows: pool.matches.map((match, at) => {
      const outcomes = context.outcomes(match);
      const [first, second] = match.sides.map((side, own) =>
        sideCell(side, outcomes[own] === 'win'),
      );
      return {
        number: at + 1,
        game: stage.format === POOLS ? t(gameName(match)) : match.round,
        lane: spell(laneCell(stage, match), t),
        first,
        second,
        result: context.resultText(match),
      };
    }),
    notes: [(isOver ? places : clubs).join(' · ')],
  };
}

export const poolSheets = [POOLS, ROUND_ROBIN].map((format): TableDocument<Petanque> => ({
  id: format,
  scope: 'stage',
  formats: [format],
  public: 'start',
  tables: (context) => context.stage.groups.map((pool) => poolTable(context, pool)),
}));
