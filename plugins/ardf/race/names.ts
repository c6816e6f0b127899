import type { Runner } from '../fields';
import type { Settings } from '../settings';

/** In the order and capitals that the organiser has set. */
export function shownName({ player }: Runner, { nameOrder, capitalSurnames }: Settings): string {
  const parts = [capitalSurnames ? player.name.toUpperCase() : player.name, player.firstName];
  return (nameOrder === 'surname' ? parts : parts.toReversed()).join(' ').trim();
}
