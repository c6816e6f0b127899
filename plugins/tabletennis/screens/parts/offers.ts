// The library of formulas outlasts a tournament: this browser keeps every one that it has seen saved.

import { fold } from 'agon/sdk/basics';
import { useCommands, useEvent, useKept } from 'agon/sdk/ui';
import { useEffect, useRef } from 'react';
import type { Offer } from '../../views/formula';

type Kept = Pick<Offer, 'name' | 'formula'>;

export interface Offers {
  /** The tournament's, then those from other tournaments. */
  readonly all: readonly Offer[];
  isRemovable(offer: Offer): boolean;
  remove(offer: Offer): Promise<void>;
}

const without = (kept: readonly Kept[], others: readonly Kept[]): Kept[] =>
  kept.filter(({ name }) => others.every((other) => fold(other.name) !== fold(name)));

export function useOffers(offers: readonly Offer[]): Offers {
  const { stage } = useEvent();
  const { fire } = useCommands();
  const [stored, keep] = useKept<Kept[]>('agon.tabletennis.formulas');
  const kept = stored ?? [];
  const saved = offers.flatMap(({ recordId, name, formula }) =>
    recordId ? { name, formula } : [],
  );
  const elsewhere = without(kept, saved).map((one) => ({ ...one, key: `kept ${one.name}` }));
  const seen = useRef('[]');
  useEffect(() => {
    const now = JSON.stringify(saved);
    if (now !== seen.current) keep([...without(kept, saved), ...saved]);
    seen.current = now;
  });
  return {
    all: [...offers, ...elsewhere],
    isRemovable: (offer) => offer.recordId !== undefined || !offers.includes(offer),
    async remove(offer) {
      const input = { stageId: stage.id, formulaId: offer.recordId };
      if (!offer.recordId || (await fire('tabletennis.removeFormula', input)))
        keep(without(kept, [offer]));
    },
  };
}
