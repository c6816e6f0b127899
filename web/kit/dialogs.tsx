// Dialogs as promises: `await ask(...)` gives what the dialog was closed with.

import { Button, Group, Modal, Stack } from '@mantine/core';
import { createContext, Fragment, useCallback, useContext, useState } from 'react';
import type { ReactNode } from 'react';
import { useWords } from './words';

/** Closing with nothing is cancelling. */
export type Close<Answer> = (answer?: Answer) => void;
export type Ask = <Answer = true>(
  render: (close: Close<Answer>) => ReactNode,
) => Promise<Answer | undefined>;

const AskContext = createContext<Ask | null>(null);
const OnTop = createContext(true);

/** Opens a dialog, and resolves to what it was closed with. */
export function useAsk(): Ask {
  return useContext(AskContext)!;
}

const MENU_CLOSES_MS = 60;
let lastKey = 0;

/** Dialogs see the contexts around the nearest host, such as the open event. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState<{ key: number; node: ReactNode }[]>([]);
  const ask: Ask = useCallback(async (render) => {
    // A closing menu hands the focus back to its button a moment later: let it, then take it.
    if (document.querySelector('[role=menu]'))
      await new Promise((go) => setTimeout(go, MENU_CLOSES_MS));
    const key = ++lastKey;
    const focused = document.activeElement as HTMLElement | null;
    return new Promise((resolve) => {
      const node = render((answer) => {
        setOpen((dialogs) => dialogs.filter((dialog) => dialog.key !== key));
        setTimeout(() => {
          focused?.focus();
          resolve(answer);
        });
      });
      setOpen((dialogs) => [...dialogs, { key, node }]);
    });
  }, []);
  return (
    <AskContext value={ask}>
      {children}
      {open.map(({ key, node }, at) => (
        <Fragment key={key}>
          <OnTop value={at === open.length - 1}>{node}</OnTop>
        </Fragment>
      ))}
    </AskContext>
  );
}

interface DialogProps {
  readonly title: string;
  readonly close: () => void;
  readonly size?: number | string;
  /** The main button; without one the dialog only informs. */
  readonly action?: string;
  readonly onAction?: () => void;
  readonly cancel?: string;
  readonly danger?: boolean;
  readonly busy?: boolean;
  readonly disabled?: boolean;
  /** Where the dialog has nothing to type: which button Enter presses. */
  readonly focus?: 'action' | 'cancel';
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

/** A dialog with the desk's buttons and keys. Open it with `useAsk`. */
export function Dialog(props: DialogProps): ReactNode {
  const {
    title,
    close,
    size = 480,
    action,
    onAction,
    danger,
    busy,
    disabled,
    focus,
    children,
  } = props;
  const { t } = useWords();
  const onTop = useContext(OnTop);
  return (
    <Modal
      opened
      title={title}
      size={size}
      onClose={() => close()}
      closeOnEscape={onTop}
      closeOnClickOutside={!action}
      trapFocus={onTop}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': t('action.close') }}
    >
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!busy && !disabled) onAction?.();
        }}
      >
        <Stack gap="sm">
          {children}
          {action && (
            <Group gap="xs" className="dialog-actions">
              {props.aside}
              <span className="spacer" />
              <Button
                variant="default"
                onClick={() => close()}
                data-autofocus={focus === 'cancel' || undefined}
              >
                {props.cancel ?? t('action.cancel')}
              </Button>
              <Button
                type="submit"
                color={danger ? 'red.9' : undefined}
                loading={busy}
                disabled={disabled}
                data-autofocus={focus === 'action' || undefined}
              >
                {action}
              </Button>
            </Group>
          )}
        </Stack>
      </form>
    </Modal>
  );
}

/** Asks before something that cannot be undone. */
export async function confirmDanger(
  ask: Ask,
  title: string,
  body: ReactNode,
  action: string,
): Promise<boolean> {
  const answer = await ask((close) => (
    <Dialog
      title={title}
      close={close}
      action={action}
      onAction={() => close(true)}
      danger
      focus="cancel"
    >
      <div>{body}</div>
    </Dialog>
  ));
  return answer === true;
}
