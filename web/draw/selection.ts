import { useState } from 'react';
import { useKeys } from '../kit/keys';

/** The entries that are picked for a change by hand. */
export interface Selection {
  readonly ids: readonly number[];
  toggle(id: number): void;
  set(ids: readonly number[]): void;
}

export function useSelection(): Selection {
  const [ids, set] = useState<readonly number[]>([]);
  useKeys({ Escape: () => set([]) });
  return {
    ids,
    set,
    toggle: (id) => set(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]),
  };
}
