// The classes of a team match, light to heavy (IJF Sport and Organisation Rules).

import type { Category } from '../fields';

const CLASSES = {
  none: [],
  men: ['-66', '-73', '-81', '-90', '+90'],
  women: ['-52', '-57', '-63', '-70', '+70'],
  mixed: ['W-57', 'M-73', 'W-70', 'M-90', 'W+70', 'M+90'],
  mixedCadets: ['W-48', 'M-60', 'W-63', 'M-81', 'W+63', 'M+81'],
};

export const hasTeams = ({ settings }: Category): boolean => settings.teams !== 'none';

export const isMixed = ({ settings }: Category): boolean => settings.teams.startsWith('mixed');

export function classesOf({ settings }: Category): readonly string[] {
  return settings.teams === 'own' ? settings.teamClasses : CLASSES[settings.teams];
}

/** `M73`, `m-73 kg` and `M-73` are one class. */
export const classKey = (name: string): string => name.toUpperCase().replace(/KG|[-–\s]/g, '');

/** The classes from which somebody may fight in one: itself and, but for mixed cadets, the next lighter. */
export function feedingClasses(category: Category, at: number): string[] {
  const classes = classesOf(category);
  const lighter = at - (isMixed(category) ? 2 : 1);
  const mayMoveUp = lighter >= 0 && category.settings.teams !== 'mixedCadets';
  return (mayMoveUp ? [classes[at], classes[lighter]] : [classes[at]]).map(classKey);
}
