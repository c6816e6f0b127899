// What the lists share: the choice of classes, a team's columns, and the line that names the judges.

import { Choice, Flag, Int, tick } from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableColumn } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { ringOrder } from '../order/timetable';
import { dateText } from '../rules/figures';
import { dayOf, isYouth, listName, reservesOf } from '../rules/teams';
import { caption, judgesOf } from './captions';
import type { Speaker } from './captions';

export type Context<Options = object> = DocumentContext<DogSport, Options>;
export type Cells = DocumentTable['rows'][number];

export class ClassOptions {
  @Choice(['one', 'all']) classes: 'one' | 'all' = 'one';
  @Flag({ when: { classes: ['all'] } }) pagePerClass = false;
}

export class SheetOptions {
  @Choice(['one', 'all']) classes: 'one' | 'all' = 'one';
  @Int({ min: 1, optional: true }) fromNumber?: number;
  @Int({ min: 1, optional: true }) toNumber?: number;
  @Flag() withReserves = false;
}

/** All of them are those of this discipline that have an entry. */
export function classesFor({ stage, options }: Context<{ classes: string }>): Stage[] {
  if (options.classes === 'one') return [stage];
  return stage.eventStages.filter(
    (own) =>
      own.id === stage.id ||
      (own.entrants.length > 0 && own.settings.discipline === stage.settings.discipline),
  );
}

export const subjectOf = ({ stage, options }: Context<{ classes: string }>): string =>
  options.classes === 'one' ? stage.competition.name : '';

export function teamsFor(stage: Stage, options: Omit<SheetOptions, 'classes'>): Team[] {
  const { fromNumber = 0, toNumber = Infinity, withReserves } = options;
  return [
    ...ringOrder(stage).filter(
      ({ number }) => (number ?? 0) >= fromNumber && (number ?? 0) <= toNumber,
    ),
    ...(withReserves ? reservesOf(stage) : []),
  ];
}

export const headed =
  (name: string) =>
  (table: DocumentTable): DocumentTable => ({
    ...table,
    title: [name, table.title].filter(Boolean).join(' · '),
  });

export function perClass<Options extends ClassOptions>(
  tablesOf: (context: Context<Options>) => DocumentTable[],
): (context: Context<Options>) => DocumentTable[] {
  return (context) =>
    classesFor(context).flatMap((stage) =>
      tablesOf({ ...context, stage }).map((table, at) =>
        context.options.classes === 'one'
          ? table
          : {
              ...headed(stage.competition.name)(table),
              newPage: table.newPage || (at === 0 && context.options.pagePerClass),
            },
      ),
    );
}

const LOOKS: Readonly<Partial<Record<string, Partial<TableColumn>>>> = {
  place: { align: 'right', strong: true },
  number: { align: 'right' },
  name: { grow: 3, strong: true },
  animal: { grow: 3 },
  exercise: { grow: 3 },
  mark: { align: 'centre', strong: true },
  breed: { grow: 2 },
  club: { grow: 2 },
  youth: { align: 'centre' },
  paid: { align: 'centre' },
  points: { align: 'right', strong: true },
  time: { align: 'right' },
  grade: { align: 'centre', strong: true },
  badge: { align: 'centre' },
  squad: { grow: 3, strong: true },
  counted: { align: 'centre' },
  teams: { align: 'centre' },
  males: { align: 'centre' },
  females: { align: 'centre' },
  lineUp: { align: 'centre' },
  weighted: { align: 'right' },
  tick: { align: 'centre', box: true },
};

/** An id that ends in `?` is left out until it is chosen. */
export function columnsOf(speaker: Speaker, ids: string): TableColumn[] {
  return ids
    .split(' ')
    .filter(Boolean)
    .map((wanted) => {
      const id = wanted.replace('?', '');
      const label = caption(speaker, id).replaceAll(' / ', '\n');
      return { id, label, optional: id !== wanted, ...LOOKS[id] };
    });
}

export function cellsOf(
  { stage, language }: Pick<Context, 'stage' | 't' | 'language'>,
  team: Team,
): Cells {
  const { animal, breed, chip, licence, federation, whelped } = team.player.fields;
  return {
    ...{ animal, breed, chip, licence, federation },
    number: team.number,
    name: listName(team),
    club: team.club,
    class: stage.competition.name,
    youth: isYouth(stage, team) ? 'J' : '',
    paid: tick(team.paid),
    whelped: whelped && dateText(whelped, language),
  };
}

export function officialsLine(context: Context): string {
  const { stage, language } = context;
  const { stewards, leader } = stage.settings;
  const judges = judgesOf(stage).map(({ name }) => name);
  return [
    dateText(dayOf(stage), language),
    judges.length > 0 && `${caption(context, 'judge')}: ${judges.join(', ')}`,
    stewards && `${caption(context, 'stewards', 'field.stewards.label')}: ${stewards}`,
    leader && `${caption(context, 'leader', 'field.leader.label')}: ${leader}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export const isOf =
  (discipline: string) =>
  ({ settings }: Stage): boolean =>
    settings.discipline === discipline;
