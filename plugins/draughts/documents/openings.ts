// The drawn opening with its diagram.

import type { TemplateDocument } from 'agon/sdk';
import { shownBallots } from '../ballot/ballot';
import { hasBallot } from '../ballot/tables';
import type { Draughts } from '../fields';
import { starNote } from './parts';

export const openingDocument: TemplateDocument<Draughts> = {
  id: 'opening',
  scope: 'round',
  public: 'start',
  template: 'opening',
  offered: hasBallot,
  model({ stage, round, t }) {
    const ballots = shownBallots(stage, round, t);
    const byBoard = ballots.some(({ players }) => players);
    return {
      ballots,
      alone: ballots.length === 1,
      notes: byBoard ? starNote(stage.round(round).games, t) : [],
      files: [...'abcdefgh'],
      ranks: [...'87654321'],
    };
  },
};
