import { Progress, Select } from '@mantine/core';
import {
  IconAlertTriangle,
  IconArrowsShuffle,
  IconCheck,
  IconHistory,
  IconListNumbers,
  IconPencil,
  IconPrinter,
  IconSettings,
  IconUsers,
} from '@tabler/icons-react';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink, useNavigate, useParams } from 'react-router';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { useEvent } from './context';
import { STEPS, stepStates } from './day';
import type { Step } from './day';

const ICONS: Record<Step, Icon> = {
  setup: IconSettings,
  entries: IconUsers,
  draw: IconArrowsShuffle,
  results: IconPencil,
  standings: IconListNumbers,
  print: IconPrinter,
};

/** The left bar: the order of the day. */
export function Steps(): ReactNode {
  const { t } = useWords();
  const { id, details, stage, stages, link } = useEvent();
  const navigate = useNavigate();
  const screen = useParams()['*']?.split('/')[0];
  const states = stepStates(stage, t(`preset.${details.preset}.label`), t);
  useKeys(
    Object.fromEntries(STEPS.map((step, at) => [`Alt+${at + 1}`, () => void navigate(link(step))])),
  );
  return (
    <nav className="steps" aria-label={t('day.title')}>
      {stages.length > 1 && (
        <Select
          mb={8}
          aria-label={t('field.competition.label')}
          searchable={stages.length > 12}
          value={String(stage.id)}
          data={stages.map((other) => ({
            value: String(other.id),
            label: other.competition || t('competition.unnamed'),
          }))}
          onChange={(next) => void navigate(`/events/${id}/${next}/${screen}`)}
        />
      )}
      {STEPS.map((step) => {
        const { text, done, troubled } = states[step];
        const Mark = troubled ? IconAlertTriangle : done ? IconCheck : ICONS[step];
        return (
          <NavLink key={step} to={link(step)} className="choice-row">
            <span className={done ? 'step-mark done' : 'step-mark'}>
              <Mark size={15} />
            </span>
            <span>
              <div className="strong">{t(`step.${step}`)}</div>
              <div className="dim small step-state" title={text}>
                {text}
              </div>
            </span>
          </NavLink>
        );
      })}
      <span className="spacer" />
      <NavLink to={link('history')} className="choice-row">
        <span className="step-mark">
          <IconHistory size={15} />
        </span>
        <span className="strong">{t('step.history')}</span>
      </NavLink>
      <div className="dim small" style={{ padding: '6px 10px 0' }}>
        {t('day.progress', { percent: stage.progress })}
        <Progress
          value={stage.progress}
          size="sm"
          mt={4}
          aria-label={t('day.progress', { percent: stage.progress })}
        />
      </div>
    </nav>
  );
}
