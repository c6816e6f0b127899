// How names are tidied, compared and searched.

const SPELLED_OUT: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
};

/** One line of text with single spaces and no invisible characters. */
export function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/**
 * Text without case, accents or punctuation, for searching and for spotting duplicates.
 * @example fold("L'Hoëst") === 'lhoest'
 */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’`.]/g, '')
    .replace(/[ßæœøđłı]/g, (letter) => SPELLED_OUT[letter])
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

/** Whether every word of a search stands somewhere in the text. */
export function matchesSearch(text: string, search: string): boolean {
  const folded = fold(text);
  return fold(search)
    .split(' ')
    .every((word) => folded.includes(word));
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** Alphabetical order as people expect it: accents and case aside, "Team 2" before "Team 10". */
export function compareNames(first: string, second: string): number {
  return collator.compare(first, second);
}

const PARTICLE =
  /^(?:['’]?\p{Ll}|(?:Von|Van|Vd|Vom|De|Der|Den|Zu|Zur|Zum|Ter|Ten|Du|La|Le|Di|Da)$)/u;

/** Reads `Surname, First`, or `First Surname`, where a particle such as "van" begins the surname. */
export function splitName(whole: string): { name: string; firstName: string } {
  const [surname, ...rest] = whole.split(',');
  if (rest.length > 0) return { name: surname.trim(), firstName: rest.join(',').trim() };
  const words = whole.trim().split(/\s+/);
  const particle = words.findIndex((word, at) => at > 0 && PARTICLE.test(word));
  const cut = particle > 0 ? particle : words.length - 1;
  return { name: words.slice(cut).join(' '), firstName: words.slice(0, cut).join(' ') };
}

export function fullName(person: { readonly name: string; readonly firstName?: string }): string {
  return person.firstName ? `${person.name} ${person.firstName}` : person.name;
}

/** Where a sport declares the player field `animal`, a player is a person with that animal. */
export function animalOf(player: object): string {
  const { animal, fields } = player as { animal?: string; fields?: { animal?: string } };
  return animal ?? fields?.animal ?? '';
}
