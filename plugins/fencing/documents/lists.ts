// Lists of people: for the check-in, to find one's pool, and the referees' day.

import { compareNames, figureColumn, groupLabel, nameColumn, tick } from 'agon/sdk';
import type { TableColumn, TableDocument } from 'agon/sdk';
import { refereeName, referees } from '../fields';
import type { Competitor, Fencing, Stage } from '../fields';
import { whereAndWho } from '../pools/grid-entry';
import { entryRanks } from '../ranking/progression';
import { POOLS } from '../settings';
import { fencerCells, fencerColumns } from './columns';

const alphabetical = (entrants: readonly Competitor[]): Competitor[] =>
  entrants.toSorted((first, second) => compareNames(first.name, second.name));

export const entryList: TableDocument<Fencing> = {
  id: 'entries',
  scope: 'stage',
  public: 'start',
  overall: true,
  landscape: true,
  tables({ stage, t }) {
    const columns: TableColumn[] = [
      { id: 'present', label: t('field.checkedIn.label'), align: 'centre', box: true },
      ...fencerColumns(stage, t, ['ranking', 'licence']),
      { id: 'members', label: t('column.members'), grow: 5, optional: !stage.settings.teams },
    ];
    const rows = alphabetical(stage.entrants).map((entrant) => ({
      present: tick(entrant.checkedIn),
      ...fencerCells(stage, entrant),
      members: entrant.people
        .map(({ name, firstName }) => `${name} ${firstName}`.trim())
        .join(', '),
    }));
    return [{ columns, rows, notes: [t('entry.count', { count: rows.length })] }];
  },
};

export const poolAllocation: TableDocument<Fencing> = {
  id: 'allocation',
  scope: 'stage',
  public: 'start',
  formats: [POOLS],
  tables: ({ stage, t }) =>
    stage.groups.map((pool) => ({
      title: [t(groupLabel(pool)), whereAndWho(stage, pool.id, t)].filter(Boolean).join(' · '),
      columns: [figureColumn('rank', t('column.entryRank')), ...fencerColumns(stage, t)],
      rows: entryRanks(stage)
        .filter(({ entrant }) => pool.entries.includes(entrant.id))
        .map(({ entrant, rank }) => ({ rank, ...fencerCells(stage, entrant) })),
    })),
};

export const poolFinder: TableDocument<Fencing> = {
  id: 'find-pool',
  scope: 'stage',
  public: 'start',
  formats: [POOLS],
  tables({ stage, t }) {
    const pools = new Map(stage.groups.flatMap((pool) => pool.entries.map((id) => [id, pool])));
    const rows = alphabetical(stage.groups.flatMap(({ entrants }) => entrants)).map((entrant) => {
      const { id, number } = pools.get(entrant.id)!;
      const { station, time } = stage.placementOf(id);
      return { ...fencerCells(stage, entrant), pool: number, piste: station, time };
    });
    const columns: TableColumn[] = [
      ...fencerColumns(stage, t),
      figureColumn('pool', t('column.pool'), { strong: true }),
      figureColumn('piste', t('column.piste')),
      { id: 'time', label: t('field.time.label'), optional: rows.every(({ time }) => !time) },
    ];
    return [{ columns, rows }];
  },
};

const DUTIES = ['pools', 'tableauBouts', 'semiFinals', 'finals'] as const;
type Duty = (typeof DUTIES)[number];

/** Every pool, and every tableau bout that was fenced, with its kind. */
function dutiesIn(stage: Stage): { unitId: number; duty: Duty }[] {
  if (stage.format === POOLS) return stage.groups.map(({ id }) => ({ unitId: id, duty: 'pools' }));
  return stage.groups.flatMap(({ matches, number }) =>
    matches
      .filter(({ result }) => result)
      .map(({ id, round }) => {
        const bouts = number === 1 ? matches.filter((bout) => bout.round === round).length : 0;
        return {
          unitId: id,
          duty: bouts === 1 ? 'finals' : bouts === 2 ? 'semiFinals' : 'tableauBouts',
        };
      }),
  );
}

export const refereeActivity: TableDocument<Fencing> = {
  id: 'referees',
  scope: 'stage',
  overall: true,
  tables({ stage, t }) {
    const served = stage.stages.flatMap((each) =>
      dutiesIn(each).flatMap(({ unitId, duty }) =>
        each.placementOf(unitId).officials.map(({ id }) => ({ id, duty })),
      ),
    );
    const rows = stage
      .records(referees)
      .map(({ id, fields }) => ({
        name: refereeName(fields),
        level: fields.level,
        nation: fields.nation,
        club: fields.club,
        ...Object.fromEntries(
          DUTIES.map((duty) => [
            duty,
            served.filter((each) => each.id === id && each.duty === duty).length,
          ]),
        ),
      }))
      .sort((first, second) => compareNames(first.name, second.name));
    const columns: TableColumn[] = [
      nameColumn(t),
      { id: 'level', label: t('field.refereeLevel.label') },
      { id: 'nation', label: t('field.nation.label') },
      { id: 'club', label: t('field.club.label'), grow: 2, optional: true },
      ...DUTIES.map((id) => figureColumn(id, t(`column.${id}`))),
    ];
    return [{ columns, rows }];
  },
};
