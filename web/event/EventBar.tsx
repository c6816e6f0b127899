import { Badge, Button } from '@mantine/core';
import {
  IconArchive,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconArrowRight,
  IconEye,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { UndoView } from '../../src/server/events/commands.controller';
import { formatDays } from '../../src/toolkit/translate';
import { useMay } from '../access/session';
import { api } from '../api/client';
import { useApi } from '../api/queries';
import { complain, inform } from '../kit/feedback';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { BarButton, TopBar } from '../shell/TopBar';
import { useCommands } from './commands';
import { useEvent } from './context';
import { nextStep } from './day';
import { allSent } from './send';

function UndoButtons(): ReactNode {
  const { t } = useWords();
  const { path } = useEvent();
  const { run } = useCommands();
  const targets = useApi<UndoView>(`${path}/undo`).data;
  const takeBack = async (which: keyof UndoView): Promise<void> => {
    // What is shown may be a moment old, and the key must mean the very last change.
    await allSent();
    const line = (await api<UndoView>('GET', `${path}/undo`))[which];
    const outcome = line && (await run('history.undo', { revision: line.revision }));
    inform(outcome?.summary ?? t(`history.nothingTo.${which}`));
  };
  const [undo, redo] = (['undo', 'redo'] as const).map(
    (which) => (): void => void takeBack(which).catch(complain),
  );
  useKeys({ 'Ctrl+Z': undo, 'Ctrl+Y': redo, 'Ctrl+Shift+Z': redo });
  const undoLabel = targets?.undo
    ? t('history.undoThis', { what: targets.undo.summary })
    : t('history.undo');
  return (
    <>
      <BarButton
        icon={IconArrowBackUp}
        label={undoLabel}
        disabled={!targets?.undo}
        onClick={undo}
      />
      <BarButton
        icon={IconArrowForwardUp}
        label={t('history.redo')}
        disabled={!targets?.redo}
        onClick={redo}
      />
    </>
  );
}

function NextButton(): ReactNode {
  const { t } = useWords();
  const { chain, stage, link } = useEvent();
  const navigate = useNavigate();
  const screen = useParams()['*'] ?? '';
  const next = nextStep(chain, stage, screen, t);
  useKeys({ 'Alt+N': () => document.querySelector<HTMLElement>('[data-next-step]')?.click() });
  return (
    next && (
      <Button
        data-next-step
        variant={screen.startsWith('print') ? 'light' : 'filled'}
        mr="xs"
        style={{ flex: 'none' }}
        rightSection={<IconArrowRight size={16} />}
        onClick={() => void navigate(link(next.screen, next.stageId))}
      >
        {next.label}
      </Button>
    )
  );
}

export function EventBar(): ReactNode {
  const { t, language } = useWords();
  const { details } = useEvent();
  const { fire } = useCommands();
  const [works, directs] = [useMay('desk'), useMay('director')];
  const screen = useParams()['*'] ?? '';
  const limit = !works
    ? 'role.onlyLooks'
    : !directs && /^(setup|draw|design)/.test(screen) && 'role.directorsScreen';
  const facts = [
    t('sport.name'),
    formatDays(language, details.date, details.endDate),
    details.place,
  ];
  return (
    <>
      <TopBar>
        <div className="event-title">
          <div className="strong">{details.name}</div>
          <div className="dim small">{facts.filter(Boolean).join(' · ')}</div>
        </div>
        {details.rehearsal && (
          <Badge variant="default" style={{ flex: 'none' }}>
            {t('event.rehearsal')}
          </Badge>
        )}
        <span className="spacer" />
        {works && <NextButton />}
        {works && <UndoButtons />}
      </TopBar>
      {limit && (
        <div className="problem notice banner">
          <IconEye size={17} />
          {t(limit)}
        </div>
      )}
      {details.shelf !== 'active' && (
        <div className="problem warning banner">
          <IconArchive size={17} />
          {t(`event.frozen.${details.shelf}`)}
          <Button
            variant="default"
            size="compact-sm"
            disabled={!directs}
            onClick={() => void fire('event.shelve', { shelf: 'active' })}
          >
            {t('home.reopen')}
          </Button>
        </div>
      )}
    </>
  );
}
