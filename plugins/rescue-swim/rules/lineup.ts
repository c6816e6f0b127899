import { refuse } from 'agon/sdk';

/** Members by their number or letter, in swimming order: `2 4 1 3`, `2413` or `bdac`. */
export function readLineup(text: string, members: readonly number[]): number[] {
  const words = /[\s,;-]/.test(text) ? text.split(/[\s,;-]+/).filter(Boolean) : [...text];
  const order = words.map((word) =>
    /^[a-z]$/i.test(word) ? parseInt(word, 36) - 9 : Number(word),
  );
  if (order.some((member) => !members.includes(member)) || new Set(order).size < order.length)
    refuse('team.badLineup', { text, count: members.length });
  return order;
}
