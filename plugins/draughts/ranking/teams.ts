// Federations or clubs in an individual event: the best scores of their nominated players.

import { compareNames, fold, groupBy, sum } from 'agon/sdk';
import type { Standings } from 'agon/sdk';
import { cardsAfter } from '../cards';
import type { Draughts, Player, Stage } from '../fields';

export interface TeamRow {
  readonly place: number;
  readonly name: string;
  readonly total: number;
  readonly placeSum: number;
  /** Best first. */
  readonly members: readonly { player: Player; score: number; place: number; counts: boolean }[];
}

/** Empty for somebody who plays for none. */
export function teamOf({ settings }: Stage, { fields, player }: Player): string {
  if (!fields.nominated || settings.teamsBy === 'none') return '';
  return settings.teamsBy === 'club' ? player.club : player.fields.federation;
}

/** Ties go to the lower sum of places, then the best place. A vacant seat is behind the last place. */
export function teamRanking(stage: Stage, { rows, round }: Standings<Draughts>): TeamRow[] {
  const cards = cardsAfter(stage, round);
  const { teamBest } = stage.settings;
  const nominated = rows.filter(({ entrant, place }) => place !== null && teamOf(stage, entrant));
  const groups = groupBy(nominated, ({ entrant }) => fold(teamOf(stage, entrant)));
  const teams = [...groups.values()].map((own) => {
    const members = own.map(({ entrant: player, place }, at) => {
      return { player, place: place!, score: cards(player.id).score, counts: at < teamBest };
    });
    const counted = members.slice(0, teamBest);
    const vacant = (teamBest - counted.length) * (rows.length + 1);
    return {
      name: teamOf(stage, own[0].entrant),
      members,
      total: sum(counted.map(({ score }) => score)),
      placeSum: vacant + sum(counted.map(({ place }) => place)),
    };
  });
  const compare = (a: Omit<TeamRow, 'place'>, b: Omit<TeamRow, 'place'>): number =>
    b.total - a.total || a.placeSum - b.placeSum || a.members[0].place - b.members[0].place;
  teams.sort((a, b) => compare(a, b) || compareNames(a.name, b.name));
  return teams.map((team) => ({
    ...team,
    place: teams.findIndex((other) => compare(other, team) === 0) + 1,
  }));
}
