// Ready events. Those of fixed teams are set for doublettes.

import type { Preset } from 'agon/sdk';
import { KNOCKOUT, POOLS, ROUND_ROBIN } from './settings';
import type { Petanque } from './types';

const teams = { teamSize: 2 };
const thenKnockout = [{ format: KNOCKOUT }];

export const presets: Preset<Petanque>[] = [
  { id: 'supermelee', format: 'supermelee' },
  { id: 'supermelee-doublettes', format: 'supermelee', settings: { leftover: 'doublettes' } },
  { id: 'supermelee-triplettes', format: 'supermelee', settings: { leftover: 'triplettes' } },
  {
    id: 'supermelee-by-round',
    format: 'supermelee-by-round',
    settings: { leftover: 'doublettes' },
  },
  { id: 'swiss', format: 'swiss', settings: teams },
  { id: 'maastricht', format: 'swiss', next: thenKnockout, settings: { ...teams, band: 8 } },
  { id: 'formule-x', format: 'formule-x', settings: teams },
  { id: 'pools', format: POOLS, next: thenKnockout, settings: teams },
  { id: 'knockout', format: KNOCKOUT, settings: { ...teams, cascade: 'abc' } },
  { id: 'cascade', format: KNOCKOUT, settings: { ...teams, cascade: 'abcd' } },
  { id: 'round-robin', format: ROUND_ROBIN, settings: teams },
];
