// How desirable a game between two players is: 1 plus nine terms, as OpenGotha weighs it,
// less what an unwanted pair costs.

import type { Random } from 'agon/sdk';
import { barScore } from '../cards';
import { isMcMahon } from '../settings';
import type { Position, Settings } from '../settings';
import { rankNamed } from '../strength';
import type { Field, Seat } from './field';
import { handicapOf } from './game';
import { nameHash } from './name-hash';

const div = (dividend: number, divisor: number): number => Math.trunc(dividend / divisor);

/** How well a player's place in their group suits being drawn out of it. */
function suitability({ position, groupSize }: Seat, mode: Position): number {
  if (mode === 'BOT') return position;
  return groupSize - 1 - (mode === 'TOP' ? position : Math.abs(2 * position - groupSize + 1));
}

// prettier-ignore
export const TERMS = [
  'rematch', 'unwanted', 'category', 'handicap', 'score', 'geography', 'drawUpDown', 'seeding',
  'colour', 'random',
] as const;
export type Term = (typeof TERMS)[number];

export class Weights {
  private readonly settings: Readonly<Settings>;
  private readonly categories: number;
  private readonly topScore: number;
  private readonly scoreRange: number;
  private readonly seedSystem: Settings['paiMaSeedSystem1'];
  /** For the same country, then for two: same club, related clubs, unrelated clubs. */
  private readonly distances: readonly (readonly number[])[];

  /** Without `chance`, a random term that does not follow from the names counts as 0. */
  constructor(
    private readonly field: Field,
    private readonly chance?: Random,
  ) {
    // A copy with a fixed layout: the terms read it millions of times in a large field.
    const settings = (this.settings = { ...field.settings });
    const { groupCount, round } = field;
    this.categories = settings.categoryLimits.length + 1;
    this.topScore = barScore(settings) + 1 + round;
    this.scoreRange = isMcMahon(settings)
      ? groupCount
      : rankNamed(settings.genMMBar) - rankNamed(settings.genMMFloor) + 2 + round;
    this.seedSystem = field.early ? settings.paiMaSeedSystem1 : settings.paiMaSeedSystem2;
    const club = settings.paiSePreferMMSDiffRatherThanSameClub;
    this.distances = [0, settings.paiSePreferMMSDiffRatherThanSameCountry].map((country) =>
      [0, club / 2, club * 1.2].map((clubs) => this.distance(country, clubs)),
    );
  }

  total(a: Seat, b: Seat): number {
    return (
      1 +
      this.rematch(a, b) +
      this.random(a, b) +
      this.colour(a, b) +
      this.category(a, b) +
      this.score(a, b) +
      this.drawUpDown(a, b) +
      this.seeding(a, b) +
      this.handicap(a, b) +
      this.geography(a, b) +
      this.unwanted(a, b)
    );
  }

  rematch(a: Seat, b: Seat): number {
    return a.met.includes(b.id) ? 0 : this.settings.paiBaAvoidDuplGame;
  }

  random(a: Seat, b: Seat): number {
    const { paiBaRandom: max, paiBaDeterministic } = this.settings;
    if (max === 0) return 0;
    return paiBaDeterministic ? nameHash(a.name, b.name, max) : (this.chance?.int(0, max) ?? 0);
  }

  colour(a: Seat, b: Seat): number {
    if (handicapOf(a, b, this.settings) > 0) return 0;
    const product = a.colourBalance * b.colourBalance;
    if (product < 0) return this.settings.paiBaBalanceWB;
    const helpsOne = product === 0 && Math.abs(a.colourBalance + b.colourBalance) >= 2;
    return helpsOne ? div(this.settings.paiBaBalanceWB, 2) : 0;
  }

  category(a: Seat, b: Seat): number {
    if (this.categories === 1) return 0;
    const gap = Math.abs(a.card.category - b.card.category);
    return this.concave(this.settings.paiMaAvoidMixingCategories, gap / this.categories);
  }

  score(a: Seat, b: Seat): number {
    if (a.card.category !== b.card.category) return 0;
    const gap = Math.abs(a.group - b.group);
    return this.concave(this.settings.paiMaMinimizeScoreDifference, gap / this.field.groupCount);
  }

  drawUpDown(a: Seat, b: Seat): number {
    const { settings } = this;
    const gap = Math.abs(a.group - b.group);
    if (gap === 0 || (gap >= 4 && settings.profile === '3.51')) return 0;
    const upper = a.group < b.group ? a : b;
    const lower = a.group < b.group ? b : a;
    let fairness = 2 - Number(upper.drawnDown > 0) - Number(lower.drawnUp > 0);
    if (fairness > 0) {
      fairness += Number(upper.drawnUp > upper.drawnDown) + Number(lower.drawnDown > lower.drawnUp);
    }
    if (!settings.paiMaCompensateDUDD) fairness = Math.min(2, fairness);
    const unit = div(settings.paiMaDUDDWeight, 5);
    const positions =
      div(div(unit, 2) * suitability(upper, settings.paiMaDUDDUpperMode), upper.groupSize) +
      div(div(unit, 2) * suitability(lower, settings.paiMaDUDDLowerMode), lower.groupSize);
    const apart = Math.abs(a.card.category - b.card.category) + 1;
    return div(positions + fairness * unit, apart * apart * apart * apart);
  }

  seeding(a: Seat, b: Seat): number {
    if (a.group !== b.group) return 0;
    const most = this.settings.paiMaMaximizeSeeding;
    const size = a.groupSize;
    if (this.seedSystem === 'SPLITANDRANDOM') {
      const acrossHalves = 2 * a.position < size !== 2 * b.position < size;
      return acrossHalves ? most - nameHash(a.name, b.name, div(most, 5)) : 0;
    }
    const folds = this.seedSystem === 'SPLITANDFOLD';
    const worst = folds ? size - 1 : size;
    const sought = folds ? a.position + b.position : 2 * Math.abs(a.position - b.position);
    const miss = Math.abs(sought - worst);
    return most - div(div(most * miss, worst) * miss, worst);
  }

  handicap(a: Seat, b: Seat): number {
    const weight = this.settings.paiSeMinimizeHandicap;
    if (weight === 0) return 0;
    const gap = (a.exempt ? this.topScore : a.score) - (b.exempt ? this.topScore : b.score);
    return this.concave(weight, Math.abs(gap) / this.scoreRange);
  }

  geography(a: Seat, b: Seat): number {
    const related = a.clubGroups.length > 0 && a.clubGroups.some((g) => b.clubGroups.includes(g));
    const clubs = a.club === b.club ? (a.inLargeClub ? 2 : 0) : related ? 1 : 2;
    const term = this.distances[a.country === b.country ? 0 : 1][clubs];
    if (this.settings.profile === '3.51' || !(a.exempt || b.exempt)) return term;
    const most = this.settings.paiSeAvoidSameGeo;
    return a.exempt && b.exempt ? most : div(term + most, 2);
  }

  /** Parting a pair changes two games, so it is worth two score gaps of the size allowed. */
  unwanted(a: Seat, b: Seat): number {
    if (!a.avoids?.has(b.id)) return 0;
    const { paiMaMinimizeScoreDifference: most, unwantedGap } = this.settings;
    const share = Math.min(1, (unwantedGap + 0.5) / this.field.groupCount);
    return 2 * (this.concave(most, share) - most);
  }

  /** Falls ever faster from `weight` at 0, so that two small gaps beat one large one. */
  private concave(weight: number, x: number): number {
    return Math.trunc(weight * (1 - x) * (1 + this.settings.paiStandardNX1Factor * x));
  }

  /** What it is worth to avoid a game at home, given as score gaps that would be as bad. */
  private distance(countryGap: number, clubGap: number): number {
    const { groupCount } = this.field;
    const { paiSeAvoidSameGeo: most, paiMaMinimizeScoreDifference } = this.settings;
    const shares = [countryGap, clubGap].map((gap) => Math.min(1, gap / groupCount));
    const x = Math.max(...shares) + Math.min(...shares) / 2;
    const cost = this.concave(most, x > 0 ? x + 0.5 / groupCount : x);
    return Math.min(most, paiMaMinimizeScoreDifference - cost);
  }
}
