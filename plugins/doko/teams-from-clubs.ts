// A team for each club, of those members who are in no team yet.

import { refuse } from 'agon/sdk';
import type { Entrant, SportCommand, StageView } from 'agon/sdk';
import type { Doko } from './fields';

const withoutTeam = ({ entrants }: StageView<Doko>): Entrant<Doko>[] =>
  entrants.filter(({ club, team }) => club && !team);

export const teamsFromClubs: SportCommand<Doko, 'stage'> = {
  id: 'teamsFromClubs',
  on: 'stage',
  offered: (stage) => withoutTeam(stage).length > 0,
  run(editor) {
    const without = withoutTeam(editor.stage);
    if (without.length === 0) refuse('teams.nobodyWithout');
    for (const { id, club } of without) editor.updateEntry(id, { team: club });
  },
};
