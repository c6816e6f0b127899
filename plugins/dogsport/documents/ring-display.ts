// Who is in the ring, the next three, and the ranking so far.

import type { TableDocument } from 'agon/sdk';
import type { DogSport, Team } from '../fields';
import { ringOrder } from '../order/timetable';
import { rowsOf } from '../ranking';
import { hasLeftRing } from '../rules/ring';
import { runsIn } from '../rules/verdict';
import { resultTables } from './results';
import { cellsOf, columnsOf } from './tables';

const NEXT_TEAMS = 3;

export const ringDisplay: TableDocument<DogSport> = {
  id: 'ring',
  scope: 'stage',
  public: 'results',
  tables(context) {
    const { stage, t } = context;
    const waiting = (run: number): Team[] =>
      ringOrder(stage).filter((team) => !hasLeftRing(stage, team, run));
    const round = runsIn(stage).find((run) => waiting(run).length > 0);
    const ranking = resultTables(
      context,
      rowsOf(stage).filter(({ place }) => place !== null),
    );
    if (!round) return ranking;
    const rows = waiting(round)
      .slice(0, 1 + NEXT_TEAMS)
      .map((team, at) => ({
        ...cellsOf(context, team),
        turn: t(at === 0 ? 'paper.inRing' : 'paper.next'),
      }));
    const title = runsIn(stage).length > 1 ? t('round.name', { round }) : undefined;
    return [
      { title, columns: columnsOf(context, 'turn number name animal club'), rows },
      ...ranking,
    ];
  },
};
