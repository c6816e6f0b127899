// The standings: who is listed, and what stands beside the criteria.

import { message, upTo } from 'agon/sdk';
import type {
  EntryId,
  OwnCriterion,
  Ranking,
  RankingContext,
  StandingColumn,
  StandingRow,
  Standings,
} from 'agon/sdk';
import { cardOf, nameOrder } from '../cards';
import type { Go, GoStage } from '../fields';
import type { CriterionId } from '../settings';
import { shownRank } from '../strength';
import { cellOf, cellText } from './cells';
import { criteriaOf, ownCriterion } from './criteria';

/** Such as "2 (3)": second among those of category 3. */
function categoryColumn(stage: GoStage, rows: readonly StandingRow<Go>[]): StandingColumn<Go> {
  const places = new Map<number, number[]>();
  const texts = new Map<EntryId, string>();
  for (const { entrant, place } of rows) {
    if (place === null) continue;
    const { category } = cardOf(stage, entrant.id);
    const above = places.get(category) ?? [];
    places.set(category, above);
    above.push(place);
    texts.set(entrant.id, `${above.indexOf(place) + 1} (${category + 1})`);
  }
  return {
    id: 'categoryPlace',
    label: message('column.categoryPlace'),
    align: 'right',
    text: ({ entrant }) => texts.get(entrant.id) ?? '',
  };
}

/** The number of wins is shown even where it does not rank. */
const winsBeside = (
  criteria: readonly CriterionId[],
  context: RankingContext<Go>,
): OwnCriterion<Go>[] => (criteria.includes('NBW') ? [] : [ownCriterion('NBW', context)]);

export const wallList: Ranking<Go> = {
  // The desk prints a ranking with the document of the same id.
  id: 'standings',
  criteria: criteriaOf,
  shown: (context) => winsBeside(context.stage.settings.criteria, context),
  includes(entrant, { stage, round }) {
    if (stage.matchesOf(entrant.id).length > 0) return true;
    if (entrant.status === 'waiting') return false;
    return stage.settings.displayNPPlayers || (round === 0 && entrant.checkedIn);
  },
  listOrder: nameOrder,
  columns({ stage, round }, rows) {
    const { settings } = stage;
    const rowNumbers = new Map(rows.map((row) => [row.entrant.id, row.position]));
    const cells = upTo(round).map((at): StandingColumn<Go> => ({
      id: `round${at + 1}`,
      label: message('column.round', { round: at + 1 }),
      align: 'right',
      text: ({ entrant }) =>
        cellText(
          cellOf(cardOf(stage, entrant.id).turns[at], rowNumbers, settings),
          settings.gameFormat,
        ),
    }));
    return [
      {
        id: 'rank',
        label: message('field.rank.label'),
        align: 'right',
        text: ({ entrant }) => shownRank(entrant.player.fields),
      },
      {
        id: 'country',
        label: message('column.country'),
        text: ({ entrant }) => entrant.player.fields.country,
      },
      {
        id: 'num',
        label: message('column.num'),
        align: 'right',
        leading: true,
        text: (row) => `${row.position}`,
      },
      ...cells,
      ...(settings.categoryLimits.length > 0 ? [categoryColumn(stage, rows)] : []),
    ];
  },
};

/** The standings by other criteria than the event's, if any are given. Pairing is not affected. */
export function standingsBy(
  stage: GoStage,
  round: number,
  criteria: CriterionId[] = [],
): Standings<Go> {
  if (criteria.length === 0) return stage.standings(wallList, round);
  const trial: Ranking<Go> = {
    ...wallList,
    id: `${wallList.id} by ${criteria.join()}`,
    criteria: (context) => criteriaOf(context, criteria),
    shown: (context) => winsBeside(criteria, context),
  };
  return stage.standings(trial, round);
}
