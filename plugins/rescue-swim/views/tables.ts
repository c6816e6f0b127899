// What the screens with a table for each age group show: entry times, and results.

import type { Translate } from 'agon/sdk';
import { byCategory } from '../documents/entry-lists';
import { placeText } from '../documents/results';
import type { Stage } from '../fields';
import { laneText } from '../heats/heat-list';
import { filters, stateOf } from '../records';
import { categoriesOf } from '../results/all-round';
import { resultChecksum } from '../results/checksums';
import { byNumber, chosenBy, enteredFor, groupOf, nameOf, swimOf } from '../rules/competitors';
import { pointsText, timeText } from '../rules/time';
import type { Query } from './heats';
import { swimView } from './times';
import type { SwimView } from './times';

export interface ChoicesView {
  readonly categories: readonly string[];
  readonly current: string;
  readonly teams: boolean;
  readonly disciplines: readonly string[];
  readonly limits: { readonly fewest: number; readonly most: number } | null;
  readonly rows: readonly {
    id: number;
    number: number | null;
    name: string;
    club: string;
    members: string;
    chosen: number;
    cells: readonly { time: string; lineup: string; where: string }[];
  }[];
}

export function choicesView(stage: Stage, _: Translate, query: Query): ChoicesView {
  const categories = byCategory(
    stage,
    stage.entrants.filter((who) => groupOf(stage, who)),
  );
  const [current = '', members = []] =
    categories.find(([label]) => label === query.category) ?? categories[0] ?? [];
  const group = members[0] && groupOf(stage, members[0]);
  const disciplines = group?.disciplines.map(({ name }) => name) ?? [];
  return {
    categories: categories.map(([label]) => label),
    current,
    teams: stage.settings.teams,
    disciplines,
    limits: group?.choice ? { fewest: group.fewest, most: group.most } : null,
    rows: members.map((who) => ({
      id: who.id,
      number: who.number,
      name: nameOf(who),
      club: who.club,
      members: who.people.map(({ name }, at) => `${at + 1} ${name}`).join(' · '),
      chosen: chosenBy(stage, who).length,
      cells: disciplines.map((name) => {
        const [entered, swim] = [enteredFor(who, name), swimOf(stage, who, name)];
        return {
          time: timeText(entered?.time) || (entered && group?.choice ? 'x' : ''),
          lineup: entered?.lineup?.join(' ') ?? '',
          where: swim ? laneText(stage, swim) : '',
        };
      }),
    })),
  };
}

export interface ResultsView {
  readonly categories: readonly {
    key: string;
    label: string;
    missing: number;
    protestsUntil: number | null;
    hasChanged: boolean;
  }[];
  readonly current: string;
  readonly filters: readonly string[];
  readonly group: string;
  readonly allRound: boolean;
  readonly disciplines: readonly string[];
  readonly rows: readonly {
    id: number;
    place: string | number;
    name: string;
    firstName: string;
    club: string;
    total: string;
    swims: readonly (SwimView | null)[];
  }[];
}

export function resultsView(stage: Stage, t: Translate, query: Query): ResultsView {
  const names = stage.records(filters).map(({ fields }) => fields.name);
  const shown = categoriesOf(stage, {
    upTo: Number(query.upTo) || undefined,
    filter: names.find((name) => name === query.filter),
  });
  const category = shown.find(({ key }) => key === query.category) ?? shown.at(0);
  const cards = category?.cards ?? [];
  const allRound = category?.group.allRound ?? true;
  const { postings } = stateOf(stage);
  return {
    categories: categoriesOf(stage).map((whole) => {
      const posting = postings.find((each) => each.category === whole.key);
      return {
        key: whole.key,
        label: whole.label,
        missing: whole.missing,
        protestsUntil: posting ? posting.at + 60_000 * stage.settings.protestMinutes : null,
        hasChanged: posting !== undefined && posting.checksum !== resultChecksum([whole]),
      };
    }),
    current: category?.key ?? '',
    filters: names,
    group: category?.group.name ?? '',
    allRound,
    disciplines: category?.group.disciplines.map(({ name }) => name) ?? [],
    rows: (allRound ? cards : cards.toSorted((a, b) => byNumber(a.who, b.who))).map((card) => ({
      id: card.who.id,
      place: placeText(card, t),
      name: card.who.player.name,
      firstName: card.who.player.firstName,
      club: card.who.club,
      total: pointsText(card.total),
      swims: category!.group.disciplines.map((discipline) => {
        const score = card.scores.find((own) => own.discipline === discipline);
        const points = score?.place ? `${pointsText(score.points)} (${score.place}.)` : '';
        return score?.swim ? { ...swimView(stage, score.swim, t), points } : null;
      }),
    })),
  };
}
