// Start numbers follow the chosen rule until round 1 is paired. A typed number always stays.

import { compareNames } from 'agon/sdk';
import type { EntryId, StageEditor } from 'agon/sdk';
import { ratingOf } from './fields';
import type { Draughts, Player, Stage } from './fields';
import type { Settings } from './settings';

type Order = (first: Player, second: Player) => number;

/** Weakest first, so that a title that is not known ranks below them all. */
const TITLES = ['CMFF', 'CMF', 'MFF', 'MIF', 'MF', 'GMIF', 'MI', 'GMI'];

const byName: Order = (a, b) =>
  compareNames(a.player.name, b.player.name) ||
  compareNames(a.player.firstName, b.player.firstName);

const ORDERS: Readonly<Record<Settings['numbering'], Order>> = {
  rating: (a, b) =>
    ratingOf(b) - ratingOf(a) ||
    TITLES.indexOf(b.player.fields.title) - TITLES.indexOf(a.player.fields.title) ||
    (b.player.fields.localRating ?? 0) - (a.player.fields.localRating ?? 0) ||
    byName(a, b),
  lot: (a, b) => a.lot - b.lot,
  name: byName,
  entry: (a, b) => a.id - b.id,
};

const isTyped = ({ number, fields }: Player): boolean =>
  number !== null && number !== fields.ruledNumber;

export function takesPart(stage: Stage, player: Player): boolean {
  const isDue = player.checkedIn && player.status !== 'waiting' && !stage.hasLeft(player, 1);
  return isDue || stage.matchesOf(player.id).length > 0;
}

/** Before the start the free numbers are filled; after it, newcomers follow the highest. */
function assign(stage: Stage, started: boolean): Map<EntryId, number> {
  const kept = stage.entrants.filter((p) => (started ? p.number !== null : isTyped(p)));
  const numbers = new Map(kept.map(({ id, number }) => [id, number!]));
  const taken = new Set(numbers.values());
  let next = started ? Math.max(0, ...taken) : 0;
  const others = stage.entrants.filter((p) => !numbers.has(p.id) && takesPart(stage, p));
  for (const { id } of others.sort(ORDERS[started ? 'entry' : stage.settings.numbering])) {
    do next++;
    while (taken.has(next));
    numbers.set(id, next);
  }
  return numbers;
}

/** Null for somebody who does not take part. */
export function startNumber(stage: Stage, id: EntryId): number | null {
  const numbers = stage.memo('startNumbers', () =>
    assign(
      stage,
      stage.rounds.some(({ games }) => games.some((game) => game.result || !game.manual)),
    ),
  );
  return numbers.get(id) ?? null;
}

export function byStartNumber(stage: Stage): Order {
  const numberOf = ({ id }: Player): number => startNumber(stage, id) ?? Number.MAX_SAFE_INTEGER;
  return (a, b) => numberOf(a) - numberOf(b) || byName(a, b);
}

/** Writes the numbers into the entries once there are boards, so that they last. */
export function fixStartNumbers(editor: StageEditor<Draughts>): void {
  const { stage } = editor;
  const numbers = assign(stage, stage.lastPlayedRound > 0);
  for (const { id, number } of stage.entrants) {
    const due = numbers.get(id);
    if (number !== (due ?? null)) editor.updateEntry(id, { number: due, ruledNumber: due });
  }
}
