// The hall's display: all mats, one mat beside its sheet, or the organiser's own drawing.

import type { SportScreen } from 'agon/sdk';
import { judokaIn } from '../contest/contests';
import { opponentOf, SIDES } from '../contest/score';
import type { Category, Judo } from '../fields';
import { filled } from '../hall/template';
import type { HallFacts } from '../hall/template';
import { hallOf } from '../mats/queue';
import type { Mat } from '../mats/queue';
import { hallTemplates } from '../records';
import { forEachMat } from './board';
import { queueOf } from './mats';
import type { Queue } from './mats';
import { sheetView } from './sheet';
import type { SheetView } from './sheet';

const MOST_LISTED = 5;

export interface HallView {
  readonly queues: readonly Queue[];
  /** For one mat: the sheet of the category that is on it. */
  readonly sheet: SheetView | null;
  /** An own template, filled in. */
  readonly drawing: string | null;
}

function factsOf({ event }: Category, mats: readonly Mat[]): HallFacts {
  return {
    event: { competition: event.name, date: event.date, place: event.place },
    contest(number, turn) {
      const mat = mats.find((each) => each.number === number);
      const job = mat && [mat.ended.at(-1), ...mat.called, ...mat.waiting].at(turn);
      if (!job) return undefined;
      const { category, contest } = job;
      const winner = contest.result?.winner;
      const sides = turn > 0 ? SIDES : winner === undefined ? [] : [winner, opponentOf(winner)];
      return {
        category: category.competition.name,
        number: contest.number!,
        judoka: sides.map((side) => {
          const player = judokaIn(category, contest, side)?.player;
          if (!player) return undefined;
          const { name, firstName, club, fields } = player;
          return { last: name, first: firstName, club, country: fields.country, grd: fields.grade };
        }),
      };
    },
  };
}

export const hallScreen: SportScreen<Judo> = {
  id: 'hall',
  bare: true,
  hidden: true,
  onDisplays: (stage, t) => [
    { title: t('display.allMats'), query: {} },
    ...forEachMat(stage, t, 'display.mat'),
    ...stage.records(hallTemplates).map(({ id, fields: { name } }) => ({
      title: t('display.template', { name }),
      query: { template: String(id) },
    })),
  ],
  view(stage, t, query): HallView {
    const hall = hallOf(stage);
    const mats = hall.mats.map((mat) => ({
      ...mat,
      waiting: mat.waiting.filter(({ isReady }) => isReady),
    }));
    const template = stage.records(hallTemplates).find(({ id }) => String(id) === query.template);
    if (template) {
      const drawing = filled(template.fields.drawing, factsOf(stage, mats));
      return { queues: [], sheet: null, drawing };
    }
    const one = mats.find(({ number }) => String(number) === query.mat);
    const category = (one?.called[0] ?? one?.ended.at(-1))?.category;
    return {
      queues: (one ? [one] : mats).map((mat) => queueOf(hall, mat, MOST_LISTED, t)),
      sheet: category ? sheetView(category, t) : null,
      drawing: null,
    };
  },
};
