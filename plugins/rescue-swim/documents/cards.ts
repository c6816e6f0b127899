// Cards, four to a sheet, and the slip for one penalty.

import { Flag, Int } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { Lifesaving, Stage } from '../fields';
import { heatLabel, heatNumber, heatsOf, inLane, laneNumbers } from '../heats/heat-list';
import type { Heat } from '../heats/heat-list';
import { allSwims } from '../rules/competitors';
import { swimRow } from './heat-lists';
import { penaltyRow } from './penalties';

const PER_SHEET = 4;

class Blanks {
  @Int({ min: 1, max: 200, optional: true }) blankSheets?: number;
}

class SomeHeats extends Blanks {
  @Int({ min: 1, optional: true }) fromHeat?: number;
  @Int({ min: 1, optional: true }) toHeat?: number;
}

class StartCards extends SomeHeats {
  @Flag() emptyLanes = false;
}

class OnSwim {
  @Int({ hidden: true, optional: true }) swim?: number;
}

/** With P sheets, card i lies on sheet i mod P in quarter ⌊i / P⌋, so the cut piles stack in order. */
export function inCuttingOrder<Card>(cards: readonly Card[]): (Card | null)[][] {
  const count = Math.ceil(cards.length / PER_SHEET);
  return Array.from({ length: count }, (_, sheet) =>
    Array.from({ length: PER_SHEET }, (__, quarter) => cards[quarter * count + sheet] ?? null),
  );
}

const blanks = (sheets: number): object[] =>
  Array.from({ length: PER_SHEET * sheets }, () => ({ isBlank: true }));

const heatsIn = (stage: Stage, { fromHeat = 0, toHeat = Infinity }: SomeHeats): Heat[] =>
  heatsOf(stage).filter(({ code }) => heatNumber(code) >= fromHeat && heatNumber(code) <= toHeat);

const CARDS = { scope: 'stage', template: 'cards', bare: true } as const;

const startCards: TemplateDocument<Lifesaving, StartCards> = {
  ...CARDS,
  id: 'start-cards',
  options: StartCards,
  model(context) {
    const { stage, options, t } = context;
    const cards = laneNumbers(stage).flatMap((lane) =>
      heatsIn(stage, options).flatMap((heat): object[] => {
        const swim = inLane(heat, lane);
        if (swim) return [swimRow(context, swim)];
        return options.emptyLanes
          ? [
              {
                heat: heat.name,
                lane,
                name: t('lane.empty'),
                discipline: heatLabel(stage, heat, t).discipline,
              },
            ]
          : [];
      }),
    );
    return {
      isStart: true,
      title: t('card.start'),
      sheets: inCuttingOrder(options.blankSheets ? blanks(options.blankSheets) : cards),
    };
  },
};

const finishCards: TemplateDocument<Lifesaving, SomeHeats> = {
  ...CARDS,
  id: 'finish-cards',
  options: SomeHeats,
  model({ stage, options, t }) {
    const cards = heatsIn(stage, options).map((heat) => {
      const { group, discipline } = heatLabel(stage, heat, t);
      return { heat: heat.name, category: group, discipline };
    });
    return {
      places: laneNumbers(stage),
      title: t('card.finish'),
      sheets: inCuttingOrder(options.blankSheets ? blanks(options.blankSheets) : cards),
    };
  },
};

const faultCards: TemplateDocument<Lifesaving, Blanks> = {
  ...CARDS,
  id: 'fault-cards',
  options: Blanks,
  model: ({ options, t }) => ({
    isFault: true,
    title: t('card.fault'),
    sheets: inCuttingOrder(blanks(options.blankSheets ?? 1)),
  }),
};

/** Of one swim's latest penalty; without a swim, one for every penalty. */
const penaltySlips: TemplateDocument<Lifesaving, OnSwim> = {
  ...CARDS,
  id: 'penalty-slips',
  options: OnSwim,
  model(context) {
    const { stage, options, t } = context;
    const swims = allSwims(stage)
      .filter(({ id }) => id === (options.swim ?? id))
      .sort((a, b) => a.fields.heat - b.fields.heat);
    const cards = swims.flatMap((swim) => {
      const penalties = swim.result?.penalties ?? [];
      const own = options.swim
        ? penalties.slice(-1)
        : penalties.filter(({ kind }) => kind !== 'dns' && kind !== 'note');
      return own.map((penalty) => penaltyRow(context, swim, penalty));
    });
    return { isFault: true, title: t('head.penalty'), sheets: inCuttingOrder(cards) };
  },
};

export const cards = [startCards, finishCards, faultCards, penaltySlips];
