// What the formula editor shows: everybody in the tournament, and the formulas to choose from.

import { fold } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import { eventsOf, isSamePerson } from '../entries';
import type { Competitor, Stage, TableTennis } from '../fields';
import { formulaOf, savedFormulas } from '../formulas/formula';
import type { Formula } from '../formulas/formula';
import { READY_FORMULAS } from '../formulas/presets';
import { byStrength, pointsOf, ratingText, starters } from '../strength';

export interface Candidate {
  /** One of their entries: this event's, if they have one. */
  readonly entryId: number;
  readonly name: string;
  readonly club: string;
  readonly rating: string;
  readonly points: number;
  readonly sex: string;
  readonly category: string;
  /** Checked in for this event or, without an entry in it, for any. */
  readonly present: boolean;
  /** In this one, and not on its waiting list. */
  readonly isIn: boolean;
  /** The other events that they are in. */
  readonly events: readonly string[];
}

export interface Offer {
  readonly key: string;
  readonly name: string;
  /** Where it is a saved one. */
  readonly recordId?: number;
  readonly formula: Formula;
}

export interface FormulaView {
  readonly firstStageId: number;
  readonly started: boolean;
  readonly doubles: boolean;
  /** How many are in the event. */
  readonly entered: number;
  readonly formula: Formula;
  readonly offers: readonly Offer[];
  /** Strongest first. */
  readonly candidates: readonly Candidate[];
}

/** For each person, their singles entries, with this event's first. */
function entriesByPerson(stage: Stage): Competitor[][] {
  const others = eventsOf(stage).filter(
    ({ competition }) => competition.id !== stage.competition.id,
  );
  const singles = [stage, ...others].filter(({ settings }) => !settings.doubles);
  const namesakes = new Map<string, Competitor[][]>();
  for (const entrant of singles.flatMap(({ entrants }) => entrants)) {
    const people = namesakes.get(fold(entrant.name)) ?? [];
    const own = people.find(
      ([first]) =>
        first.competitionId !== entrant.competitionId && isSamePerson(first.player, entrant.player),
    );
    if (own) own.push(entrant);
    else namesakes.set(fold(entrant.name), [...people, [entrant]]);
  }
  return [...namesakes.values()].flat();
}

export const formulaScreen: SportScreen<TableTennis> = {
  id: 'formula',
  after: 'entries',
  view(stage, t): FormulaView {
    const [first] = stage.stages;
    const starting = new Set((first.field ?? starters(stage)).map(({ id }) => id));
    const isOwn = ({ competitionId }: Competitor): boolean =>
      competitionId === stage.competition.id;
    const names = new Map(eventsOf(stage).map(({ competition: { id, name } }) => [id, name]));
    const people = new Map(entriesByPerson(first).map((entries) => [entries[0], entries]));
    return {
      firstStageId: first.id,
      started: first.field !== null,
      doubles: stage.settings.doubles,
      entered: starting.size,
      formula: formulaOf(stage),
      offers: [
        ...Object.entries(READY_FORMULAS).map(([key, formula]) => ({
          key,
          name: t(`formula.ready.${key}`),
          formula,
        })),
        ...stage.records(savedFormulas).map(({ id, fields: { name, ...formula } }) => ({
          key: String(id),
          recordId: id,
          name,
          formula,
        })),
      ],
      candidates: byStrength([...people.keys()], first).map((entrant) => ({
        entryId: entrant.id,
        name: entrant.name,
        club: entrant.club,
        rating: ratingText(entrant, t),
        points: pointsOf(entrant) ?? (entrant.player.fields.nationalNumber ? 99_999 : 0),
        sex: entrant.player.fields.sex ?? '',
        category: entrant.player.fields.category,
        present: (isOwn(entrant) ? [entrant] : people.get(entrant)!).some((one) => one.checkedIn),
        isIn: first.field
          ? starting.has(entrant.id)
          : isOwn(entrant) && entrant.status === 'active',
        events: people
          .get(entrant)!
          .filter((one) => !isOwn(one) && one.status === 'active')
          .flatMap(({ competitionId }) => names.get(competitionId) || []),
      })),
    };
  },
};

/** The same screen as the step of the draw, until the event has started. */
export const startScreen: SportScreen<TableTennis> = {
  id: 'start',
  replaces: 'draw',
  appliesTo: ({ previous, field }) => !previous && !field,
  view: (stage, t, query) => formulaScreen.view(stage, t, query),
};
