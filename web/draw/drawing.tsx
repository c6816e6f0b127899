// Starts a draw, and shows its progress with a way to cancel it.

import { Button, Group, Progress } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { api, newId } from '../api/client';
import { useLive } from '../api/live';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { complain } from '../kit/feedback';
import { useWords } from '../kit/words';

export interface Drawing {
  /** The running draw's command id. */
  readonly running: string | null;
  /** Resolves to whether a draw was made. */
  start(input: {
    rounds: readonly number[];
    entryIds?: readonly number[];
    replace?: boolean;
    seed?: unknown;
  }): Promise<boolean>;
}

export function useDrawing(): Drawing {
  const { stage } = useEvent();
  const { fire } = useCommands();
  const [running, setRunning] = useState<string | null>(null);
  return {
    running,
    async start(input) {
      const id = newId();
      setRunning(id);
      const outcome = await fire('draw', { stageId: stage.id, ...input }, { id });
      setRunning(null);
      return outcome !== null;
    },
  };
}

export function DrawProgress({ id }: { id: string }): ReactNode {
  const { t } = useWords();
  const { path } = useEvent();
  const fraction = useLive((live) => live.progress[id] ?? 0);
  return (
    <Group gap="sm" role="status">
      {t('draw.working')}
      <Progress w={180} value={5 + fraction * 95} animated aria-label={t('draw.working')} />
      <Button
        variant="default"
        size="compact-sm"
        onClick={() => void api('DELETE', `${path}/jobs/${id}`).catch(complain)}
      >
        {t('action.cancel')}
      </Button>
    </Group>
  );
}
