// Contradictions in a class's set-up, and what a correction has left for the jury to settle.

import { error, matchIn, notice, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Pair, Stage } from './fields';
import { legName, legsOf } from './rules/legs';
import { competes, hasBegun, labelOf, orderOf } from './rules/pairs';
import { isFinal } from './rules/placing';
import { amountsIn, centsOf, prizesOf } from './rules/prizes';
import { dueIn, isDue } from './rules/qualifying';
import { teamsAmong } from './rules/teams';
import { secondsText } from './rules/time';

const MOST_ELEMENTS = 45;

function courseProblems(stage: Stage): Problem[] {
  return legsOf(stage).flatMap(({ round, fences, table, allowed, limit, optimum }) => {
    const leg = legName(stage, round);
    const twice = fences.find((fence, at) => fences.indexOf(fence) < at);
    if (twice) return error('check.fenceTwice', { leg, fence: twice });
    if (fences.length > MOST_ELEMENTS)
      return error('check.manyFences', { leg, max: MOST_ELEMENTS });
    if (table === 'points' && fences.some((fence) => /\D/.test(fence)))
      return error('check.noCombinations', { leg });
    if (allowed !== null && limit < allowed) return error('check.limit', { leg });
    return (optimum ?? 0) > (allowed ?? 0) ? error('check.optimum') : [];
  });
}

/** Qualified by a correction after the round began. */
export const newcomersTo = (stage: Stage, round: number): Pair[] =>
  hasBegun(stage, round) ? dueIn(stage, round).filter(({ id }) => !matchIn(stage, id, round)) : [];

function qualifierProblems(stage: Stage): Problem[] {
  return legsOf(stage)
    .slice(1)
    .flatMap(({ round }) => {
      const leg = legName(stage, round);
      const newcomers = newcomersTo(stage, round).map(labelOf);
      const former = orderOf(stage, round).filter((pair) => !isDue(stage, pair, round));
      return [
        ...(newcomers.length > 0 ? [warning('check.newcomers', { leg, names: newcomers })] : []),
        ...(former.length > 0 ? [notice('check.former', { leg, names: former.map(labelOf) })] : []),
      ];
    });
}

function teamProblems(stage: Stage): Problem[] {
  const pairs = orderOf(stage, 1).filter(competes);
  if (stage.settings.scheme !== 'teams' || pairs.length === 0) return [];
  const teams = teamsAmong(pairs);
  if (teams.length === 0) return [warning('check.noTeams')];
  const odd = teams.filter(({ members }) => members.length < 3 || members.length > 4);
  return odd.length > 0 ? [warning('check.teamSize', { names: odd.map(({ name }) => name) })] : [];
}

function prizeProblems(stage: Stage): Problem[] {
  const { purse } = stage.settings;
  const prizes = amountsIn(stage.settings.prizes);
  if (prizes.length === 0) return [];
  const whole = purse ? centsOf(purse) : prizes.reduce((sum, amount) => sum + amount, 0);
  const tooHigh = 3 * prizes[0] > whole ? [notice('check.firstPrize')] : [];
  if (!isFinal(stage)) return tooHigh;
  const { count, cents, remainder } = prizesOf(stage);
  const paid = cents.reduce((sum, amount) => sum + amount, remainder);
  const amounts = { paid: secondsText(paid), purse: secondsText(whole) };
  return [
    ...tooHigh,
    ...(prizes.length < count ? [warning('check.fewPrizes', { due: count })] : []),
    ...(paid === whole ? [] : [warning('check.purse', amounts)]),
  ];
}

export function checkSettings(stage: Stage): Problem[] {
  const { scaleCode: code, scaleName: name } = stage.settings;
  return [
    ...(code ? [warning('check.scale', { code, name })] : []),
    ...courseProblems(stage),
    ...qualifierProblems(stage),
    ...teamProblems(stage),
    ...prizeProblems(stage),
  ];
}
