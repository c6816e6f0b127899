// The three systems, each as its differences from the McMahon defaults.

import type { Preset } from 'agon/sdk';
import type { Go } from './fields';
import type { Settings } from './settings';

const byWins: Partial<Settings> = {
  genMMBar: '9D',
  genMMFloor: '30K',
  byeChoice: 'lowestScore',
  paiSeNbWinsThresholdActive: true,
};

export const presets: Preset<Go>[] = [
  { id: 'mcmahon', format: 'weighted' },
  {
    id: 'swiss',
    format: 'weighted',
    settings: {
      ...byWins,
      criteria: ['NBW', 'SOSW', 'SOSOSW'],
      hdBasedOnMMS: false,
      hdNoHdRankThreshold: '30K',
      hdCorrection: 0,
      hdCeiling: 0,
      paiMaSeedSystem1: 'SPLITANDSLIP',
      paiMaAdditionalPlacementCritSystem2: 'Rating',
      paiSeRankThreshold: '30K',
      paiSeAvoidSameGeo: 0,
      paiSePreferMMSDiffRatherThanSameCountry: 0,
      paiSePreferMMSDiffRatherThanSameClub: 0,
    },
  },
  {
    id: 'categories',
    format: 'weighted',
    settings: {
      ...byWins,
      criteria: ['CAT', 'NBW', 'EXT', 'EXR'],
      categoryLimits: ['1D', '5K'],
      hdNoHdRankThreshold: '9D',
      paiMaAvoidMixingCategories: 2e13,
      paiMaSeedSystem2: 'SPLITANDFOLD',
      paiSeMinimizeHandicap: 2e13,
      paiSeAvoidSameGeo: 2e13,
    },
  },
];
