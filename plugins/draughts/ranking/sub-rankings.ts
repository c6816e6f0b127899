// A sub-ranking filters the overall order and renumbers it.

import type { StandingRow } from 'agon/sdk';
import { ratingOf } from '../fields';
import type { Draughts, Player, Stage } from '../fields';
import type { SubRanking } from '../lists';

const isBetween = (value: number, min = -Infinity, max = Infinity): boolean =>
  value >= min && value <= max;

const asksAge = ({ minAge, maxAge }: SubRanking): boolean => (minAge ?? maxAge) !== undefined;

/** Whether the rule asks for an age or a sex that is not entered. */
export function lacksDetails({ player: { fields } }: Player, rule: SubRanking): boolean {
  return (asksAge(rule) && !fields.birthDate) || (rule.sex !== undefined && !fields.sex);
}

/** Age is that on 31 December of the year in which the tournament starts. Unrated counts as 0. */
function belongs(stage: Stage, player: Player, rule: SubRanking): boolean {
  const { sex, birthDate = '', title } = player.player.fields;
  const age = parseInt(stage.event.date) - parseInt(birthDate);
  const titles = rule.titles.split(/[\s,;]+/).filter(Boolean);
  return (
    (rule.sex === undefined || sex === rule.sex) &&
    (!asksAge(rule) || isBetween(age, rule.minAge, rule.maxAge)) &&
    isBetween(ratingOf(player), rule.minRating, rule.maxRating) &&
    (titles.length === 0 || titles.includes(title || '-'))
  );
}

export function subRanking(
  stage: Stage,
  rows: readonly StandingRow<Draughts>[],
  rule: SubRanking,
): (StandingRow<Draughts> & { readonly overall: number | null })[] {
  const members = rows.filter(({ entrant }) => belongs(stage, entrant, rule));
  return members.map((row) => ({
    ...row,
    overall: row.place,
    place: row.place && members.findIndex(({ place }) => place === row.place) + 1,
  }));
}
