// The scoreboard's rarer calls and tools.

import type { ReactNode } from 'react';
import { askForm, ButtonMenu, Dialog, Menu, useAsk, useWords } from 'agon/sdk/ui';
import type { Mark } from '../../contest/board';
import type { Rules } from '../../contest/rules';
import { FORFEITS, SIDES, TECHNIQUES } from '../../contest/score';
import type { Press } from './Face';
import { Log } from './Log';

interface MoreProps {
  readonly press: Press;
  readonly means: (mark: Omit<Mark, 'at'>) => boolean;
  readonly marks: readonly Mark[];
  readonly rules: Rules;
}

export function CallMenus({ press, means, marks, rules }: MoreProps): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const item = (mark: Omit<Mark, 'at'>, label = t(`mark.${mark.type}`)): ReactNode => (
    <Menu.Item key={label} disabled={!means(mark)} onClick={() => press(mark)}>
      {label}
    </Menu.Item>
  );
  const setter = (type: 'setClock' | 'setHold'): ReactNode => (
    <Menu.Item
      disabled={!means({ type })}
      onClick={() =>
        void askForm(ask, {
          title: t(`mark.${type}`),
          action: t('action.apply'),
          fields: [{ name: 'clock', type: 'text', pattern: '(\\d\\d?[:.,])?\\d\\d?' }],
          async submit({ clock }) {
            const value = String(clock)
              .split(/\D/)
              .reduce((sum, part) => 60 * sum + Number(part), 0);
            if (!means({ type, value })) throw new Error(t('board.clockTooLong'));
            press({ type, value });
          },
        })
      }
    >
      {t(`mark.${type}`)}
    </Menu.Item>
  );
  const showLog = (): unknown =>
    ask((close) => (
      <Dialog title={t('board.log')} close={close}>
        <Log marks={marks} rules={rules} />
      </Dialog>
    ));
  return (
    <>
      {SIDES.map((side) => (
        <ButtonMenu key={side} label={t(`side.${side}`)}>
          {item({ type: 'hold', side })}
          {item({ type: 'hantei', side })}
          {item({ type: 'injuries', side })}
          <Menu.Divider />
          {FORFEITS.map((type) => item({ type, side }))}
          <Menu.Divider />
          {(['ippon', 'wazaAri', 'yuko', 'shido', 'injuries', 'hansoku'] as const)
            .filter((type) => means({ type, side, back: true }))
            .map((type) =>
              item(
                { type, side, back: true },
                t('mark.back', { mark: t(type === 'hansoku' ? 'board.forfeit' : `mark.${type}`) }),
              ),
            )}
        </ButtonMenu>
      ))}
      <ButtonMenu label={t('match.number')}>
        {item({ type: 'lastCall' })}
        {item({ type: 'clearHold' })}
        {rules.allowsDraw && item({ type: 'draw' })}
        {setter('setClock')}
        {setter('setHold')}
        <Menu.Label>{t('field.technique.label')}</Menu.Label>
        {TECHNIQUES.map((name, value) =>
          item({ type: 'technique', value }, t(`field.technique.options.${name}`)),
        )}
        <Menu.Divider />
        <Menu.Item onClick={() => void showLog()}>{t('board.log')}</Menu.Item>
        {item({ type: 'reset' })}
      </ButtonMenu>
    </>
  );
}
