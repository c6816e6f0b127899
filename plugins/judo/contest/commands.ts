// Results from the scoreboard and the desk, and who is out because of them.

import { Choice, entriesOf, Group, Int, isOpen, List, refuse, sameData, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import { Bout } from '../fields';
import type { Contest, Editor, Judo, Judoka, Result } from '../fields';
import { hasTeams } from '../teams/classes';
import { recordBout } from '../teams/commands';
import { sheetOf } from '../teams/match';
import { isOut, TECHNIQUES } from './score';
import type { Technique } from './score';
import { scoring } from './scoring';

/** Stores a result, or none. Whoever it puts out leaves, and whoever the old one did is back. */
export function storeResult(editor: Editor, contest: Contest, result: Result | null): void {
  editor.updateMatch(contest.id, { result, fields: { delayed: false } });
  for (const [side, id] of entriesOf(contest).entries()) {
    const [was, is] = [contest.result, result].map((each) => !!each && isOut(each.sides[side]));
    if (was && !is) editor.updateEntry(id, { status: 'active' });
    if (was || !is) continue;
    const open = editor.stage.matchesOf(id).filter(isOpen);
    editor.leave(id, 'withdrawn', Math.min(contest.round + 1, ...open.map(({ round }) => round)));
  }
}

class Confirmed {
  /** The entries that the board showed. */
  @List(Int(), { min: 2, max: 2, hidden: true }) between!: number[];
  @Group(Bout, { hidden: true }) bout!: Bout;
  /** Which contest of a team match. */
  @Int({ min: 0, optional: true, hidden: true }) slot?: number;
}

/** A repeat changes nothing, and a board never overwrites what the desk has entered. */
const confirm: SportCommand<Judo, 'match', Confirmed> = {
  id: 'confirm',
  on: 'match',
  hidden: true,
  input: Confirmed,
  run(editor, contest, { between, bout, slot }) {
    if (!sameData(entriesOf(contest), between)) refuse('board.otherJudoka');
    const stored =
      slot === undefined
        ? contest.result
        : (sheetOf(editor.stage, contest).bouts.find((each) => each.slot === slot)?.bout ??
          contest.result);
    if (sameData(stored, bout)) return;
    if (stored) refuse('board.hasResult');
    if (slot === undefined) storeResult(editor, contest, bout);
    else recordBout(editor, contest, slot, bout);
  },
};

class TypedResult {
  /** Empty to clear it. */
  @Str({ key: 'result' }) text = '';
  @Choice(TECHNIQUES, { optional: true }) technique?: Technique;
}

const enter: SportCommand<Judo, 'match', TypedResult> = {
  id: 'result',
  on: 'match',
  hidden: true,
  input: TypedResult,
  run(editor, contest, { text, technique }) {
    if (!text) return storeResult(editor, contest, null);
    const { stage } = editor;
    const result = scoring.parse(text, { stage, match: contest, settings: stage.settings });
    // The notation has no injury marks, so a correction keeps the board's.
    const sides = result.sides.map((tally, side) => ({
      ...tally,
      injuries: contest.result?.sides[side].injuries,
    }));
    storeResult(editor, contest, hasTeams(stage) ? result : { ...result, sides, technique });
  },
};

function setStatus(id: string, status: Judoka['status']): SportCommand<Judo, 'entries'> {
  return {
    id,
    on: 'entries',
    run(editor, entrants) {
      for (const entrant of entrants) editor.updateEntry(entrant.id, { status });
    },
  };
}

export const resultCommands = [
  confirm,
  enter,
  setStatus('withdraw', 'withdrawn'),
  setStatus('reinstate', 'active'),
];
