// Places, medals and the contests that led to them.

import {
  Choice,
  compareNames,
  displayValue,
  figureColumn,
  fold,
  fraction,
  groupBy,
  Int,
  nameColumn,
  placeColumn,
} from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableDocument, Translate } from 'agon/sdk';
import { categoriesOf } from '../categories/categories';
import { contestsOf } from '../contest/contests';
import { halfPoints } from '../contest/points';
import { settingsOf } from '../contest/rules-of';
import { SIDES } from '../contest/score';
import { clubOf } from '../entries';
import type { Category, Contest, Judo, Judoka } from '../fields';
import { placedIn } from '../ranking/places';
import { hasTeams } from '../teams/classes';
import { teamMatchView } from '../views/line-ups';
import { contestView } from '../views/sheet';

export const wholeEvent = {
  scope: 'stage',
  subject: ({ t }: Pick<DocumentContext, 't'>): string => t('field.everyCompetition.label'),
} as const;

class Depth {
  @Int({ min: 1, max: 7 }) upToPlace = 7;
}

function fromOf(category: Category, { club, player }: Judoka): string {
  return [clubOf(category, club).town, player.fields.country].filter(Boolean).join(', ');
}

const saysWhereFrom = (category: Category): boolean =>
  category.entrants.some((judoka) => fromOf(category, judoka));

function placesTable(
  category: Category,
  last: number,
  withFrom: boolean,
  t: Translate,
): DocumentTable {
  return {
    columns: [
      placeColumn(t),
      nameColumn(t),
      { id: 'club', label: t('field.club.label'), grow: 3 },
      { id: 'from', label: t('column.from'), grow: 1, optional: !withFrom },
    ],
    rows: placedIn(category)
      .filter(({ place }) => place <= last)
      .map(({ place, judoka }) => ({
        place,
        name: judoka.name,
        club: judoka.club,
        from: fromOf(category, judoka),
      })),
  };
}

export const standings: TableDocument<Judo, Depth> = {
  id: 'standings',
  scope: 'stage',
  public: 'results',
  options: Depth,
  tables: ({ stage, options, t }) => [
    placesTable(stage, options.upToPlace, saysWhereFrom(stage), t),
  ],
};

export const results: TableDocument<Judo, Depth> = {
  ...wholeEvent,
  id: 'results',
  options: Depth,
  tables({ stage, options, t }) {
    const placed = categoriesOf(stage).filter((category) => placedIn(category).length > 0);
    const withFrom = placed.some(saysWhereFrom);
    return (placed.length > 0 ? placed : [stage]).map((category) => ({
      ...placesTable(category, options.upToPlace, withFrom, t),
      title: category.competition.name,
    }));
  },
};

class MedalOptions {
  @Choice(['club', 'country']) medalsBy: 'club' | 'country' = 'club';
}

const METALS = ['gold', 'silver', 'bronze'] as const;

export const medals: TableDocument<Judo, MedalOptions> = {
  ...wholeEvent,
  id: 'medals',
  public: 'results',
  options: MedalOptions,
  tables({ stage, options: { medalsBy }, t }) {
    const nameOf = ({ club, player }: Judoka): string =>
      medalsBy === 'club' ? club : player.fields.country;
    const all = stage.eventStages;
    const placeOf = new Map(all.flatMap(placedIn).map(({ judoka, place }) => [judoka.id, place]));
    const entered = all.flatMap(({ field }) => field ?? []).filter(nameOf);
    const teams = [...groupBy(entered, (judoka) => fold(nameOf(judoka))).values()].map(
      (members) => ({
        name: nameOf(members[0]),
        entrants: members.length,
        counts: METALS.map(
          (_, at) => members.filter(({ id }) => placeOf.get(id) === at + 1).length,
        ),
      }),
    );
    const ahead = (a: number[], b: number[]): number => b[0] - a[0] || b[1] - a[1] || b[2] - a[2];
    teams.sort((a, b) => ahead(a.counts, b.counts) || compareNames(a.name, b.name));
    const rows = teams.map(({ name, entrants, counts }) => ({
      place: teams.findIndex((other) => ahead(other.counts, counts) === 0) + 1,
      name,
      entrants,
      ...Object.fromEntries(METALS.map((metal, at) => [metal, counts[at]])),
    }));
    const columns = [
      figureColumn('place', t('column.place')),
      { id: 'name', label: t(`field.${medalsBy}.label`), grow: 1, strong: true },
      ...[...METALS, 'entrants'].map((id) => figureColumn(id, t(`column.${id}`))),
    ];
    return [{ columns, rows }];
  },
};

function contestRows(category: Category, contest: Contest, t: Translate): DocumentTable['rows'] {
  const { number, round, seats, score, time, note } = contestView(category, contest, t);
  const { result } = contest;
  const [white, blue] = seats.map(({ name, won }) =>
    won ? { text: name, tone: 'strong' as const } : name,
  );
  const points =
    result && !result.wins
      ? SIDES.map((side) =>
          displayValue(fraction(halfPoints(result, side, settingsOf(category)), 2)),
        )
      : [];
  const head = {
    number,
    round,
    white,
    blue,
    score: { text: score, small: note },
    points: points.join('-'),
    time,
  };
  if (!hasTeams(category) || !(result?.sheet ?? contest.partial)) return [head];
  const { rows, teams } = teamMatchView(category, contest, t);
  const bouts = rows
    .filter(({ text }) => text)
    .map(({ at, name, text }) => {
      const [first, second] = teams.map(
        ({ people, lineUp }) => people.find(({ id }) => id === lineUp[at])?.label,
      );
      return {
        round: { text: `${number}/${name}`, tone: 'faint' as const },
        white: first,
        blue: second,
        score: text,
      };
    });
  return [head, ...bouts];
}

export const contests: TableDocument<Judo> = {
  id: 'contests',
  scope: 'stage',
  public: 'start',
  offered: ({ field }) => !!field,
  tables: ({ stage, t }) => [
    {
      columns: [
        figureColumn('number', t('sheet.no')),
        { id: 'round', label: t('field.round.label') },
        { id: 'white', label: t('side.0'), grow: 1 },
        { id: 'blue', label: t('side.1'), grow: 1 },
        { id: 'score', label: t('field.result.label'), align: 'centre' },
        {
          id: 'points',
          label: t('criterion.points.short'),
          align: 'centre',
          optional: hasTeams(stage),
        },
        { ...figureColumn('time', t('sheet.time')), optional: hasTeams(stage) },
      ],
      rows: contestsOf(stage)
        .filter(({ sides }) => sides.every(({ empty }) => !empty))
        .flatMap((contest) => contestRows(stage, contest, t)),
    },
  ],
};
