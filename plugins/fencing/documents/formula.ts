// The formula as it is posted, and the dossier for the federation.

import { stageName, upTo } from 'agon/sdk';
import type { BundleDocument, DocumentTable, TableDocument, Translate } from 'agon/sdk';
import { maxHits } from '../bout';
import { referees } from '../fields';
import type { Fencing, Stage } from '../fields';
import { poolCount } from '../pools/format';
import { initialOrder } from '../ranking/initial-order';
import { exemptFrom, intake } from '../ranking/progression';
import { cutOf } from '../ranking/round';
import { POOLS } from '../settings';
import { tableauSize } from '../tableau/format';

type Line = readonly [label: string, value: string | number];

/** Null while the stage before is still open. */
function fencersIn(stage: Stage): number | null {
  return (
    stage.field?.length ?? (stage.previous?.isComplete === false ? null : intake(stage).length)
  );
}

/** The pools as drawn, else as they would be. */
function poolSizes(stage: Stage, fencers: number): number[] {
  if (stage.field) return stage.groups.map(({ entries }) => entries.length);
  const count = poolCount(stage, fencers);
  return upTo(count).map((pool) => Math.floor((fencers + pool) / count));
}

function poolLines(stage: Stage, t: Translate): Line[] {
  const { separation, qualifiedCount, qualifiedPercent, byLevel, combined } = stage.settings;
  const { qualifiedPerPool, splitFollows } = stage.settings;
  const sizes = poolSizes(stage, fencersIn(stage) ?? 0).sort((first, second) => second - first);
  const bySize = [...new Set(sizes)].map((size) =>
    t('formula.poolsOf', { count: sizes.filter((other) => other === size).length, size }),
  );
  const apart = separation.map((id) => t(`field.separation.options.${id}`)).join(', ');
  const planned = qualifiedCount ?? (qualifiedPerPool ? '' : `${qualifiedPercent} %`);
  return [
    [t('column.pools'), bySize.join(', ')],
    [t('field.separation.label'), byLevel ? t('field.byLevel.label') : apart],
    [t('ranking.round'), combined ? t('sheet.combined') : ''],
    [t('field.qualifiedPerPool.label'), qualifiedPerPool ?? ''],
    [t('sheet.qualified'), stage.isComplete ? cutOf(stage).qualified.length : planned],
    [t('formula.then'), splitFollows ? t('formula.split') : ''],
  ];
}

function tableauLines(stage: Stage, t: Translate): Line[] {
  const { settings } = stage;
  const fencers = fencersIn(stage);
  return [
    [
      t('formula.firstTable'),
      fencers ? t('bracket.last', { entrants: tableauSize(settings, fencers) }) : '',
    ],
    settings.survivors > 1
      ? [t('sheet.qualified'), settings.survivors]
      : [t('field.placement.label'), t(`field.placement.options.${settings.placement}`)],
  ];
}

function tableOf(title: string, lines: readonly Line[]): DocumentTable {
  return {
    title,
    columns: [
      { id: 'label', label: '', grow: 1 },
      { id: 'value', label: '', grow: 1, strong: true },
    ],
    rows: lines.filter(([, value]) => value !== '').map(([label, value]) => ({ label, value })),
  };
}

export const formula: TableDocument<Fencing> = {
  id: 'formula',
  scope: 'stage',
  overall: true,
  tables({ stage: { stages, settings }, t }) {
    const entered = t(settings.teams ? 'formula.teams' : 'formula.fencers');
    const properties = (['level', 'callTime', 'scratchTime', 'startTime'] as const).map(
      (name): Line => [t(`field.${name}.label`), settings[name]],
    );
    return [
      tableOf(t('section.competition'), [[entered, initialOrder(stages[0]).length], ...properties]),
      ...stages.map((stage) =>
        tableOf(stageName(stage, t) || t(`format.${stage.format}`), [
          [entered, fencersIn(stage) ?? ''],
          [
            t('sheet.exempt'),
            (fencersIn(stage) === null ? stage.settings.exempt : exemptFrom(stage).length) || '',
          ],
          [t('formula.hits'), maxHits(stage)],
          ...(stage.format === POOLS ? poolLines(stage, t) : tableauLines(stage, t)),
        ]),
      ),
    ];
  },
};

export const dossier: BundleDocument<Fencing> = {
  id: 'dossier',
  scope: 'stage',
  overall: true,
  parts: ({ stage }) => [
    {
      document: 'entries',
      columns: { present: stage.entrants.some(({ checkedIn }) => !checkedIn) },
      landscape: false,
    },
    { document: 'formula' },
    ...stage.stages
      .filter(({ field }) => field)
      .flatMap((each) =>
        (each.format === POOLS ? ['pool-results', 'round'] : ['tableau']).map((document) => ({
          document,
          stage: each,
        })),
      ),
    { document: 'final' },
    ...(stage.records(referees).length > 0 ? [{ document: 'referees' }] : []),
  ],
};
