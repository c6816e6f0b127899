// The usual formulas.

import type { Preset } from 'agon/sdk';
import type { Fencing } from './fields';
import { POOLS, TABLEAU } from './settings';

const thenTableau = { format: POOLS, next: [{ format: TABLEAU }] };

export const presets: Preset<Fencing>[] = [
  { id: 'classic', ...thenTableau },
  {
    id: 'twoRounds',
    format: POOLS,
    next: [{ format: POOLS, settings: { combined: true } }, { format: TABLEAU }],
  },
  { id: 'm9', ...thenTableau, settings: { poolHits: 4, tableauHits: 6 } },
  { id: 'm13', ...thenTableau, settings: { poolHits: 4, tableauHits: 8 } },
  { id: 'tenHits', ...thenTableau, settings: { tableauHits: 10 } },
  { id: 'teams', ...thenTableau, settings: { teams: true, poolSize: 4, placement: 'third' } },
  {
    // FIE o.85 to o.87.
    id: 'worldCup',
    format: POOLS,
    settings: { separation: ['nation'], exempt: 16, qualifiedPercent: 80 },
    next: [
      { format: TABLEAU, settings: { exempt: 32, survivors: 32 } },
      { format: TABLEAU, settings: { exempt: 0, pairedLots: 16 } },
    ],
  },
];
