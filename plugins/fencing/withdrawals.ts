// Withdrawal and exclusion (the black card), and taking either back.

import { Choice, Int, isOpen, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { fencersOf } from './bout';
import type { Competitor, Fencing } from './fields';
import { MOST_HITS, POOLS, TABLEAU } from './settings';

type Leaving = 'withdrawn' | 'disqualified';

/** In a pool it voids all the fencer's bouts; in a tableau it loses the next one. */
function leave(editor: StageEditor<Fencing>, { id, name }: Competitor, status: Leaving): void {
  const bouts = editor.stage.matchesOf(id);
  if (bouts.length === 0) refuse('leave.notInStage', { name });
  const next = bouts.find(isOpen)?.round ?? bouts[bouts.length - 1].round + 1;
  editor.leave(id, status, editor.stage.format === POOLS ? 1 : next);
}

const leaving = (id: string, status: Leaving): SportCommand<Fencing, 'entries'> => ({
  id,
  on: 'entries',
  run: (editor, entrants) => entrants.forEach((entrant) => leave(editor, entrant, status)),
});

const reinstate: SportCommand<Fencing, 'entries'> = {
  id: 'reinstate',
  on: 'entries',
  run(editor, entrants) {
    for (const { id, leftInRound, leftInStage } of entrants) {
      const there = editor.stage.stages.find((stage) => stage.id === leftInStage);
      const givenUp =
        there?.format === TABLEAU && there.matchesOf(id).find(({ round }) => round === leftInRound);
      if (givenUp && givenUp.result) editor.updateMatch(givenUp.id, { result: null });
      editor.updateEntry(id, { status: 'active' });
    }
  },
};

class Stoppage {
  @Choice(['upper', 'lower']) who: 'upper' | 'lower' = 'upper';
  @Choice(['withdrawn', 'disqualified']) cause: Leaving = 'withdrawn';
  @Int({ min: 0, max: MOST_HITS, optional: true }) upperHits?: number;
  @Int({ min: 0, max: MOST_HITS, optional: true }) lowerHits?: number;
}

/** The opponent wins. The hits at that moment may be recorded. */
const stopBout: SportCommand<Fencing, 'match', Stoppage> = {
  id: 'stopBout',
  on: 'match',
  formats: [TABLEAU],
  input: Stoppage,
  run(editor, bout, { who, cause, upperHits, lowerHits }) {
    const side = who === 'upper' ? 0 : 1;
    if (bout.sides[side].entries.length === 0) refuse('leave.nobodyThere');
    editor.leave(fencersOf(bout)[side], cause, bout.round);
    const hasHits = upperHits !== undefined || lowerHits !== undefined;
    const result = hasHits ? { hits: [upperHits ?? 0, lowerHits ?? 0], winner: 1 - side } : null;
    if (result || bout.result) editor.updateMatch(bout.id, { result });
  },
};

export const withdrawals = [
  leaving('withdraw', 'withdrawn'),
  leaving('exclude', 'disqualified'),
  reinstate,
  stopBout,
];
