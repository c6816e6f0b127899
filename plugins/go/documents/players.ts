// The players list, on which everyone checks their rank and rounds before the first pairing.

import { Choice, compareNames, figureColumn, nameColumn, upTo } from 'agon/sdk';
import type { TableColumn, TableDocument, Translate } from 'agon/sdk';
import { isAbsent, startingScore } from '../cards';
import type { Go, GoEntrant } from '../fields';
import { isMcMahon } from '../settings';
import { rankOf, ratingOf, shownRank } from '../strength';
import { alphabetically, federationId } from './captions';

const ORDERS = {
  name: () => 0,
  rank: ({ player: a }, { player: b }) =>
    rankOf(b.fields) - rankOf(a.fields) || ratingOf(b.fields) - ratingOf(a.fields),
  club: (a, b) => compareNames(a.club, b.club),
} satisfies Record<string, (first: GoEntrant, second: GoEntrant) => number>;

class Options {
  @Choice(Object.keys(ORDERS)) sortBy: keyof typeof ORDERS = 'name';
}

function statusOf({ status, checkedIn }: GoEntrant, t: Translate): string {
  if (status !== 'active') return t(`field.status.options.${status}`);
  return checkedIn ? '' : t('entry.notCheckedIn');
}

/** A sign a round, in fives. */
export function participation(entrant: GoEntrant, rounds: number): string {
  const signs = upTo(rounds).map((at) => (isAbsent(entrant, at + 1) ? '−' : '+'));
  return signs.join('').replace(/.{5}(?=.)/g, '$& ');
}

export const playersList: TableDocument<Go, Options> = {
  id: 'players',
  scope: 'stage',
  public: 'start',
  options: Options,
  tables({ stage, options, t, isPublic }) {
    const { settings } = stage;
    const rows = stage.entrants
      .toSorted((a, b) => ORDERS[options.sortBy](a, b) || alphabetically(a, b))
      .map((entrant, at) => ({
        position: at + 1,
        id: isPublic ? '' : federationId(entrant),
        name: entrant.name,
        rank: shownRank(entrant.player.fields),
        rating: ratingOf(entrant.player.fields),
        smms: startingScore(entrant, settings),
        country: entrant.player.fields.country,
        club: entrant.club,
        participation: participation(entrant, settings.rounds),
        status: statusOf(entrant, t),
      }));
    const unused = (id: 'id' | 'status'): boolean => rows.every((row) => !row[id]);
    const columns: TableColumn[] = [
      figureColumn('position', '#'),
      { id: 'id', label: t('column.federationId'), optional: unused('id'), private: true },
      nameColumn(t),
      figureColumn('rank', t('field.rank.label')),
      figureColumn('rating', t('field.rating.label')),
      figureColumn('smms', t('column.smms'), { optional: !isMcMahon(settings) }),
      { id: 'country', label: t('column.country') },
      {
        id: 'club',
        label: t('field.club.label'),
        grow: 1,
      },
      { id: 'participation', label: t('field.rounds.label') },
      { id: 'status', label: t('field.status.label'), optional: unused('status') },
    ];
    const { genMMBar: bar, genMMFloor: floor } = settings;
    const notes = [t('entry.count', { count: rows.length })];
    if (isMcMahon(settings)) notes.push(t('print.barAndFloor', { bar, floor }));
    return [{ columns, rows, notes }];
  },
};
