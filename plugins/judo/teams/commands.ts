// Line-ups, and the contests of a team match one by one.

import { Choice, Int, isOpen, List, message, refuse, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import { SIDES } from '../contest/score';
import type { Side } from '../contest/score';
import { parseBout } from '../contest/notation';
import { rulesOf } from '../contest/rules-of';
import { Bout, NOBODY, UNNAMED } from '../fields';
import type { Contest, Editor, Judo, TeamSheet } from '../fields';
import { classesOf, classKey, feedingClasses, hasTeams } from './classes';
import { contestedClasses, sheetOf, teamState } from './match';

/** Draws a class where one is needed, and gives the match its result once it has one. */
export function storeSheet(editor: Editor, match: Contest, sheet: TeamSheet): void {
  const { verdict, next, wins } = teamState(editor.stage, match, sheet);
  if (verdict)
    return editor.updateMatch(match.id, { result: { ...new Bout(), ...verdict, wins, sheet } });
  if (next) return editor.updateMatch(match.id, { result: null, partial: sheet });
  if (contestedClasses(sheet).length === 0) refuse('team.nobodyAtAll');
  const drawn = [...sheet.drawn, editor.random.pick(contestedClasses(sheet))];
  storeSheet(editor, match, { ...sheet, drawn });
}

function requireTeams({ stage }: Editor, match: Contest): void {
  if (!hasTeams(stage) || match.sides.some(({ entries }) => entries.length === 0))
    refuse('team.noMatch');
}

export function recordBout(editor: Editor, match: Contest, slot: number, bout: Bout | null): void {
  requireTeams(editor, match);
  const sheet = sheetOf(editor.stage, match);
  const row = teamState(editor.stage, match, sheet).rows.find((each) => each.slot === slot);
  if (!row || row.isWalkover) refuse('team.noSuchContest');
  const others = sheet.bouts.filter((each) => each.slot !== slot);
  storeSheet(editor, match, { ...sheet, bouts: bout ? [...others, { slot, bout }] : others });
}

class TypedBout {
  @Int({ min: 0, hidden: true }) slot!: number;
  @Str({ key: 'result' }) text = '';
}

const enterBout: SportCommand<Judo, 'match', TypedBout> = {
  id: 'bout',
  on: 'match',
  hidden: true,
  input: TypedBout,
  run(editor, match, { slot, text }) {
    const isDeciding = slot >= classesOf(editor.stage).length;
    const rules = rulesOf(editor.stage, match.fields.role, isDeciding);
    recordBout(editor, match, slot, text ? parseBout(text, rules) : null);
  },
};

class LineUp {
  @Choice(SIDES, { hidden: true }) side!: Side;
  @List(Int({ min: NOBODY }), { hidden: true }) people!: number[];
}

const giveLineUp: SportCommand<Judo, 'match', LineUp> = {
  id: 'lineUp',
  on: 'match',
  hidden: true,
  input: LineUp,
  run(editor, match, { side, people }) {
    requireTeams(editor, match);
    const { stage } = editor;
    const [sheet, classes] = [sheetOf(stage, match), classesOf(stage)];
    if (sheet.bouts.length > 0 || (!isOpen(match) && !match.result?.sheet)) refuse('team.locked');
    if (people.length !== classes.length) refuse('team.classCount', { count: classes.length });
    const team = stage.entrant(match.sides[side].entries[0]);
    for (const [at, id] of people.entries()) {
      if (id === NOBODY || id === UNNAMED) continue;
      const { name, fields } =
        team.people.find((person) => person.id === id) ?? refuse('roster.notMember');
      if (people.indexOf(id) < at) refuse('team.twice', { name });
      if (fields.teamClass && !feedingClasses(stage, at).includes(classKey(fields.teamClass)))
        editor.warn(
          message('team.otherClass', { name, own: fields.teamClass, other: classes[at] }),
        );
    }
    storeSheet(editor, match, { ...sheet, lineUps: sheet.lineUps.with(side, people), drawn: [] });
  },
};

export const teamCommands = [enterBout, giveLineUp];
