// A substitute takes over all tables and seats from a round on. Nothing is drawn again.

import { entriesOf, EntryRef, Flag, Int, oneTo, refuse, Str } from 'agon/sdk';
import type { Entrant, EntryId, SportCommand, StageEditor, StageView } from 'agon/sdk';
import type { Doko } from './fields';
import { objectionTo } from './seating/by-hand';
import { MOST_ROUNDS } from './settings';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

export interface Substitution {
  readonly leaver: Player;
  readonly substitute: Player;
  readonly from: number;
}

/** One lapses when its leaver is back in play, as in a copy of the event. */
export function substitutionsIn(stage: Stage): Substitution[] {
  return stage.memo('substitutions', () =>
    stage.entrants.flatMap((substitute) => {
      const { replaces, replacesFrom: from } = substitute.fields;
      const leaver = from && stage.entrants.find(({ id }) => id === replaces);
      return leaver && leaver.leftInRound === from ? [{ leaver, substitute, from }] : [];
    }),
  );
}

export const cameIn = (stage: Stage, { id }: Player): Substitution | undefined =>
  substitutionsIn(stage).find(({ substitute }) => substitute.id === id);

export const wentOut = (stage: Stage, { id }: Player): Substitution | undefined =>
  substitutionsIn(stage).find(({ leaver }) => leaver.id === id);

/** The player, and before them everyone whose seats they hold. */
export function lineOf(stage: Stage, player: Player): Player[] {
  const before = cameIn(stage, player)?.leaver;
  return before ? [...lineOf(stage, before), player] : [player];
}

class Substitute {
  @Str({ optional: true }) name?: string;
  @Str() firstName = '';
  @Str() club = '';
  @Flag() unranked = false;
  @EntryRef({ optional: true, key: 'enteredSubstitute' }) entryId?: number;
  @Int({ min: 1, max: MOST_ROUNDS, optional: true }) fromRound?: number;
}

function enter(
  editor: StageEditor<Doko>,
  leaver: Player,
  from: number,
  input: Substitute,
): EntryId {
  const { entryId, name, firstName, club, unranked } = input;
  const values = {
    checkedIn: true,
    status: 'active' as const,
    team: leaver.team,
    absentRounds: oneTo(from - 1),
    replaces: leaver.id,
    replacesFrom: from,
  };
  if (Boolean(name) === Boolean(entryId)) refuse('substitute.who');
  if (!entryId) return editor.addEntry({ ...values, name, firstName, club, unranked });
  const known = editor.stage.entrant(entryId);
  if (
    entryId === leaver.id ||
    editor.stage.matchesOf(entryId).length > 0 ||
    wentOut(editor.stage, known)
  ) {
    refuse('substitute.plays', { name: known.name });
  }
  editor.updateEntry(entryId, { ...values, unranked: unranked || known.unranked });
  return entryId;
}

export const substitute: SportCommand<Doko, 'entries', Substitute> = {
  id: 'substitute',
  on: 'entries',
  input: Substitute,
  run(editor, [leaver, another], input) {
    if (another) refuse('substitute.one');
    const { name } = leaver;
    const matches = editor.stage.matchesOf(leaver.id);
    const played = matches.findLast(({ result }) => result)?.round ?? 0;
    const from = input.fromRound ?? played + 1;
    if (wentOut(editor.stage, leaver)) refuse('substitute.replaced', { name });
    if (from <= played) refuse('substitute.played', { name, round: played });
    if (from > editor.stage.settings.rounds) {
      refuse('round.beyond', { round: from, count: editor.stage.settings.rounds });
    }
    const id = enter(editor, leaver, from, input);
    for (const match of matches.filter(({ round }) => round >= from)) {
      const { stage } = editor;
      const seated = entriesOf(match);
      for (const other of seated.filter((one) => one !== leaver.id)) {
        const objection = objectionTo(stage, match.round, stage.entrant(id), stage.entrant(other));
        if (objection && objection.key !== 'clash.repeat') editor.warn(objection);
      }
      editor.updateMatch(match.id, { sides: seated.map((one) => [one === leaver.id ? id : one]) });
    }
    editor.leave(leaver.id, leaver.status === 'disqualified' ? 'disqualified' : 'withdrawn', from);
  },
};
