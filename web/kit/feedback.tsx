// How the desk says that something is wrong, missing or on its way.

import { Center, Loader, Stack } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconAlertCircle, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Refusal } from '../../src/kernel/messages';
import type { Translate } from '../../src/kernel/messages';
import { problemViews } from '../../src/kernel/views/context';
import type { ProblemView } from '../../src/kernel/views/context';
import { ApiError } from '../api/client';

/** A problem in words. */
export type Remark = Pick<ProblemView, 'severity' | 'text' | 'field'>;

const ICONS = { error: IconAlertCircle, warning: IconAlertTriangle, notice: IconInfoCircle };

/** Errors, warnings and notices, one below the other. */
export function Problems({ problems }: { problems: readonly Remark[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Stack gap={6}>
      {problems.map(({ severity, text }, at) => {
        const Mark = ICONS[severity];
        return (
          <div
            key={at}
            className={`problem ${severity}`}
            role={severity === 'error' ? 'alert' : 'status'}
          >
            <Mark size={17} />
            <span>{text}</span>
          </div>
        );
      })}
    </Stack>
  );
}

/** What the server or the desk's own check refused, in words. */
export function remarksOf(thrown: unknown, t: Translate): readonly Remark[] {
  if (thrown instanceof Refusal) return problemViews(thrown.problems, t);
  const problems = thrown instanceof ApiError ? thrown.details.problems : undefined;
  return problems ?? [{ severity: 'error', text: (thrown as Error).message }];
}

/** Shows what went wrong in a corner of the screen. */
export function complain(thrown: unknown): void {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  notifications.show({
    color: 'red',
    icon: <IconAlertCircle size={18} />,
    message,
    autoClose: 12_000,
    withBorder: true,
  });
}

/** Shows a passing message at the foot of the left bar, where it hides no work. */
export function inform(message: string): void {
  notifications.show({
    message,
    role: 'status',
    position: 'bottom-left',
    autoClose: 5000,
    withBorder: true,
  });
}

interface EmptyProps {
  readonly icon: Icon;
  readonly title: string;
  readonly text?: string;
  readonly children?: ReactNode;
}

/** An empty screen says what to do. */
export function Empty({ icon: Mark, title, text, children }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      <Mark size={40} stroke={1.4} />
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children}
    </div>
  );
}

/** In place of something that has not arrived: why not, or that it is coming. */
export function Pending({ error }: { error?: Error | null }): ReactNode {
  if (error) return <Empty icon={IconAlertCircle} title={error.message} />;
  return (
    <Center h="100%" flex={1} p="xl">
      <Loader size="sm" />
    </Center>
  );
}
