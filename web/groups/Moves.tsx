// After a correction to an earlier stage: who would stand elsewhere, and what to do about it.

import { Button, Group } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useDrawing } from '../draw/drawing';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { useWords } from '../kit/words';

/** Says who is now due in a stage otherwise than at its draw, and offers what to do. */
export function Moves(): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const drawing = useDrawing();
  if (stage.moves.length === 0) return null;
  return (
    <div className="problem warning" role="status">
      <IconAlertTriangle size={17} />
      <div className="spacer" style={{ maxHeight: 130, overflow: 'auto' }}>
        <strong>{t('stage.movesTitle')}</strong>
        <div style={{ columnWidth: '260px' }}>
          {stage.moves.map((move, at) => (
            <div key={at}>{move}</div>
          ))}
        </div>
      </div>
      <Group gap="xs" align="start" wrap="nowrap">
        <Button variant="default" onClick={() => void fire('stage.keep', { stageId: stage.id })}>
          {t('stage.keep')}
        </Button>
        <Button
          loading={drawing.running !== null}
          onClick={() => void drawing.start({ rounds: [1], replace: true })}
        >
          {t('stage.rebuild')}
        </Button>
      </Group>
    </div>
  );
}
