// A ride's start, finish and net time: typed, or picked from the impulses.

import { Button, Group, TextInput, useWords } from 'agon/sdk/ui';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Ride } from '../../rules/ride';
import {
  clockOf,
  hundredthsOf,
  isClock,
  readSeconds,
  secondsText,
  ticksOf,
} from '../../rules/time';
import type { Impulse } from '../../timing/signals';

type Translate = ReturnType<typeof useWords>['t'];

export type Typed = Readonly<Record<'start' | 'finish' | 'net', string>>;

export const typedOf = ({ start = '', finish = '', net }: Ride): Typed => ({
  start,
  finish,
  net: net === undefined ? '' : secondsText(net),
});

export function readClock(text: string, t: Translate): string | undefined {
  if (!text.trim()) return undefined;
  if (!isClock(text.trim())) throw new Error(t('ride.noClock', { text }));
  return clockOf(ticksOf(text.trim()));
}

export function readTyped(typed: Typed, t: Translate): Pick<Ride, 'start' | 'finish' | 'net'> {
  const net = typed.net.trim() ? readSeconds(typed.net) : undefined;
  if (net === null || net === 0) throw new Error(t('ride.noSeconds', { text: typed.net }));
  return { start: readClock(typed.start, t), finish: readClock(typed.finish, t), net };
}

export function impulseRemark({ kind, byHand, recalled }: Impulse, t: Translate): string {
  return [
    kind !== 'new' && t(`timing.kind.${kind}`),
    byHand && t('timing.byHand'),
    recalled && t('timing.recalled'),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The arrow keys go from button to button, as in a grid. */
function walk(event: KeyboardEvent<HTMLElement>): void {
  const button = event.target as HTMLElement;
  const [cell, row] = [button.closest('td'), button.closest('tr')];
  const rows = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling };
  const beside = { ArrowLeft: cell?.previousElementSibling, ArrowRight: cell?.nextElementSibling };
  const above = rows[event.key as keyof typeof rows];
  const next = beside[event.key as keyof typeof beside] ?? above?.children[cell?.cellIndex ?? 0];
  (next?.querySelector('button') ?? above?.querySelector('button'))?.focus();
  if (event.key.startsWith('Arrow')) event.preventDefault();
}

interface TimesProps {
  readonly typed: Typed;
  readonly impulses: readonly Impulse[];
  readonly onChange: (typed: Typed) => void;
}

export function Times({ typed, impulses, onChange }: TimesProps): ReactNode {
  const { t } = useWords();
  const pick = (field: keyof Typed, time: string): ReactNode => (
    <Button
      size="compact-xs"
      variant={typed[field] === time ? 'filled' : 'default'}
      aria-pressed={typed[field] === time}
      aria-label={`${t(`timing.${field}`)} ${time}`}
      onClick={({ currentTarget: { form } }) => {
        onChange({ ...typed, net: '', [field]: time });
        form?.querySelector<HTMLElement>(`[name=${field}]`)?.focus();
      }}
    >
      {t(`timing.${field}`)}
    </Button>
  );
  const toList = (event: KeyboardEvent<HTMLInputElement>, field: keyof Typed): void => {
    const buttons =
      event.currentTarget.form?.querySelectorAll<HTMLElement>('.jump-impulses button');
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    buttons?.[field === 'finish' ? 1 : 0]?.focus();
  };
  return (
    <>
      <Group grow gap="xs">
        {(['start', 'finish', 'net'] as const).map((field) => (
          <TextInput
            key={field}
            name={field}
            label={t(`timing.${field}`)}
            placeholder={field === 'net' ? '64.82' : '14:03:22.48'}
            value={typed[field]}
            autoComplete="off"
            data-autofocus={field === 'start' || undefined}
            onKeyDown={(event) => toList(event, field)}
            onChange={({ target }) => onChange({ ...typed, [field]: target.value })}
          />
        ))}
      </Group>
      <div className="dim small">
        {t(impulses.length > 0 ? 'timing.pickHelp' : 'timing.noImpulses')}
      </div>
      <div className="jump-impulses" onKeyDown={walk}>
        <table className="table follows">
          <tbody>
            {impulses.toReversed().map((impulse, at) => {
              const { channel, time } = impulse;
              return (
                <tr key={impulses.length - at}>
                  <td className="tight">
                    {channel !== undefined && t('timer.channel', { channel })}
                  </td>
                  <td className="tight strong">{time}</td>
                  <td className="dim small">{impulseRemark(impulse, t)}</td>
                  <td className="tight">
                    {channel === undefined
                      ? pick('net', secondsText(hundredthsOf(ticksOf(time))))
                      : pick('start', time)}
                  </td>
                  <td className="tight">{channel !== undefined && pick('finish', time)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
