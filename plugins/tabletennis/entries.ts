// How table tennis treats its entries: one person in many events, alone or in a pair.

import { fold, refuse, warning } from 'agon/sdk';
import type { EntryRules, Problem, SportCommand, StageEditor } from 'agon/sdk';
import type { Competitor, Person, Stage, TableTennis } from './fields';
import { peopleOf, ratingFigure, starters } from './strength';

/** By licence where both have one, and otherwise by name and club. */
export function isSamePerson(first: Person, second: Person): boolean {
  if (first.id === second.id) return true;
  const licences = [first, second].map(({ fields }) => fields.licence);
  if (licences.every(Boolean)) return fold(licences[0]) === fold(licences[1]);
  return (['name', 'firstName', 'club'] as const).every(
    (key) => first[key] === second[key] || fold(first[key]) === fold(second[key]),
  );
}

/** What a pair is called. */
export function pairValues(people: readonly { name?: string; club?: string }[]): {
  name: string;
  club: string;
} {
  return {
    name: people.map(({ name }) => name).join(' / '),
    club: [...new Set(people.map(({ club }) => club).filter(Boolean))].join(' / '),
  };
}

export function pairProblems({ settings }: Stage, due: readonly Competitor[]): Problem[] {
  const names = due.filter(({ people }) => people.length !== 2).map(({ name }) => name);
  return settings.doubles && names.length > 0 ? [warning('pair.incomplete', { names })] : [];
}

/** Each event's first stage, which stands for it. */
export const eventsOf = ({ eventStages }: Stage): Stage[] =>
  eventStages.filter(({ id, stages }) => id === stages[0].id);

/** Every entry, in any event, in which one of these plays. */
function entriesWith(stage: Stage, entrants: readonly Competitor[]): Competitor[] {
  const people = entrants.flatMap(peopleOf);
  return eventsOf(stage)
    .flatMap((event) => event.entrants)
    .filter((other) => peopleOf(other).some((a) => people.some((b) => isSamePerson(a, b))));
}

/** For each of these players, whether they are checked in for any event. */
export function presenceOf(stage: Stage, players: readonly Competitor[]): boolean[] {
  const present = eventsOf(stage)
    .flatMap(({ entrants }) => entrants.filter(({ checkedIn }) => checkedIn))
    .map(({ player }) => player);
  return players.map(
    ({ checkedIn, player }) => checkedIn || present.some((other) => isSamePerson(other, player)),
  );
}

function withdraw(editor: StageEditor<TableTennis>, entrants: readonly Competitor[]): void {
  const playing = entrants.filter(({ status }) => status === 'active');
  if (playing.length === 0) refuse('leave.nobody');
  for (const { id } of playing) editor.updateEntry(id, { status: 'withdrawn' });
}

export const entryCommands: SportCommand<TableTennis, 'entries'>[] = [
  {
    id: 'checkInEverywhere',
    on: 'entries',
    run(editor, entrants) {
      for (const { id } of entriesWith(editor.stage, entrants))
        editor.updateEntry(id, { checkedIn: true });
    },
  },
  { id: 'withdraw', on: 'entries', run: withdraw },
  {
    id: 'withdrawEverywhere',
    on: 'entries',
    run(editor, entrants) {
      // An event that somebody has played to its end keeps them as they are.
      const isOver = ({ competitionId }: Competitor): boolean =>
        editor.stage.eventStages.every(
          ({ competition, isComplete }) => competition.id !== competitionId || isComplete,
        );
      withdraw(
        editor,
        entriesWith(editor.stage, entrants).filter((entrant) => !isOver(entrant)),
      );
    },
  },
  {
    id: 'reinstate',
    on: 'entries',
    run: (editor, entrants) =>
      entrants.forEach(({ id }) => editor.updateEntry(id, { status: 'active' })),
  },
];

/** How French and German lists write what the fields hold. */
const CELLS: Readonly<Partial<Record<string, readonly (readonly [RegExp, string])[]>>> = {
  points: [[/^n[cl]$/, '']],
  nationalNumber: [[/^no? ?(\d+)$/, '$1']],
  sex: [
    [/^(h|homme|masculin|messieurs|male|mannlich|herren)$/, 'M'],
    [/^(w|femme|feminin|dames?|female|weiblich|damen)$/, 'F'],
  ],
};

function readCell(field: string, text: string): string {
  const rule = CELLS[field]?.find(([spelling]) => spelling.test(fold(text)));
  return rule ? fold(text).replace(...rule) : text;
}

export const entries: EntryRules<TableTennis> = {
  firstName: true,
  capitals: true,
  numbered: false,
  substitutes: false,
  hasRoster: ({ doubles }) => doubles,
  rosterSize: 2,
  readCell,
  aliases: { name: ['nom', 'lastname'], firstName: ['firstname'], club: ['club-name'] },
  columns: [
    {
      id: 'strengthRank',
      value({ id }, stage) {
        const ranks = stage.memo(
          'strength ranks',
          () => new Map(starters(stage).map((entrant, at) => [entrant.id, at + 1])),
        );
        return ranks.get(id) ?? null;
      },
    },
  ],
  tag: (entrant) => ratingFigure(entrant) ?? '',
  random: (random) => ({
    points: 500 + random.int(0, 700) + random.int(0, 700),
    sex: random.pick(['M', 'M', 'F'] as const),
  }),
};
