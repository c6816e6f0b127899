// Finds a runner by bib or by part of the name.

import { TextInput, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { RunnerLine } from '../../views/runners';

export function matching<Line extends RunnerLine>(runners: readonly Line[], text: string): Line[] {
  const wanted = text.trim().toLowerCase();
  const exact = runners.filter(({ bib, card }) => [String(bib), String(card)].includes(wanted));
  if (exact.length > 0 || /^\d+$/.test(wanted)) return exact;
  return runners.filter(({ name, club, category }) =>
    `${name} ${club} ${category}`.toLowerCase().includes(wanted),
  );
}

interface RunnerBoxProps {
  readonly name: string;
  readonly runners: readonly RunnerLine[];
  readonly onPick: (runner: RunnerLine) => void;
}

export function RunnerBox({ name, runners, onPick }: RunnerBoxProps): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState('');
  const found = text.trim() ? matching(runners, text) : [];
  const [first] = found;
  let hint = text.trim() ? t('readout.matches', { count: found.length }) : '';
  if (found.length === 1) hint = `↵ ${first.bib ?? ''} ${first.name} · ${first.category}`;
  return (
    <div className="ardf-row">
      <TextInput
        w={160}
        name={name}
        autoComplete="off"
        placeholder={t('readout.bibOrName')}
        aria-label={t('readout.bibOrName')}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && found.length === 1 && onPick(first)}
      />
      <span className="small">{hint}</span>
    </div>
  );
}
