// Going from result to result by keyboard: on to the next open one, or to one that is looked up.

import './results.css';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { matchesSearch } from '../../src/kernel/names';
import type { MatchView } from '../../src/kernel/views/round';
import { namesIn } from '../event/rounds';
import { SearchBox } from '../kit/controls';
import { useWords } from '../kit/words';

export type Move = 'up' | 'down' | 'onward';

export interface Walk {
  readonly search: string;
  readonly searchBox: ReactNode;
  readonly found: readonly MatchView[];
  readonly move: (from: HTMLInputElement, move: Move) => void;
}

const boxes = (): HTMLInputElement[] => [
  ...document.querySelectorAll<HTMLInputElement>('.result-box:not([hidden] *)'),
];
export const boxOf = (match?: MatchView): HTMLInputElement | null =>
  document.querySelector(`[data-match="${match?.id}"]`);

/** Digits mean a game's number; `#` and digits a start number; anything else a name. */
function isFound(match: MatchView, search: string): boolean {
  const [, sign, digits] = /^\s*(#?)(\d+)\s*$/.exec(search) ?? [];
  if (!digits) return matchesSearch(namesIn(match), search);
  return sign
    ? match.sides.some(({ seats }) => seats.some(({ number }) => number === Number(digits)))
    : match.number === Number(digits);
}

/** Starts in the first open box, or in that of `startAt`. */
export function useWalk(matches: readonly MatchView[], startAt?: string): Walk {
  const { t } = useWords();
  const [search, setSearch] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  const isEmpty = matches.length === 0;

  useEffect(() => {
    const wanted = boxes().find(({ dataset }) => dataset.match === startAt);
    (
      wanted ??
      boxes().find(({ dataset }) => dataset.open === 'true') ??
      searchBox.current
    )?.focus();
  }, [startAt, isEmpty]);

  /** After a game that was looked up, back to the search; otherwise on to the next open one. */
  const move = useCallback((from: HTMLInputElement, direction: Move): void => {
    const all = boxes();
    const at = all.indexOf(from);
    const searched = searchBox.current?.value !== '';
    if (direction !== 'onward')
      return (
        all[at + (direction === 'up' ? -1 : 1)] ?? (direction === 'up' ? searchBox.current : null)
      )?.focus();
    const next = searched
      ? undefined
      : [...all.slice(at + 1), ...all.slice(0, at)].find((box) => box.dataset.open === 'true');
    setSearch('');
    (next ?? searchBox.current)?.focus();
  }, []);

  const found = matches.filter((match) => isFound(match, search));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    // A game whose result is on its way to the server still counts as ready.
    const target =
      found.find((match) => match.ready && boxOf(match)?.ariaBusy !== 'true') ??
      (search || event.key !== 'Enter' ? found.find((match) => boxOf(match)) : undefined);
    if (target) boxOf(target)?.focus();
    else if (!search) document.querySelector<HTMLElement>('[data-next-step]')?.focus();
  };
  return {
    search,
    found,
    move,
    searchBox: (
      <SearchBox
        ref={searchBox}
        flex="1 1 150px"
        maw={260}
        placeholder={t('results.find')}
        value={search}
        onChange={setSearch}
        onKeyDown={onKeyDown}
      />
    ),
  };
}
