// Asks for one penalty: by its code, or as points with a reason in free words.

import { Dialog, matchesSearch, TextInput, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Penalty } from '../../rules/rule-set';
import type { TimesView } from '../../views/times';

interface Asking<Answer> {
  readonly title: string;
  readonly view: TimesView;
  readonly close: (answer?: Answer) => void;
}

const MOST_SHOWN = 7;

export function CodeDialog({ title, view: { catalogue }, close }: Asking<string>): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState('');
  const [, base, leg = ''] = /^(.*?)([#-]\d?)?$/.exec(text.trim())!;
  const exact = catalogue.filter(({ code }) => code.toLowerCase() === base.toLowerCase());
  const fitting = [
    ...new Set([
      ...exact,
      ...catalogue.filter((each) => matchesSearch(`${each.code} ${each.text}`, base)),
    ]),
  ];
  const chosen = exact.length > 0 || fitting.length === 1 ? fitting[0] : undefined;
  return (
    <Dialog
      title={title}
      close={close}
      action={t('action.add')}
      disabled={!chosen || leg.length === 1}
      onAction={() => close(chosen!.code + leg)}
    >
      <TextInput
        data-autofocus
        name="code"
        autoComplete="off"
        label={t('head.code')}
        description={t('times.codeHelp')}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="swim-codes">
        {fitting.slice(0, MOST_SHOWN).map((each) => (
          <button
            key={each.code}
            type="button"
            tabIndex={-1}
            className={`choice-row${each === chosen ? ' active' : ''}`}
            onClick={() => close(each.code + leg)}
          >
            <strong>{each.code}</strong>
            <span className="small spacer">{each.text}</span>
            <span>{each.worth}</span>
          </button>
        ))}
        {fitting.length === 0 && (
          <span className="dim">{t('penalty.unknown', { code: base })}</span>
        )}
      </div>
    </Dialog>
  );
}

export function PointsDialog({ title, view: { freeTexts }, close }: Asking<Penalty>): ReactNode {
  const { t } = useWords();
  const [points, setPoints] = useState('');
  const [text, setText] = useState('');
  return (
    <Dialog
      title={title}
      close={close}
      action={t('action.add')}
      disabled={!/^\d{1,4}$/.test(points)}
      onAction={() => close({ code: '', kind: 'points', points: Number(points), text })}
    >
      <TextInput
        data-autofocus
        name="points"
        autoComplete="off"
        inputMode="numeric"
        placeholder="50, 100, 200"
        label={t('field.penaltyPoints.label')}
        value={points}
        onChange={({ target }) => setPoints(target.value)}
      />
      <TextInput
        name="reason"
        list="swim-reasons"
        label={t('field.penaltyText.label')}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <datalist id="swim-reasons">
        {freeTexts.map((each) => (
          <option key={each.text} value={each.text} />
        ))}
      </datalist>
    </Dialog>
  );
}
