// Decision contests: a freshly drawn knockout among those whom a pool leaves level.

import { isReady, rank, refuse } from 'agon/sdk';
import type { EntryId, SportCommand } from 'agon/sdk';
import { contestsOf } from '../contest/contests';
import type { Editor, Judo } from '../fields';
import { systemOf } from '../systems/drawn';
import { hasTeams } from '../teams/classes';
import { storeSheet } from '../teams/commands';
import { sheetOf } from '../teams/match';
import { decidersOf, isSameSet, openTies, poolCriteria, poolsOf, tiesIn } from './pools';

export const drawDeciders: SportCommand<Judo, 'entries'> = {
  id: 'deciders',
  on: 'entries',
  hidden: true,
  run(editor, entrants) {
    const { stage } = editor;
    const ids = entrants.map(({ id }) => id);
    const { pool } =
      openTies(stage).find(({ tied }) => isSameSet(ids, tied)) ?? refuse('decision.notTied');
    const tie = contestsOf(stage).at(-1)!.number! + 1;
    const round = Math.max(...pool.contests.map((contest) => contest.round));
    const waiting: (EntryId | string)[] = editor.random.shuffle(ids);
    for (let number = tie; waiting.length > 1; number++) {
      const pair = waiting.splice(0, 2);
      editor.addMatch({
        round,
        number,
        group: pool.group,
        sides: pair.map((each) => (typeof each === 'string' ? [] : [each])),
        rules: pair.map((each) => (typeof each === 'string' ? each : null)),
        fields: { system: systemOf(stage), role: 'decider', tie },
      });
      // Of three, the third meets the first winner or, in Germany, the first loser.
      if (ids.length > 3) waiting.push(`W${number}`);
      else if (waiting.length > 0)
        waiting.unshift(`${stage.settings.loserFightsOn ? 'L' : 'W'}${number}`);
    }
  },
};

/** Takes away those whose tie a correction has undone, and draws the class of a team's. */
export function tendDeciders(editor: Editor): void {
  const { stage } = editor;
  const stale = poolsOf(stage)
    .filter(({ deciders }) => deciders.length > 0)
    .flatMap((pool) => {
      const before = tiesIn(rank(pool.members, poolCriteria(stage, () => pool).slice(0, -1)));
      return decidersOf(pool)
        .filter(({ tied }) => !pool.isComplete || !before.some((tie) => isSameSet(tied, tie.tied)))
        .flatMap(({ contests }) => contests);
    });
  for (const { id } of stale) editor.removeMatch(id);
  for (const match of hasTeams(stage) ? contestsOf(editor.stage) : []) {
    if (match.fields.role === 'decider' && isReady(match) && !match.partial)
      storeSheet(editor, match, sheetOf(editor.stage, match));
  }
}
