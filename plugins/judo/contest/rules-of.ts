// The rules that hold in a category: its own, else its age group's, else the event's, else the edition's.

import { ageGroupOf } from '../categories/age-groups';
import type { Category, Role } from '../fields';
import type { Settings } from '../settings';
import { EDITIONS } from './rules';
import type { Rules } from './rules';

export function settingsOf(category: Category): Settings {
  return category.memo('settings', () => {
    const { name, sex, maxAge, classes, allowance, ...ofGroup } = ageGroupOf(category) ?? {};
    return { ...category.settings, ...ofGroup, ...category.competition.settings };
  });
}

/** `suddenDeath` is for the contest that decides a level team match. */
export function rulesOf(category: Category, role: Role, suddenDeath = false): Rules {
  const settings = settingsOf(category);
  const edition = EDITIONS[settings.edition];
  const isInPool = role === 'pool' || role === 'finalPool';
  const shortened = role === 'repechage' && settings.repechageSeconds;
  const goldenSeconds = settings.goldenScore === 'yes' ? settings.goldenSeconds : null;
  return {
    holdYuko: settings.holdYuko ?? edition.holdYuko,
    holdWazaAri: settings.holdWazaAri ?? edition.holdWazaAri,
    holdIppon: settings.holdIppon ?? edition.holdIppon,
    twoWazaAri: settings.twoWazaAri ? settings.twoWazaAri === 'yes' : edition.twoWazaAri,
    losingShido: settings.losingShido ?? edition.losingShido,
    shidoEffect: settings.shidoEffect ?? edition.shidoEffect,
    goldenHoldEnds: edition.goldenHoldEnds,
    contestSeconds: suddenDeath || shortened ? 0 : settings.contestSeconds,
    goldenSeconds: suddenDeath ? 0 : shortened || goldenSeconds,
    additive:
      settings.scoringMode === 'additive'
        ? {
            yuko: settings.yukoWorth,
            wazaAri: settings.wazaAriWorth,
            ippon: settings.ipponWorth,
            shido: settings.shidoWorth,
            target: settings.target,
          }
        : null,
    allowsDraw: settings.allowDraws && !suddenDeath && (isInPool || settings.teams !== 'none'),
    stopOnIppon: settings.stopOnIppon,
    awardAtOnce: settings.awardAtOnce,
  };
}
