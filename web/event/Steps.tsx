import { Progress, Select } from '@mantine/core';
import {
  IconAdjustments,
  IconAlertTriangle,
  IconArrowsShuffle,
  IconCalendarTime,
  IconCheck,
  IconClipboardList,
  IconDeviceTv,
  IconFileText,
  IconHistory,
  IconLayoutGrid,
  IconListNumbers,
  IconPencil,
  IconPlug,
  IconPrinter,
  IconSettings,
  IconTable,
  IconTrophy,
  IconUsers,
} from '@tabler/icons-react';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, NavLink, useNavigate, useParams } from 'react-router';
import type { StageSummary } from '../../src/kernel/views/overview';
import { useDevicesState } from '../devices/status';
import { useHallState } from '../hall/status';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { usePrints } from '../print/documents';
import { competitionChoices, useEvent } from './context';
import { dueStep, STEPS, stepStates } from './day';
import type { Step, StepState } from './day';
import { Swatch } from './Swatch';

const ICONS: Record<Step, Icon> = {
  setup: IconSettings,
  entries: IconUsers,
  draw: IconArrowsShuffle,
  results: IconPencil,
  standings: IconListNumbers,
  print: IconPrinter,
};

/** A sport's own screens, by the step that they follow. */
const SCREEN_ICONS: Record<Step, Icon> = {
  setup: IconAdjustments,
  entries: IconClipboardList,
  draw: IconCalendarTime,
  results: IconTable,
  standings: IconTrophy,
  print: IconFileText,
};

function StepLink(props: {
  screen: string;
  label: string;
  icon: Icon;
  state?: StepState;
}): ReactNode {
  const { link } = useEvent();
  const { text, done, troubled } = props.state ?? {};
  const Mark = troubled ? IconAlertTriangle : done ? IconCheck : props.icon;
  return (
    <NavLink to={link(props.screen)} className="choice-row">
      <span className={troubled ? 'step-mark troubled' : done ? 'step-mark done' : 'step-mark'}>
        <Mark size={15} />
      </span>
      <span>
        <div className="strong">{props.label}</div>
        <div className="dim small step-state" title={text}>
          {text}
        </div>
      </span>
    </NavLink>
  );
}

function DevicesLink(): ReactNode {
  const { t } = useWords();
  return (
    <StepLink
      screen="devices"
      label={t('step.devices')}
      icon={IconPlug}
      state={useDevicesState()}
    />
  );
}

/** A stage of a chain. Only the open one shows its steps. */
function StageLink({ stage, screen }: { stage: StageSummary; screen: string }): ReactNode {
  const { t } = useWords();
  const { link, stage: open } = useEvent();
  const stays = screen === 'print' || (screen === 'standings' && stage.field !== null);
  const target = stays
    ? screen
    : stage.complete && stage.moves.length === 0
      ? 'results'
      : dueStep([stage], t).screen;
  return (
    <Link
      to={link(target, stage.id)}
      className="choice-row stage-row small strong"
      aria-current={stage.id === open.id}
    >
      <span className="spacer">{stage.name}</span>
      {stage.moves.length > 0 ? (
        <IconAlertTriangle size={14} color="var(--warn)" />
      ) : (
        stage.complete && <IconCheck size={14} />
      )}
    </Link>
  );
}

/** The left bar: the order of the day. */
export function Steps(): ReactNode {
  const { t } = useWords();
  const { details, sport, stage, stages, chain, link } = useEvent();
  const navigate = useNavigate();
  const screen = useParams()['*']?.split('/')[0] ?? '';
  const [system, competitions] = [
    t(`preset.${details.preset}.label`),
    competitionChoices(stages, t),
  ];
  const [first, own] = [chain[0], stage].map((which) =>
    stepStates(which, which.system ?? system, t),
  );
  const hall = useHallState();
  const outdated = usePrints(10_000).filter((print) => print.outdated).length;
  const states = {
    ...own,
    entries: first.entries,
    print: outdated
      ? { text: t('printed.count', { count: outdated }), done: false, troubled: true }
      : own.print,
    setup: own.setup.troubled ? own.setup : first.setup,
  };
  useKeys(
    Object.fromEntries(
      [...STEPS, ...(sport.stations ? ['stations'] : [])].map((step, at) => [
        `Alt+${at + 1}`,
        () => void navigate(link(step)),
      ]),
    ),
  );
  const step = (name: Step): ReactNode => (
    <>
      <StepLink screen={name} label={t(`step.${name}`)} icon={ICONS[name]} state={states[name]} />
      {stage.screens
        .filter(({ replaces, hidden, after = 'results' }) => !replaces && !hidden && after === name)
        .map(({ id }) => (
          <StepLink
            key={id}
            screen={`screens/${id}`}
            label={t(`screen.${id}`)}
            icon={SCREEN_ICONS[name]}
          />
        ))}
    </>
  );
  const turnTo = (competitionId: string | null): void => {
    const other = stages.filter((candidate) => String(candidate.competitionId) === competitionId);
    void navigate(link(screen, dueStep(other, t).stageId));
  };
  return (
    <nav className="steps" aria-label={t('day.title')}>
      {competitions.length > 1 && (
        <Select
          mb={8}
          aria-label={t('field.competition.label')}
          searchable={competitions.length > 12}
          leftSection={<Swatch stageId={stage.id} />}
          value={String(stage.competitionId)}
          data={competitions}
          onChange={turnTo}
        />
      )}
      {step('setup')}
      {step('entries')}
      {chain.map((member) => (
        <div key={member.id} className={chain.length > 1 ? 'stage-steps chained' : 'stage-steps'}>
          {chain.length > 1 && <StageLink stage={member} screen={screen} />}
          {member.id === stage.id && (
            <>
              {step('draw')}
              {sport.stations && (
                <StepLink screen="stations" label={t('section.stations')} icon={IconLayoutGrid} />
              )}
              {step('results')}

              {step('standings')}
            </>
          )}
        </div>
      ))}
      {step('print')}

      {sport.devices.length > 0 && <DevicesLink />}
      <StepLink screen="hall" label={t('step.hall')} icon={IconDeviceTv} state={hall} />
      <span className="spacer" />
      <StepLink screen="history" label={t('step.history')} icon={IconHistory} />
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
