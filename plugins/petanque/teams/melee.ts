// The mêlée: players enter singly, and fixed teams are drawn from them once.

import { Choice, fold, groupBy, oneTo, refuse, upTo } from 'agon/sdk';
import type { Entrant, SportCommand, StageView } from 'agon/sdk';
import { TEAM_FORMATS } from '../settings';
import type { Petanque } from '../types';

const LONGEST_NAME = 200;

class TeamDraw {
  @Choice([2, 3], { key: 'teamSize' }) size = 2;
}

/** Those left over make some doublettes triplettes, or some triplettes doublettes. */
const teamCount = (players: number, size: number): number =>
  size === 2 ? Math.floor(players / 2) : Math.ceil(players / 3);

function sharedClub(members: readonly Entrant<Petanque>[]): string {
  const [{ club }] = members;
  return members.every((member) => fold(member.club) === fold(club)) ? club : '';
}

const isDrawn = ({ stages }: StageView<Petanque>): boolean =>
  stages.some(({ rounds }) => rounds.length > 0);

export const drawTeams: SportCommand<Petanque, 'stage', TeamDraw> = {
  id: 'drawTeams',
  on: 'stage',
  formats: TEAM_FORMATS,
  input: TeamDraw,
  offered: (stage) => !isDrawn(stage),
  run(editor, _, { size }) {
    const { stage, random } = editor;
    if (isDrawn(stage)) refuse('melee.drawn');
    const singles = stage.entrants.filter(
      (entrant) => entrant.people.length === 0 && stage.attends(entrant, 1),
    );
    if (singles.length < 2) refuse('melee.tooFew');
    // Dealt group after group, so that each keep-apart group spreads over the teams.
    const groups = groupBy(random.shuffle(singles), ({ fields }) => fold(fields.apart ?? ''));
    const pack = [...groups.values()].flat();
    const count = teamCount(pack.length, size);
    const teams = upTo(count).map((team) => pack.filter((_, at) => at % count === team));
    const ids = random.shuffle(teams).map((members) => {
      const name = members.map((member) => member.name).join(' / ');
      const values = { name: name.slice(0, LONGEST_NAME), club: sharedClub(members) };
      const paid = members.every((member) => member.paid);
      const people = members.map(({ player }) => player.id);
      return editor.addEntry({ ...values, paid, checkedIn: true }, people);
    });
    for (const { id } of singles) editor.removeEntry(id);
    const others = editor.stage.entrants.filter(({ id }) => !ids.includes(id));
    const taken = new Set(others.map(({ number }) => number));
    const free = oneTo(ids.length + taken.size).filter((at) => !taken.has(at));
    ids.forEach((id, at) => editor.updateEntry(id, { number: free[at] }));
    editor.updateSettings({ teamSize: size });
  },
};
