// Asks for one penalty under its swim: by its code, or as points with a reason in free words.
// It is no dialog, because it must hold the focus before the next key is pressed.

import { matchesSearch } from 'agon/sdk/basics';
import { Button, TextInput, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Penalty } from '../../rules/rule-set';
import type { TimesView } from '../../views/times';

interface Asking<Answer> {
  readonly view: TimesView;
  readonly close: (answer?: Answer) => void;
}

interface PromptProps<Answer> extends Pick<Asking<Answer>, 'close'> {
  /** None while what is typed is no penalty yet. */
  readonly answer?: Answer;
  readonly children: ReactNode;
}

const MOST_SHOWN = 5;

function Prompt<Answer>({ answer, close, children }: PromptProps<Answer>): ReactNode {
  const { t } = useWords();
  return (
    <form
      className="swim-prompt"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onSubmit={(event) => {
        event.preventDefault();
        close(answer);
      }}
    >
      {children}
      <Button variant="default" onClick={() => close()}>
        {t('action.cancel')}
      </Button>
      <Button type="submit" disabled={!answer}>
        {t('action.add')}
      </Button>
    </form>
  );
}

export function CodePrompt({ view: { catalogue }, close }: Asking<string>): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState('');
  const [, base, leg = ''] = /^(.*?)([#-]\d?)?$/.exec(text.trim())!;
  const typed = base.toLowerCase();
  const exact = catalogue.filter(({ code }) => code.toLowerCase() === typed);
  const fitting = [
    ...new Set([
      ...exact,
      ...catalogue.filter(({ code }) => code.toLowerCase().startsWith(typed)),
      ...catalogue.filter((each) => matchesSearch(each.text, base)),
    ]),
  ];
  const chosen = exact.length > 0 || fitting.length === 1 ? fitting[0] : undefined;
  return (
    <>
      <Prompt close={close} answer={chosen && leg.length !== 1 ? chosen.code + leg : undefined}>
        <TextInput
          autoFocus
          className="spacer"
          name="code"
          autoComplete="off"
          label={t('times.codeHelp')}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </Prompt>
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
      {fitting.length === 0 && <p className="swim-bad">{t('penalty.unknown', { code: base })}</p>}
    </>
  );
}

export function PointsPrompt({ view: { freeTexts }, close }: Asking<Penalty>): ReactNode {
  const { t } = useWords();
  const [points, setPoints] = useState('');
  const [text, setText] = useState('');
  const penalty: Penalty = { code: '', kind: 'points', points: Number(points), text };
  return (
    <Prompt close={close} answer={/^\d{1,4}$/.test(points) ? penalty : undefined}>
      <TextInput
        autoFocus
        w={130}
        name="points"
        autoComplete="off"
        inputMode="numeric"
        placeholder="50, 100, 200"
        label={t('field.penaltyPoints.label')}
        value={points}
        onChange={({ target }) => setPoints(target.value)}
      />
      <TextInput
        className="spacer"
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
    </Prompt>
  );
}
