import { error, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { groupsOf, nameKey } from './categories/age-groups';
import { rulesOf } from './contest/rules-of';
import type { Category } from './fields';

export function checkSettings(category: Category): Problem[] {
  const { holdYuko, holdWazaAri, holdIppon } = rulesOf(category, 'pool');
  const names = groupsOf(category).map(({ name }) => name);
  const twice = names.find(
    (name, at) => names.findIndex((other) => nameKey(other) === nameKey(name)) < at,
  );
  return [
    ...(holdYuko < holdWazaAri && holdWazaAri < holdIppon
      ? []
      : [error('settings.holdTimes', { times: [holdYuko, holdWazaAri, holdIppon].join(' / ') })]),
    ...(category.stages.length > 1 ? [error('settings.oneStage')] : []),
    ...(twice ? [warning('settings.groupTwice', { name: twice })] : []),
  ];
}
