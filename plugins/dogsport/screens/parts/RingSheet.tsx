// One team's sheet on a phone: its exercises or signs, and keys for the one that is being judged.

import { Button, Select, TextInput, useWords } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { RingTeam, RingView } from '../../views/ring';
import { pressed, totalOf } from './ring-draft';
import type { Draft } from './ring-draft';

interface DraftProps {
  readonly view: RingView;
  readonly draft: Draft;
  readonly change: (draft: Draft) => void;
}

function Outcome({ view, draft, change }: DraftProps): ReactNode {
  const { t } = useWords();
  const { status, reason, yellow = 0, red, fouled } = draft.outcome;
  const set = (patch: Draft['outcome']): void =>
    change({ ...draft, outcome: { ...draft.outcome, ...patch } });
  const chip = (label: string, isOn: boolean | undefined, patch: Draft['outcome']): ReactNode => (
    <Button
      key={label}
      variant={isOn ? 'filled' : 'default'}
      aria-pressed={!!isOn}
      onClick={() => set(patch)}
    >
      {label}
    </Button>
  );
  return (
    <div className="dog-outcome">
      {view.statuses.map((each) =>
        chip(t(`field.outcome.options.${each}`), status === each, {
          status: status === each ? undefined : each,
          reason: '',
        }),
      )}
      {view.cards &&
        chip(t('remark.yellow', { count: yellow || 1 }), yellow > 0, { yellow: (yellow + 1) % 3 })}
      {view.cards && chip(t('field.red.label'), red, { red: !red })}
      {view.fouling && chip(t('field.fouled.label'), fouled, { fouled: !fouled })}
      {status === 'dis' && view.reasons.length > 0 && (
        <Select
          w="100%"
          label={t('field.disReason.label')}
          data={[...new Set(view.reasons)]}
          value={reason || null}
          onChange={(chosen) => set({ reason: chosen ?? '' })}
        />
      )}
    </div>
  );
}

interface RingSheetProps extends DraftProps {
  readonly team: RingTeam;
  readonly send: () => void;
  readonly close: () => void;
}

export function RingSheet({ team, send, close, ...props }: RingSheetProps): ReactNode {
  const { view, draft, change } = props;
  const { t, language } = useWords();
  const { parts, discipline } = view;
  const isMarked = discipline === 'obedience';
  const firstOpen = parts.findIndex(({ id }) => !isMarked || draft.values[id] === undefined);
  const [chosen, choose] = useState(Math.max(0, firstOpen));
  const at = Math.min(chosen, parts.length - 1);
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => void current.current?.scrollIntoView({ block: 'center' }), [at]);
  const sign = { obedience: '', rally: '−', hoopers: '+' }[discipline];
  const press = (key: number | null): void => {
    change(pressed(draft, parts[at], key));
    if (isMarked && key !== null) choose(at + 1);
  };
  return (
    <>
      <header>
        <Button variant="default" px="sm" aria-label={t('ring.back')} onClick={close}>
          ←
        </Button>
        <div className="spacer">
          <strong>
            {team.number} {team.handler}
          </strong>
          <div className="dim small">{team.dog}</div>
        </div>
        <output>{totalOf(view, draft).toLocaleString(language)}</output>
      </header>
      <div className="dog-list">
        {parts.map(({ id, label }, place) => (
          <button
            key={id}
            ref={place === at ? current : undefined}
            type="button"
            className="plain"
            aria-current={place === at}
            onClick={() => choose(place)}
          >
            <span className="dim">{parts.length > 1 && (isMarked ? place + 1 : id)}</span>
            <span className="spacer">{label}</span>
            <strong>
              {draft.values[id] !== undefined && discipline === 'rally' && sign}
              {draft.values[id]?.toLocaleString(language)}
            </strong>
          </button>
        ))}
        <Outcome {...props} />
      </div>
      <div className={`dog-keys ${discipline}`}>
        {view.keys.map((key) => (
          <Button key={key} variant="default" onClick={() => press(key)}>
            {sign}
            {key.toLocaleString(language)}
          </Button>
        ))}
        {view.timeBox && (
          <Button variant="light" className="dog-wide" onClick={() => choose(at + 1)}>
            {t('ring.nextSign')}
          </Button>
        )}
      </div>
      <footer>
        <Button variant="default" px="sm" aria-label={t('ring.clear')} onClick={() => press(null)}>
          ⌫
        </Button>
        {view.timeBox && (
          <TextInput
            w={110}
            size="md"
            inputMode="numeric"
            aria-label={t('head.time')}
            placeholder={t('ring.time')}
            value={draft.time}
            onChange={({ target }) => change({ ...draft, time: target.value })}
          />
        )}
        <Button className="spacer" onClick={send}>
          {t('ring.send')}
        </Button>
      </footer>
    </>
  );
}
