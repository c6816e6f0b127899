// The box for a team's next player: somebody from the rating list, or an unlicensed player by name.

import { useSuggestions, useWords } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';

interface PlayerSearchProps {
  readonly autoFocus: boolean;
  /** How many boards are still empty. */
  readonly free: number;
  readonly onChoose: (values: object) => Promise<unknown>;
  readonly onDone: () => void;
}

export function PlayerSearch({ autoFocus, free, onChoose, onDone }: PlayerSearchProps): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const underWay = useRef(0);
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (autoFocus) box.current?.focus();
  }, [autoFocus]);
  const name = typed.trim();
  const found = useSuggestions('people', name, { limit: 7 }).map(({ values }) => values);
  const options = name ? [...found, { name }] : [];

  const choose = async (values: object): Promise<void> => {
    setTyped('');
    setActive(0);
    if (free - ++underWay.current <= 0) onDone();
    if (!(await onChoose(values))) setTyped((now) => now || typed);
    underWay.current--;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowDown') setActive(Math.min(active + 1, options.length - 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else if (event.key === 'Escape') setTyped('');
    else if (event.key !== 'Enter') return;
    else if (name) void choose(options[active] ?? { name });
    else onDone();
    event.preventDefault();
  };

  return (
    <div className="search">
      <input
        name="player"
        role="combobox"
        autoComplete="off"
        ref={box}
        aria-expanded={options.length > 0}
        aria-label={t('teams.addPlayer')}
        placeholder={t('teams.addPlayer')}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div role="listbox" hidden={options.length === 0}>
        {options.map((values: Record<string, unknown>, at) => (
          <div
            key={at}
            role="option"
            aria-selected={at === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => void choose(values)}
          >
            <span className="name">
              {[values.name, values.firstName].filter(Boolean).join(' ')}
            </span>
            <small>
              {at < found.length
                ? [values.club, values.series, values.rating].filter(Boolean).join(' · ')
                : t('teams.unlicensed')}
            </small>
          </div>
        ))}
      </div>
    </div>
  );
}
