// The rule books' values. A class may overwrite each.

import type { ProfileId, Settings } from '../settings';

/** In penalties and seconds, as the settings of the same names. */
export interface Profile {
  readonly knockDown: number;
  readonly disobediences: string;
  readonly timeStep: number;
  readonly timePenalty: number;
  readonly jumpOffTimePenalty: number;
  readonly correction: number;
  readonly tableCSeconds: number;
  /** In a second phase or a jump-off. */
  readonly laterTableCSeconds: number;
  /** The shortest course whose Table C limit is 180 s. */
  readonly longCourse: number;
  readonly countdown: number;
  readonly absentees: NonNullable<Settings['absentees']>;
}

const FEI: Profile = {
  knockDown: 4,
  disobediences: '4',
  timeStep: 1,
  timePenalty: 1,
  jumpOffTimePenalty: 1,
  correction: 6,
  tableCSeconds: 4,
  laterTableCSeconds: 3,
  longCourse: 600,
  countdown: 45,
  absentees: 'equal',
};

const DIFFERENCES: Record<ProfileId, (settings: Settings) => Partial<Profile>> = {
  fei: ({ indoors }) => ({ tableCSeconds: indoors ? 3 : 4 }),
  fei2021: () => ({ timeStep: 4, laterTableCSeconds: 4 }),
  // ÖTO §204, 207 and 217.
  austria: ({ fenceHeight }) => ({
    disobediences: fenceHeight < 115 ? '4 8' : '4',
    timePenalty: 0.25,
    longCourse: 601,
    absentees: 'behind',
  }),
  australia: ({ fenceHeight }) => ({ disobediences: fenceHeight <= 115 ? '4 8' : '4' }),
  ffe: ({ indoors }) => ({ disobediences: '4 4', tableCSeconds: indoors ? 3 : 4 }),
};

export function profileOf(settings: Settings): Profile {
  const book = { ...FEI, ...DIFFERENCES[settings.profile](settings) };
  return {
    knockDown: settings.knockDown ?? book.knockDown,
    disobediences: settings.disobediences || book.disobediences,
    timeStep: settings.timeStep ?? book.timeStep,
    timePenalty: settings.timePenalty ?? book.timePenalty,
    jumpOffTimePenalty: settings.jumpOffTimePenalty ?? book.jumpOffTimePenalty,
    correction: settings.correction ?? book.correction,
    tableCSeconds: settings.tableCSeconds ?? book.tableCSeconds,
    laterTableCSeconds: settings.tableCSeconds ?? book.laterTableCSeconds,
    longCourse: book.longCourse,
    countdown: settings.countdown ?? book.countdown,
    absentees: settings.absentees ?? book.absentees,
  };
}
