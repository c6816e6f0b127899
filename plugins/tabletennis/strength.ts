// The order of strength, by which players are dealt into pools and brackets.

import { fold, sum } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { OLD_CLASSES } from './fields';
import type { Competitor, Person, Stage } from './fields';
import type { Settings } from './settings';

const WOMEN_LESS = 350;

/** The player, or the two of a pair. */
export const peopleOf = ({ player, people }: Competitor): readonly Person[] =>
  people.length > 0 ? people : [player];

/** Points that were typed go before an old class. */
export function ownPoints({ fields: { points, oldClass, sex } }: Person): number | undefined {
  const ofClass = OLD_CLASSES.get(oldClass ?? '');
  return points ?? (ofClass && ofClass - (sex === 'F' ? WOMEN_LESS : 0));
}

/** A pair has the sum of its players' points. */
export function pointsOf(entrant: Competitor): number | undefined {
  const rated = peopleOf(entrant).flatMap((person) => ownPoints(person) ?? []);
  return rated.length > 0 ? sum(rated) : undefined;
}

const numberOf = ({ player, people }: Competitor): number | undefined =>
  people.length > 0 ? undefined : player.fields.nationalNumber;

/** The kind of rating, then the figure within it; lower is stronger. */
function keyOf(entrant: Competitor, rule: Settings['strength']): [number, number] {
  const [number, points] = [numberOf(entrant), pointsOf(entrant)];
  if (number && (rule === 'national' || points === undefined)) return [0, number];
  if (points !== undefined) return [1, -points];
  return [peopleOf(entrant).some(({ fields }) => fields.licensed) ? 2 : 3, 0];
}

/** Strongest first. Equals are parted by their stored lot (FFTT I.302). */
export function byStrength(entrants: readonly Competitor[], { settings }: Stage): Competitor[] {
  return entrants
    .map((entrant) => ({ entrant, key: keyOf(entrant, settings.strength) }))
    .sort((a, b) => a.key[0] - b.key[0] || a.key[1] - b.key[1] || a.entrant.lot - b.entrant.lot)
    .map(({ entrant }) => entrant);
}

/** Who is drawn into an event's first stage, strongest first. */
export function starters(stage: Stage): Competitor[] {
  const [first] = stage.stages;
  return first.memo('starters', () =>
    byStrength(
      first.entrants.filter((entrant) => first.attends(entrant, 1) || entrant.leftInStage !== null),
      first,
    ),
  );
}

/** `N° 447` or the points; null without either. */
export function ratingFigure(entrant: Competitor): string | null {
  const [kind, figure] = keyOf(entrant, 'national');
  return kind === 0 ? `N° ${figure}` : kind === 1 ? String(-figure) : null;
}

export function ratingText(entrant: Competitor, t: Translate): string {
  const [kind] = keyOf(entrant, 'national');
  return ratingFigure(entrant) ?? t(kind === 2 ? 'rating.unrated' : 'rating.unlicensed');
}

/** Whether two entries have a club in common; a pair may have two. */
export function areClubmates(first: Competitor, second: Competitor): boolean {
  const other = clubsOf(second);
  return clubsOf(first).some((club) => other.includes(club));
}

export function clubsOf(entrant: Competitor): string[] {
  return peopleOf(entrant)
    .map(({ club }) => fold(club))
    .filter(Boolean);
}
