// How a list of results ends: with its prizes at the right, and its notes below.

import type { DocumentContext, TableCell, TableColumn, Translate } from 'agon/sdk';
import type { Jumping } from '../fields';
import { isFinal } from '../rules/placing';
import { prizesOf } from '../rules/prizes';
import { credits } from './captions';
import { money } from './figures';

export type Row = Record<string, TableCell>;

export const prizeColumn = (t: Translate, rows: readonly Row[]): TableColumn => ({
  id: 'prize',
  label: t('head.prize'),
  align: 'right',
  optional: !rows.some(({ prize }) => prize),
});

export function closing({
  stage,
  t,
  isPublic,
  language,
}: Omit<DocumentContext<Jumping>, 'options'>): string[] {
  const left = money(prizesOf(stage).remainder, language);
  return [
    ...(isFinal(stage) ? [] : [t('paper.provisional')]),
    ...(left ? [t('paper.remainder', { amount: left })] : []),
    ...credits(stage, t),
    ...(isPublic ? [] : [t('paper.signature')]),
  ];
}
