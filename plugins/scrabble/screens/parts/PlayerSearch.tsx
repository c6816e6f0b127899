// The box for a team's next player: somebody from the rating list, or an unlicensed player by name.

import { useSuggestions, useWords } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode, RefObject } from 'react';

type Values = Readonly<Record<string, unknown>>;

interface OptionsProps {
  /** Gets the options as they are shown. */
  readonly shownRef: RefObject<readonly Values[] | null>;
  readonly name: string;
  readonly active: number;
  readonly onChoose: (values: Values) => void;
}

/** Lives only while something is typed, so that one search's finds are never offered for the next. */
function Options({ shownRef, name, active, onChoose }: OptionsProps): ReactNode {
  const { t } = useWords();
  const found = useSuggestions('people', name, { limit: 7 }).map(({ values }) => values);
  const options: Values[] = [...found, { name }];
  useEffect(() => {
    shownRef.current = options;
  });
  return (
    <div role="listbox">
      {options.map((values, at) => (
        <div
          key={at}
          role="option"
          aria-selected={at === active}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onChoose(values)}
        >
          <span className="name">{[values.name, values.firstName].filter(Boolean).join(' ')}</span>
          <small>
            {at < found.length
              ? [values.club, values.series, values.rating].filter(Boolean).join(' · ')
              : t('teams.unlicensed')}
          </small>
        </div>
      ))}
    </div>
  );
}

interface PlayerSearchProps {
  readonly autoFocus: boolean;
  /** How many boards are still empty. */
  readonly free: number;
  readonly onChoose: (values: Values) => Promise<unknown>;
  readonly onDone: () => void;
}

export function PlayerSearch({ autoFocus, free, onChoose, onDone }: PlayerSearchProps): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const options = useRef<readonly Values[]>(null);
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (autoFocus) box.current?.focus();
  }, [autoFocus]);
  const name = typed.trim();

  const type = (text: string): void => {
    setTyped(text);
    setActive(0);
  };

  const choose = async (values: Values): Promise<void> => {
    type('');
    if (free === 1) onDone();
    if (!(await onChoose(values))) setTyped((now) => now || typed);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const last = (options.current?.length ?? 1) - 1;
    if (event.key === 'ArrowDown') setActive(Math.min(active + 1, last));
    else if (event.key === 'ArrowUp') setActive(active > 0 ? active - 1 : last);
    else if (event.key === 'Escape') type('');
    else if (event.key !== 'Enter') return;
    else if (name) void choose(options.current?.[active] ?? { name });
    else onDone();
    event.preventDefault();
  };

  return (
    <div className="search">
      <input
        ref={box}
        name="player"
        role="combobox"
        autoComplete="off"
        aria-expanded={name !== ''}
        aria-label={t('teams.addPlayer')}
        placeholder={t('teams.addPlayer')}
        value={typed}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
      />
      {name && (
        <Options
          shownRef={options}
          name={name}
          active={active}
          onChoose={(one) => void choose(one)}
        />
      )}
    </div>
  );
}
