import { Kbd, List, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../kit/dialogs';
import { optionalText, useWords } from '../kit/words';

const KEYS: Readonly<Record<string, readonly string[]>> = {
  steps: ['Alt+1', '…', 'Alt+6'],
  next: ['Alt+N'],
  rounds: ['Alt+←', 'Alt+→'],
  find: ['/'],
  store: ['Enter'],
  rows: ['↑', '↓'],
  drop: ['Esc'],
  edit: ['F2'],
  tick: ['␣'],
  undo: ['Ctrl+Z'],
  redo: ['Ctrl+Y'],
  help: ['?', 'F1'],
};

/** The order of the day, in the sport's own words where an event is open, and the keys. */
export function HelpDialog({ close }: { close: () => void }): ReactNode {
  const { t } = useWords();
  const steps = (prefix: string): string[] =>
    Array.from({ length: 20 }, (_, at) => optionalText(t, `${prefix}.${at + 1}`)).filter(Boolean);
  const guide = steps('guide').length > 0 ? steps('guide') : steps('help.day');
  return (
    <Dialog title={t('help.title')} close={close} size={940}>
      <SimpleGrid cols={2} spacing="xl">
        <List type="ordered" spacing={8} pr="md">
          {guide.map((text) => (
            <List.Item key={text}>{text}</List.Item>
          ))}
        </List>
        <table className="table" style={{ alignSelf: 'start' }}>
          <tbody>
            {Object.entries(KEYS).map(([action, keys]) => (
              <tr key={action}>
                <td className="tight">
                  {keys.map((key) =>
                    key === '…' ? (
                      ' … '
                    ) : (
                      <Kbd key={key} mr={3}>
                        {key === '␣' ? t('key.space') : key.replace('Ctrl', t('key.ctrl'))}
                      </Kbd>
                    ),
                  )}
                </td>
                <td>{t(`help.key.${action}`)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </SimpleGrid>
    </Dialog>
  );
}
