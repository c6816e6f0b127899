// The openings drawn for a round, and how many remain.

import { isOpen } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import { ballotsOf, shownBallots } from '../ballot/ballot';
import type { ShownBallot } from '../ballot/ballot';
import { hasBallot, openingsOf } from '../ballot/tables';
import type { Draughts } from '../fields';
import { chooseRound } from './rounds';
import type { RoundChoice } from './rounds';
import { lastDrawn } from '../fields';

export interface BallotView extends RoundChoice {
  readonly isOn: boolean;
  readonly perBoard: boolean;
  readonly size: number;
  readonly left: number;
  readonly ballots: readonly ShownBallot[];
}

export const ballotScreen: SportScreen<Draughts> = {
  id: 'ballot',
  after: 'draw',
  appliesTo: ({ settings }) => settings.variant !== 'international',
  view(stage, t, query): BallotView {
    const drawn = lastDrawn(stage);
    const current = stage.rounds.find(({ games }) => games.some(isOpen))?.number ?? drawn + 1;
    const planned = stage.format === 'swiss' ? stage.settings.rounds : drawn;
    const choice = chooseRound(planned, query.round, Math.max(1, Math.min(current, planned)));
    const used = new Set(ballotsOf(stage).map(({ fields }) => fields.code));
    const openings = openingsOf(stage);
    return {
      ...choice,
      isOn: hasBallot(stage),
      perBoard: stage.settings.ballotPerBoard,
      size: openings.length,
      left: openings.filter(({ code }) => !used.has(code)).length,
      ballots: shownBallots(stage, choice.round, t),
    };
  },
};
