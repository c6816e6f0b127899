// Points by place over several classes, for riders, horses or pairs.

import {
  Choice,
  compareNames,
  compareValues,
  figureColumn,
  Int,
  List,
  placeColumn,
} from 'agon/sdk';
import type { SeriesMethod, TableColumn } from 'agon/sdk';
import { classLegend } from './documents/captions';
import type { Jumping, Pair } from './fields';
import { horseKey, horseOf, originOf, riderKey, riderOf } from './rules/pairs';

const SUBJECTS = {
  rider: (pair: Pair) => [riderKey(pair), riderOf(pair)],
  horse: (pair: Pair) => [horseKey(pair), horseOf(pair)],
  pair: (pair: Pair) => [
    riderKey(pair) && horseKey(pair) && `${riderKey(pair)} ${horseKey(pair)}`,
    `${riderOf(pair)} & ${horseOf(pair)}`,
  ],
} satisfies Record<string, (pair: Pair) => [key: string | null, name: string]>;

export class ChallengeOptions {
  @Choice(Object.keys(SUBJECTS)) challengeFor: keyof typeof SUBJECTS = 'rider';
  @List(Int({ min: 0, max: 10_000 }), { max: 500, key: 'placePoints' })
  challengePoints = [20, 17, 15, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1];
  @Int({ min: 1, max: 100, optional: true }) bestClasses?: number;
}

interface Line {
  readonly name: string;
  readonly club: string;
  /** In each class; null without a place. */
  readonly places: (number | null)[];
}

export const challenge: SeriesMethod<Jumping, ChallengeOptions> = {
  id: 'challenge',
  options: ChallengeOptions,
  tables({ parts, options, t }) {
    const lines = new Map<string, Line>();
    for (const [at, { standings }] of parts.entries()) {
      for (const { entrant, place } of standings.rows) {
        const [key, name] = SUBJECTS[options.challengeFor](entrant);
        if (key === null || place === null) continue;
        if (!lines.has(key))
          lines.set(key, { name, club: originOf(entrant), places: parts.map(() => null) });
        // Rows come best first, so it is a rider's best horse that counts.
        lines.get(key)!.places[at] ??= place;
      }
    }
    const rows = [...lines.values()]
      .map((line) => {
        const points = line.places.map((place) => options.challengePoints[(place ?? 0) - 1] ?? 0);
        const ridden = [...points.keys()].filter((at) => line.places[at] !== null);
        const bestFirst = ridden.sort((a, b) => points[b] - points[a]);
        const counted = bestFirst.slice(0, options.bestClasses);
        const total = counted.reduce((sum, at) => sum + points[at], 0);
        const key = [-total, line.places.at(-1) ?? Number.MAX_SAFE_INTEGER];
        return { ...line, points, counted, total, key };
      })
      .sort((a, b) => compareValues(a.key, b.key) || compareNames(a.name, b.name));
    const columns: TableColumn[] = [
      placeColumn(t),
      {
        id: 'name',
        label: t(`field.challengeFor.options.${options.challengeFor}`),
        grow: 3,
        strong: true,
      },
      { id: 'club', label: t('field.club.label'), grow: 2 },
      ...parts.map((_, at) => figureColumn(`class${at}`, String(at + 1))),
      { id: 'total', label: t('head.total'), align: 'right', strong: true },
    ];
    const cells = rows.map(({ name, club, places, points, counted, total, key }) => ({
      place: rows.findIndex((other) => compareValues(other.key, key) === 0) + 1,
      name,
      club,
      total,
      ...Object.fromEntries(
        points.map((won, at) => [
          `class${at}`,
          places[at] === null ? '' : counted.includes(at) ? String(won) : `(${won})`,
        ]),
      ),
    }));
    const notes = [classLegend(parts.map(({ stage }) => stage)), t('paper.challengeRule')];
    return [{ columns, rows: cells, notes }];
  },
};
