// The lists after a class: its ranking, one round and the prize-giving.

import { compareValues, matchIn, placeColumn, Str } from 'agon/sdk';
import type { TableColumn, TableDocument, Translate } from 'agon/sdk';
import type { Jumping, Pair, Stage } from '../fields';
import { legName, legOf, legsOf } from '../rules/legs';
import { competes, orderOf, verdictIn } from '../rules/pairs';
import { isFinal, placesOf, rankedLegs } from '../rules/placing';
import { prizesOf } from '../rules/prizes';
import { dueIn, isDue, startersOf } from '../rules/qualifying';
import { faultsIn, splitsOf, STATUSES } from '../rules/ride';
import type { Leg } from '../rules/ride';
import { secondsText } from '../rules/time';
import { courseLine, pairCells, pairColumns } from './captions';
import { closing, prizeColumn } from './closing';
import type { Row } from './closing';
import { figureCells, figureColumns, figuresOf, money } from './figures';

class Filter {
  @Str({ key: 'onlyCategory' }) category = '';
}

/** Spells out the statuses that stand in these rows. */
function legend(rows: readonly Row[], t: Translate): string[] {
  const cells = new Set(rows.flatMap((row) => Object.values(row)));
  const used = STATUSES.filter((status) => cells.has(status));
  return used.length > 0
    ? [used.map((one) => `${one} = ${t(`field.outcome.options.${one}`)}`).join(' · ')]
    : [];
}

function rideCells(stage: Stage, pair: Pair, leg: Leg, isCounted: boolean, t: Translate): Row {
  if (!isDue(stage, pair, leg.round) && leg.round > 1) return {};
  const verdict = isCounted ? verdictIn(stage, pair, leg.round) : undefined;
  const figures = figuresOf(verdict, leg, t);
  const total = verdict || leg.round === 1 ? figures.total : t('paper.qualified');
  return figureCells({ ...figures, total }, leg);
}

export const ranking: TableDocument<Jumping, Filter> = {
  id: 'standings',
  scope: 'standings',
  public: 'results',
  options: Filter,
  tables(context) {
    const { stage, t, language, options } = context;
    const upTo = context.round < stage.lastPlayedRound ? context.round : legsOf(stage).length;
    const legs = rankedLegs(stage).filter(
      ({ round }) => round === 1 || (round <= upTo + 1 && dueIn(stage, round).length > 0),
    );
    const placed = placesOf(stage, options.category, upTo);
    const isWhole = !options.category && upTo === legsOf(stage).length;
    const rows = placed.map(({ pair, place }): Row => ({
      place: place ?? (competes(pair) ? '' : t('paper.outside')),
      ...pairCells(pair),
      ...Object.fromEntries(
        legs.flatMap((leg) => Object.entries(rideCells(stage, pair, leg, leg.round <= upTo, t))),
      ),
      prize: isWhole ? money(prizesOf(stage).of(pair.id), language) : '',
    }));
    const pairs = placed.map(({ pair }) => pair);
    const counts = {
      entered: pairs.length,
      started: startersOf(stage).filter((pair) => pairs.includes(pair)).length,
      placed: placed.filter(({ place }) => place !== null).length,
    };
    const columns = [
      placeColumn(t),
      ...pairColumns(t, pairs),
      ...legs.flatMap((leg) =>
        figureColumns(leg, t, legs.length > 1 ? t(legName(stage, leg.round)) : undefined),
      ),
      prizeColumn(t, rows),
    ];
    const title = [
      t(isFinal(stage) && upTo === legsOf(stage).length ? 'paper.final' : 'paper.interim'),
      options.category,
      courseLine(stage, 1, t),
    ];
    const notes = [
      ...legs.slice(1).map(({ round }) => courseLine(stage, round, t)),
      t('paper.counts', counts),
      ...legend(rows, t),
      ...closing(context),
    ];
    return [{ title: title.filter(Boolean).join(' · '), columns, rows, notes }];
  },
};

/** One round by itself, with intermediate times and speeds. */
export const roundResult: TableDocument<Jumping> = {
  id: 'round',
  scope: 'round',
  public: 'results',
  tables(context) {
    const { stage, t } = context;
    const leg = legOf(stage, context.round || 1);
    const rides = orderOf(stage, leg.round).map((pair) => {
      const verdict = verdictIn(stage, pair, leg.round);
      const ride = matchIn(stage, pair.id, leg.round)?.result;
      const isRanked = verdict?.status === null && competes(pair) && isDue(stage, pair, leg.round);
      const time =
        leg.againstClock || leg.optimum ? Math.abs((verdict?.time ?? 0) - (leg.optimum ?? 0)) : 0;
      const key = isRanked ? [0, faultsIn(verdict, leg), time] : [verdict?.status ? 2 : 1];
      return { pair, verdict, key, splits: ride ? splitsOf(ride) : [] };
    });
    rides.sort((first, second) => compareValues(first.key, second.key));
    const rows = rides.map(({ pair, verdict, key, splits }): Row => ({
      place:
        key[0] === 0 ? rides.findIndex((other) => compareValues(other.key, key) === 0) + 1 : '',
      ...pairCells(pair),
      ...figureCells(figuresOf(verdict, leg, t), leg),
      ...Object.fromEntries(
        splits.map(({ point, time, speed }) => [
          `split${point}`,
          { text: secondsText(time), small: speed ? t('paper.speed', { speed }) : undefined },
        ]),
      ),
    }));
    const points = [
      ...new Set(rides.flatMap(({ splits }) => splits.map(({ point }) => point))),
    ].sort();
    const reason = `reason${leg.round}`;
    const columns: TableColumn[] = [
      placeColumn(t),
      ...pairColumns(
        t,
        rides.map(({ pair }) => pair),
      ),
      ...points.map((point): TableColumn => ({
        id: `split${point}`,
        label: t('head.split', { point }),
        align: 'right',
      })),
      ...figureColumns(leg, t),
      { id: reason, label: t('field.ground.label'), optional: !rows.some((row) => row[reason]) },
    ];
    return [
      {
        title: courseLine(stage, leg.round, t),
        columns,
        rows,
        notes: [...legend(rows, t), ...closing(context)],
      },
    ];
  },
};

export const prizeGiving: TableDocument<Jumping> = {
  id: 'prize-giving',
  scope: 'stage',
  offered: ({ settings }) => settings.scheme !== 'teams',
  tables(context) {
    const { stage, t, language } = context;
    const { count, of } = prizesOf(stage);
    const called = placesOf(stage).filter(({ place }) => place !== null && place <= count);
    const rows = called.map(({ pair, place }) => ({
      place,
      ...pairCells(pair, true),
      prize: money(of(pair.id), language),
    }));
    const columns = [
      placeColumn(t),
      ...pairColumns(
        t,
        called.map(({ pair }) => pair),
        true,
      ),
      prizeColumn(t, rows),
      { id: 'received', label: t('head.received'), box: true, grow: 2 },
    ];
    return [
      {
        columns,
        rows,
        notes: [
          t('paper.prizes', { due: count, starters: startersOf(stage).length }),
          ...closing(context),
        ],
      },
    ];
  },
};
