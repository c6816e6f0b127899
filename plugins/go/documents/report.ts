// The pairing report on paper, for the director's table.

import { spell } from 'agon/sdk';
import type { TableDocument } from 'agon/sdk';
import type { Go } from '../fields';
import { pairingReport } from '../pairing/report';

export const reportSheet: TableDocument<Go> = {
  id: 'pairing-report',
  scope: 'round',
  tables({ stage, round, t }) {
    const { rules, figures = {} } = pairingReport(stage, round);
    const summary = {
      columns: [
        { id: 'rule', label: t('draw.report'), grow: 1 },
        { id: 'cases', label: t('column.cases'), align: 'right' as const, strong: true },
      ],
      rows: rules.map(({ id, violations }) => ({ rule: t(`rule.${id}`), cases: violations })),
      notes: Object.entries(figures).map(([id, value]) =>
        t('problem.at', { place: t(`figure.${id}`), problem: String(value) }),
      ),
    };
    const details = rules
      .filter(({ violations }) => violations > 0)
      .map(({ id, cases = [] }) => ({
        columns: [{ id, label: t(`rule.${id}`), grow: 1 }],
        rows: cases.map(({ text }) => ({ [id]: spell(text, t) })),
      }));
    return [summary, ...details];
  },
};
