// The ready rule sets. An event keeps its own copy, so a later edition changes no old result.

import type { Preset } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import { Rules } from '../settings';
import { DLRG_2026_INDIVIDUAL, DLRG_2026_TEAMS } from './dlrg-2026';
import { DLRG_2026_PENALTIES } from './dlrg-catalogue';
import { ilsPenalties } from './ils-catalogue';
import { AgeGroup, Discipline, MOST_MEMBERS } from './rule-set';

const dlrg = (teams: boolean): Rules => ({
  ...new Rules(),
  teams,
  ruleName: 'DLRG',
  ruleYear: 2026,
  ageGroups: teams ? DLRG_2026_TEAMS : DLRG_2026_INDIVIDUAL,
  penalties: DLRG_2026_PENALTIES,
});

function ils(venue: 'Pool' | 'Ocean', teams: boolean, names: string): Rules {
  const disciplines = names.split(', ').map((name): Discipline => ({
    ...new Discipline(),
    name,
    measure: venue === 'Pool' ? 'time' : 'place',
  }));
  const open: AgeGroup = {
    ...new AgeGroup(),
    name: 'Open',
    minMembers: 2,
    maxMembers: MOST_MEMBERS,
    choice: true,
    used: disciplines.length,
    most: disciplines.length,
    penaltyIsDQ: true,
    allRound: false,
    byDiscipline: true,
    order: 'times',
    rotate: false,
    disciplines,
  };
  return {
    ...new Rules(),
    teams,
    ruleName: `ILS ${venue}`,
    ruleYear: 2026,
    formula: 'places',
    femaleLabel: 'female',
    maleLabel: 'male',
    cprName: 'CPR',
    clubValue: 'disciplinePlaces',
    ageGroups: [open],
    penalties: ilsPenalties(venue),
  };
}

export const EDITIONS = {
  'dlrg-2026': dlrg(false),
  'dlrg-2026-teams': dlrg(true),
  'ils-pool': ils(
    'Pool',
    false,
    'Obstacle Swim, Manikin Carry, Rescue Medley, Super Lifesaver, Manikin Carry with Fins, Manikin Tow with Fins',
  ),
  'ils-pool-teams': ils('Pool', true, 'Line Throw, Manikin Relay, Obstacle Relay, Medley Relay'),
  'ils-pool-mixed': ils('Pool', true, 'Pool Lifesaver Relay'),
  'ils-ocean': ils(
    'Ocean',
    false,
    'Surf Race, Board Race, Surf Ski Race, Oceanman, Beach Flags, Beach Sprint',
  ),
  'ils-ocean-teams': ils(
    'Ocean',
    true,
    'Rescue Tube Rescue, Board Rescue, Oceanman Relay, Beach Sprint Relay',
  ),
  'ils-ocean-mixed': ils('Ocean', true, 'Ocean Lifesaver Relay'),
};
export type Edition = keyof typeof EDITIONS;

const ready = (id: Edition, lanes = 6): Preset<Lifesaving> => ({
  id,
  format: 'heats',
  settings: { ...EDITIONS[id], lanes },
});

const ilsMeet = (id: 'ils-pool' | 'ils-ocean', lanes: number): Preset<Lifesaving> => ({
  ...ready(id, lanes),
  id: `${id}-all`,
  competitions: [
    { name: 'Individual' },
    { name: 'Teams', settings: EDITIONS[`${id}-teams`] },
    { name: 'Mixed', settings: EDITIONS[`${id}-mixed`] },
  ],
});

export const presets: Preset<Lifesaving>[] = [
  ready('dlrg-2026'),
  ready('dlrg-2026-teams'),
  {
    ...ready('dlrg-2026'),
    id: 'dlrg-2026-both',
    competitions: [
      { name: 'Einzel' },
      { name: 'Mannschaft', settings: EDITIONS['dlrg-2026-teams'] },
    ],
  },
  ready('ils-pool', 8),
  ilsMeet('ils-pool', 8),
  ready('ils-ocean', 16),
  ilsMeet('ils-ocean', 16),
];
