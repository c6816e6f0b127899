// Which competition a sheet belongs to, in words.

import type { DocumentContext, Translate } from 'agon/sdk';
import type { Fencing, Stage } from '../fields';

/** "Épée Women M20". */
export function weaponLine({ settings }: Stage, t: Translate): string {
  const { weapon, sex, category, teams } = settings;
  return [
    t(`field.weapon.options.${weapon}`),
    t(`field.competitionSex.options.${sex}`),
    category,
    teams && t('section.teams'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** For sheets that carry their own head, since each goes to another piste. */
export function captionOf({ stage, stageName, t }: DocumentContext<Fencing>): string {
  return [stage.competition.name, weaponLine(stage, t), stageName].filter(Boolean).join(' · ');
}
