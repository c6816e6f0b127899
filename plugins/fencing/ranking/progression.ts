// The way through a formula: who arrives at a stage, who is exempt from it, and who goes on.

import { placeReached } from 'agon/sdk';
import { scoring } from '../bout';
import type { Competitor, Stage } from '../fields';
import { POOLS, TABLEAU } from '../settings';
import { initialOrder, renumbered } from './initial-order';
import type { Ranked } from './initial-order';
import { cutOf } from './round';

/** A stage's position in the formula, from 1. */
export const stageNumber = (stage: Stage): number =>
  stage.stages.findIndex(({ id }) => id === stage.id) + 1;

/** Joins lists, each ranking behind the one before. Ties within a list stay. */
export function joined(...lists: (readonly Ranked[])[]): Ranked[] {
  const keys = new Map(
    lists.flatMap((list, at) =>
      list.map(({ entrant, rank }) => [entrant.id, rank * lists.length + at]),
    ),
  );
  return renumbered(
    lists.flat().map(({ entrant }) => entrant),
    ({ id }) => keys.get(id),
  );
}

/** FIE o.87: among the best, lots are drawn within 1 and 2, 3 and 4, and so on. */
function withPairedLots(ranked: readonly Ranked[], count: number): Ranked[] {
  const paired = 2 * Math.floor(Math.min(count, ranked.length) / 2);
  return ranked.map((own, at) => {
    if (at >= paired) return own;
    const pair = ranked.slice(at - (at % 2), at - (at % 2) + 2).map(({ entrant }) => entrant);
    return { entrant: pair.sort((first, second) => first.lot - second.lot)[at % 2], rank: at + 1 };
  });
}

/** Everyone who reaches a stage, the exempt included, best first. */
export function arrivals(stage: Stage): Ranked[] {
  return stage.memo('arrivals', () => {
    const { previous, places, format, settings } = stage;
    const offered = previous
      ? goingOn(previous).slice(places.first - 1, places.last ?? undefined)
      : initialOrder(stage);
    const staying = offered.filter(
      ({ entrant }) => entrant.leftInStage === stage.id || !stage.hasLeft(entrant, 1),
    );
    return withPairedLots(joined(staying), format === TABLEAU ? settings.pairedLots : 0);
  });
}

/** The best skip the stage, though never so many that fewer than two are left to fence it. */
function exemptByRule(stage: Stage): Ranked[] {
  const all = arrivals(stage);
  const isFollowed = stage.stages.some(({ previous }) => previous?.id === stage.id);
  const count = Math.min(stage.settings.exempt, all.length - 2);
  return all.filter(
    ({ entrant }, at) =>
      isFollowed && (at < count || (entrant.fields.joinsAt ?? 0) > stageNumber(stage)),
  );
}

/** They rank ahead of everyone who fences the stage. */
export function exemptFrom(stage: Stage): Ranked[] {
  const drawn = new Set(stage.field?.map(({ id }) => id));
  return exemptByRule(stage).filter(({ entrant }) => !drawn.has(entrant.id));
}

/** Who is to fence a stage, best first. */
export function intake(stage: Stage): Competitor[] {
  const exempt = new Set(exemptByRule(stage));
  return arrivals(stage)
    .filter((arrival) => !exempt.has(arrival))
    .map(({ entrant }) => entrant);
}

/** Those in a stage, with the rank on which they entered it as it was drawn. */
export function entryRanks(stage: Stage): Ranked[] {
  return stage.memo('entry ranks', () => {
    const ranks = new Map(arrivals(stage).map(({ entrant, rank }) => [entrant.id, rank]));
    return renumbered(stage.field ?? [], ({ id }) => ranks.get(id));
  });
}

/** The survivors of a tableau keep the order in which they entered it. */
export function qualifiersOf(stage: Stage): Ranked[] {
  if (!stage.field) return [];
  if (stage.format !== POOLS)
    return entryRanks(stage).filter(
      ({ entrant }) => placeReached(stage, entrant.id, scoring) === 1,
    );
  return cutOf(stage).qualified.map(({ entrant, place, position }) => ({
    entrant,
    rank: place ?? position,
  }));
}

/** The exempt, then the qualifiers, without those whom a split has taken. */
export function goingOn(stage: Stage): Ranked[] {
  const stays = ({ entrant }: Ranked): boolean =>
    (entrant.fields.splitAfter ?? Infinity) > stageNumber(stage);
  return joined(exemptFrom(stage).filter(stays), qualifiersOf(stage).filter(stays));
}
