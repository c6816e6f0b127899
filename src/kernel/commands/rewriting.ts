import { Choice, Str } from '../fields/decorators';

const WAYS = ['capitals', 'initials', 'lowerCase', 'replace'] as const;
const when = { way: ['replace'] };

export class Rewriting {
  @Str({ key: 'rewrittenField' }) field = 'name';
  @Choice(WAYS, { key: 'rewriteWay' }) way: (typeof WAYS)[number] = 'capitals';
  @Str({ when, key: 'findText' }) find = '';
  @Str({ when, key: 'replaceText' }) replacement = '';
}

export function rewritten(text: string, { way, find, replacement }: Rewriting): string {
  if (way === 'replace') return find ? text.split(find).join(replacement) : text;
  if (way === 'capitals') return text.toUpperCase();
  const lower = text.toLowerCase();
  return way === 'lowerCase'
    ? lower
    : lower.replace(/(?<!\p{L})\p{L}/gu, (initial) => initial.toUpperCase());
}
