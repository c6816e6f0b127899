// The standings: who is listed, and the cell that tells each round's story.

import { message } from 'agon/sdk';
import type { EntryId, Ranking, StandingColumn, StandingRow } from 'agon/sdk';
import { cardOf, nameOrder, worthOf } from '../cards';
import type { Turn } from '../cards';
import type { Go, GoStage } from '../fields';
import { isMcMahon } from '../settings';
import type { Settings } from '../settings';
import { shownRank } from '../strength';
import { criteriaOf, ownCriterion } from './criteria';

const signOf = (points: number): string => '-=+'[points * 2];

/** `15+/w4`: beat row 15 with White, giving four stones. `!` marks a result by default. */
function cellOf(
  turn: Turn,
  rowNumbers: ReadonlyMap<EntryId, number>,
  settings: Readonly<Settings>,
): string {
  if (turn.kind !== 'game') {
    return `0${signOf(worthOf(turn, isMcMahon(settings) ? 'MMS' : 'NBW', settings))}`;
  }
  const { result, fields } = turn.game;
  const short = `${rowNumbers.get(turn.opponent.entrant.id)}${result ? signOf(turn.points) : '?'}`;
  if (settings.gameFormat === 'short') return short;
  const colour = turn.white ? 'w' : 'b';
  return `${short}${result?.byDefault ? '!' : '/'}${fields.knownColor ? colour : '?'}${fields.handicap}`;
}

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

export const wallList: Ranking<Go> = {
  id: 'players',
  criteria: criteriaOf,
  shown: (context) =>
    context.stage.settings.criteria.includes('NBW') ? [] : [ownCriterion('NBW', context)],
  includes(entrant, { stage, round }) {
    if (stage.matchesOf(entrant.id).length > 0) return true;
    if (entrant.status === 'waiting') return false;
    return stage.settings.displayNPPlayers || (round === 0 && entrant.checkedIn);
  },
  listOrder: nameOrder,
  columns({ stage, round }, rows) {
    const { settings } = stage;
    const rowNumbers = new Map(rows.map((row) => [row.entrant.id, row.position]));
    const cells = Array.from({ length: round }, (_, at): StandingColumn<Go> => ({
      id: `round${at + 1}`,
      label: message('column.round', { round: at + 1 }),
      align: 'right',
      text: ({ entrant }) => cellOf(cardOf(stage, entrant.id).turns[at], rowNumbers, settings),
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
