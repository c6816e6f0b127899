// The lists of the morning.

import { Choice, compareNames, Flag, tick } from 'agon/sdk';
import type { DocumentTable, TableDocument } from 'agon/sdk';
import type { DogSport, Team } from '../fields';
import { groupsOf, ringOrder, timesIn } from '../order/timetable';
import { clockText, numberText } from '../rules/figures';
import { hasJumps, isStarter, jumpHeight, reservesOf, runningOrder } from '../rules/teams';
import { caption } from './captions';
import {
  cellsOf,
  ClassOptions,
  columnsOf,
  isOf,
  officialsLine,
  perClass,
  subjectOf,
} from './tables';
import type { Context } from './tables';

class EntryOptions extends ClassOptions {
  @Choice(['name', 'licence'], { key: 'listOrder' }) sortBy = 'name';
  @Flag() withReserves = true;
}

const byName = (a: Team, b: Team): number => compareNames(a.name, b.name);

export const byLicence = (a: Team, b: Team): number =>
  compareNames(a.player.fields.licence, b.player.fields.licence);

export const entryList: TableDocument<DogSport, EntryOptions> = {
  id: 'entries',
  scope: 'stage',
  public: 'start',
  options: EntryOptions,
  subject: subjectOf,
  tables: perClass((context) => {
    const { stage, options, t } = context;
    const licence =
      options.sortBy === 'licence' || stage.settings.required === 'swiss' ? 'licence' : 'licence?';
    const table = (teams: readonly Team[], title?: string): DocumentTable => ({
      title,
      columns: columnsOf(
        context,
        `${licence} name animal breed whelped? club federation? class paid`,
      ),
      rows: teams.map((team) => cellsOf(context, team)),
      notes: [t('entry.count', { count: teams.length })],
    });
    const reserves = options.withReserves ? reservesOf(stage) : [];
    return [
      table(stage.entrants.filter(isStarter).sort(options.sortBy === 'name' ? byName : byLicence)),
      ...(reserves.length > 0
        ? [table(reserves, caption(context, 'waiting', 'field.status.options.waiting'))]
        : []),
    ];
  }),
};

export const attendance: TableDocument<DogSport> = {
  id: 'attendance',
  subject: () => '',
  scope: 'stage',
  tables(context) {
    const rows = context.stage.eventStages
      .flatMap((stage) => runningOrder(stage).map((team) => ({ stage, team })))
      .sort((a, b) => byName(a.team, b.team))
      .map(({ stage, team }) => ({
        ...cellsOf({ ...context, stage }, team),
        tick: tick(team.fields.arrived),
      }));
    return [{ columns: columnsOf(context, 'name number animal club? class paid tick'), rows }];
  },
};

function timetable(context: Context): DocumentTable[] {
  const { stage } = context;
  const { startGroups, prizeGiving } = stage.settings;
  if (startGroups.length === 0) return [];

  return [
    {
      title: caption(context, 'timetable', 'screen.timetable'),
      columns: columnsOf(context, `group teams ${timesIn(stage).join(' ')} end`).map((column) => ({
        ...column,
        align: 'centre',
      })),
      rows: groupsOf(stage).map(({ number, slots, end, ...times }) => ({
        ...times,
        group: number,
        teams: slots.length,
        end: clockText(end),
      })),
      notes: prizeGiving ? [`${caption(context, 'prizeGiving')}: ${prizeGiving}`] : [],
    },
  ];
}

export const startList: TableDocument<DogSport, ClassOptions> = {
  id: 'draw',
  scope: 'stage',
  public: 'start',
  options: ClassOptions,
  subject: subjectOf,
  tables: perClass((context) => {
    const { stage } = context;
    const groups = groupsOf(stage);
    const start = groups.some(({ first }) => first) ? 'start' : '';
    const own = isOf('obedience')(stage) ? 'lineUp' : 'youth';
    const lists = groups.map(({ number, slots }) => ({
      title: groups.length > 1 ? `${caption(context, 'group')} ${number}` : undefined,
      columns: columnsOf(
        context,
        `${start} number name animal ${context.isPublic ? '' : 'breed'} club ${own}`,
      ),
      rows: slots.map((slot) => ({
        ...cellsOf(context, slot.team),
        start: clockText(slot.start),
        lineUp: slot.lineUp,
      })),
      notes: number === groups.length ? [officialsLine(context)] : [],
    }));
    return [...timetable(context), ...lists];
  }),
};

export const chipCheck: TableDocument<DogSport, ClassOptions> = {
  id: 'chips',
  scope: 'stage',
  options: ClassOptions,
  subject: subjectOf,
  tables: perClass((context) => [
    {
      columns: columnsOf(context, 'number name animal breed chip tick'),
      rows: ringOrder(context.stage).map((team) => cellsOf(context, team)),
    },
  ]),
};

export const jumpList: TableDocument<DogSport, ClassOptions> = {
  id: 'jumps',
  scope: 'stage',
  options: ClassOptions,
  subject: subjectOf,
  offered: hasJumps,
  tables: perClass((context) => {
    const { stage, t, language } = context;
    const rows = ringOrder(stage).map((team, at, order) => {
      const { shoulder } = team.player.fields;
      const height = jumpHeight(stage, team);
      const changes = at === 0 || height !== jumpHeight(stage, order[at - 1]);
      return {
        ...cellsOf(context, team),
        shoulder: shoulder && `${numberText(shoulder, language)} cm`,
        jump: { text: `${height ?? '?'} cm`, tone: changes ? 'strong' : 'faint' } as const,
        change: changes && at > 0 ? t('paper.change') : '',
      };
    });
    const columns = columnsOf(context, 'number name animal shoulder jump change');
    return hasJumps(stage) ? [{ columns, rows }] : [];
  }),
};

export const distribution: TableDocument<DogSport> = {
  id: 'distribution',
  subject: () => '',
  scope: 'stage',
  tables(context) {
    const { stage, t } = context;
    const row = (name: string, teams: readonly Team[]): DocumentTable['rows'][number] => ({
      class: name,
      males: teams.filter(({ player }) => player.fields.sex === 'R').length,
      females: teams.filter(({ player }) => player.fields.sex === 'H').length,
      teams: teams.length,
    });
    const rows = [
      ...stage.eventStages.map((own) => row(own.competition.name, runningOrder(own))),
      row(t('head.total'), stage.eventStages.flatMap(runningOrder)),
    ];
    return [{ columns: columnsOf(context, 'class males females teams'), rows }];
  },
};
