import type { ReactNode } from 'react';
import { useMay } from '../access/session';
import { isShown } from '../../src/kernel/fields/field';
import type { Values } from '../../src/kernel/model';
import { suits, useEvent } from '../event/context';

import { Parts } from '../kit/Parts';
import { Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { Competitions } from './Competitions';
import { Details, PageSetup } from './Details';
import { Records } from './Records';
import { Rules } from './Rules';
import { Stages } from './Stages';

const GENERAL = 'rules';

export function SetupScreen(): ReactNode {
  const { t } = useWords();
  const { sport, details, stage, chain } = useEvent();

  const frozen = !useMay('director');
  const settings = sport.settings.filter(
    (field) => !field.hidden && chain.some((member) => suits(field, member)),
  );
  const inUse = settings.filter((field) =>
    [details.settings, stage.settings].some((values) => isShown(field, values as Values)),
  );
  const sections = [...new Set(inUse.map(({ section = GENERAL }) => section))];
  const parts = [
    ...sections.map((section, at) => ({
      id: section,
      label: t(`section.${section}`),
      content: (
        <Rules
          withPreset={at === 0}
          fields={settings.filter((field) => (field.section ?? GENERAL) === section)}
        />
      ),
    })),
    ...(sport.chains ? [{ id: 'stages', label: t('setup.stages'), content: <Stages /> }] : []),
    ...sport.records
      .filter((list) => !list.hidden && chain.some((member) => suits(list, member)))
      .map((list) => ({
        id: `list-${list.id}`,
        label: t(`record.${list.id}.title`),
        content: <Records list={list} />,
      })),
    { id: 'about', label: t('setup.about'), content: <Details /> },
    { id: 'paper', label: t('setup.paper'), content: <PageSetup /> },
    { id: 'competitions', label: t('setup.competitions'), content: <Competitions /> },
  ];

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.setup')}</h1>
        <span className="dim">{t('setup.storesItself')}</span>
      </div>
      <Problems problems={stage.problems} />
      <Parts title={t('step.setup')} parts={parts.map((part) => ({ ...part, frozen }))} />
    </div>
  );
}
