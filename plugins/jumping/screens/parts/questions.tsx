// The dialogs of the timing console. The clock runs on behind them.

import { askForm, Dialog, useAsk, useScreenView, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { starterIn } from '../../boards/showing';
import { REASONS } from '../../rules/ride';
import type { Leg, Reason, Ride } from '../../rules/ride';
import { isImpulse } from '../../timing/signals';
import type { TimingView } from '../../views/desk';
import { useJumping } from './commands';
import { Form } from './Form';
import { useLog } from './log';
import { Names } from './Names';
import type { Operator } from './operator';
import { Links, SetupFile, SetupRows } from './Setup';
import { readTyped, Times, typedOf } from './Times';

interface Closes {
  readonly close: () => void;
}

function History({
  arena,
  ride,
  phase,
  close,
}: Closes & { arena: number; ride: Ride; phase: number }): ReactNode {
  const { t } = useWords();
  const { signals, press } = useLog(arena);
  const [typed, setTyped] = useState(typedOf(ride));
  const submit = (): void => {
    const { start, finish, net = 0 } = readTyped(typed, t);
    const changed = {
      start: start === ride.start ? undefined : start,
      finish: finish === ride.finish ? undefined : finish,
    };
    if (finish && !start && !net) throw new Error(t('ride.noTime'));
    press({ type: 'times', phase, ...changed, net });
  };
  return (
    <Form title={t('key.history')} size={620} close={close} submit={submit}>
      <Times typed={typed} impulses={signals.filter(isImpulse).slice(-80)} onChange={setTyped} />
    </Form>
  );
}

function Grounds({ close }: { close: (reason?: Reason) => void }): ReactNode {
  const { t } = useWords();
  return (
    <Dialog title={t('field.outcome.options.EL')} size={360} close={close}>
      <div onKeyDown={({ key }) => REASONS[Number(key) - 1] && close(REASONS[Number(key) - 1])}>
        {REASONS.map((reason, at) => (
          <button
            key={reason}
            type="button"
            className="choice-row"
            data-autofocus={at === 0 || undefined}
            onClick={() => close(reason)}
          >
            <kbd className="jump-kbd">{at + 1}</kbd> {t(`field.ground.options.${reason}`)}
          </button>
        ))}
      </div>
    </Dialog>
  );
}

function Settings({ close }: Closes): ReactNode {
  const { t } = useWords();
  const view = useScreenView<TimingView>('timing', {});
  return (
    <Dialog title={t('key.setup')} size={820} close={close}>
      {view && (
        <>
          <Links arena={view.setup.arena} close={() => close()} />
          <SetupRows view={view} part="timer" />
          <SetupRows view={view} part="boards" />
          <SetupFile view={view} />
        </>
      )}
    </Dialog>
  );
}

/** The jury's time allowed for a round. */
export function useAllowing(): (leg: Leg, name: string) => void {
  const { t } = useWords();
  const ask = useAsk();
  const { run } = useJumping();
  return ({ round, allowed }, name) =>
    void askForm(ask, {
      title: `${name} · ${t('command.allow.label')}`,
      help: t('timing.allowHelp', { seconds: (allowed ?? 0) / 100 }),
      action: t('action.apply'),
      fields: [
        { name: 'seconds', key: 'newAllowed', type: 'int', min: 5, max: 999, optional: true },
      ],
      submit: (values) => run('allow', { round, ...values }),
    });
}

type Question = 'choose' | 'history' | 'eliminate' | 'setup' | 'enter' | 'change';

export function useQuestions(
  { sheet, setup }: TimingView,
  operator: Operator,
  phase: number,
): Record<Question, () => void> {
  const { t } = useWords();
  const ask = useAsk();
  const jumping = useJumping();
  const { run, press, call } = operator;

  /** While the clock runs, it says that another pair is on the course than was called. */
  const choose = async ({ number }: { number?: unknown }): Promise<void> => {
    const starter = sheet.starters.find((one) => one.number === String(number));
    if (!starter) throw new Error(t('timing.noNumber', { number: String(number) }));
    const { entryId, rides } = starter;
    const turn = sheet.waiting.find((one) => one.entryId === entryId);
    const isOn = run?.state === 'running' || run?.state === 'paused';
    if (isOn && run.phase === 0 && turn?.round === run.call.round)
      return press({ type: 'rider', entryId });
    const last = sheet.legs[Math.max(0, rides.findLastIndex(Boolean))];
    const again = { entryId, round: last.role === 'phase' ? 1 : last.round };
    const isWanted =
      turn ??
      (await ask<true>((close) => (
        <Dialog
          title={t('key.choose')}
          close={close}
          action={t('timing.rideAgain')}
          onAction={() => close(true)}
          focus="cancel"
        >
          {t('timing.hasRidden', { name: `${starter.number} ${starter.horse}` })}
        </Dialog>
      )));
    if (isWanted) call(turn ?? again);
  };

  const change = async (entryId: number, names: object): Promise<void> => {
    const outcome = await jumping.run('change', { entryIds: [entryId], ...names });
    const successor = outcome?.changes.find(
      ({ table, id }) => table === 'entries' && id !== entryId,
    );
    if (successor) press({ type: 'rider', entryId: successor.id });
  };

  const pair = run && starterIn(sheet, run.entryId);
  return {
    choose: () =>
      void askForm(ask, {
        title: t('key.choose'),
        action: t('action.apply'),
        fields: [{ name: 'number', type: 'int', min: 1 }],
        submit: choose,
      }),
    history: () =>
      run &&
      void ask((close) => (
        <History arena={setup.arena} ride={run.ride(phase)} phase={phase} close={close} />
      )),
    eliminate: () =>
      run &&
      void ask<Reason>((close) => <Grounds close={close} />).then(
        (reason) => reason && press({ type: 'status', phase, status: 'EL', reason }),
      ),
    setup: () => void ask((close) => <Settings close={close} />),
    enter: () =>
      void ask((close) => <Names close={close} submit={(names) => jumping.run('enter', names)} />),
    change: () =>
      pair &&
      void ask((close) => (
        <Names pair={pair} close={close} submit={(names) => change(pair.entryId, names)} />
      )),
  };
}
