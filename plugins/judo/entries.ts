// How entries are read from a table, numbered and invented.

import { fold, groupBy, refuse } from 'agon/sdk';
import type { EntryRules, Happened, ImportedEvent } from 'agon/sdk';
import { nameKey } from './categories/age-groups';
import type { Category, Editor, Judo, Judoka } from './fields';
import { clubs } from './records';

const FEMALE = /^(f|w|d|female|woman|women|girl|weiblich|frau|madchen|feminin|femme|fille|dame)$/;
const MALE = /^(m|h|male|man|men|boy|mannlich|mann|junge|masculin|homme|garcon|herr)$/;

/** A spreadsheet takes `-73` for a number, and may write it as `-73.0`, `73-` or `(73)`. */
function readClass(text: string): string {
  const kilograms = /^\s*(?:[-−–]([\d.,]+)|([\d.,]+)-|\(([\d.,]+)\))\s*$/
    .exec(text)
    ?.slice(1)
    .join('');
  return (kilograms ? `-${kilograms}` : text).replace(/^([-+]?\d+)[.,]0+$/, '$1');
}

function readCell(field: string, text: string): string {
  // Other programs write 0 for none.
  if (['weight', 'seeding', 'clubRank', 'born'].includes(field) && /^\s*0([.,]0*)?\s*$/.test(text))
    return '';
  if (field === 'weight') return text.replace(/\s*kgs?\.?\s*$/i, '');
  if (field === 'entered') return readClass(text);
  if (field === 'sex') return FEMALE.test(fold(text)) ? 'f' : MALE.test(fold(text)) ? 'm' : text;
  if (field === 'born')
    return /^\s*\d+[-./]\d+[-./]\d+/.test(text) ? (/\d{4}/.exec(text)?.[0] ?? text) : text;
  const [, number, kind] = /^\s*(\d\d?)\.?\s*(k|kyu|d|dan)?\s*$/i.exec(text) ?? [];
  return field === 'grade' && number ? `${number} ${/k/i.test(kind ?? '') ? 'kyu' : 'dan'}` : text;
}

/** A judoka who has been classed since the last import is found there, and not entered again. */
function adopt(imported: ImportedEvent<Judo>, any: Category): ImportedEvent<Judo> {
  const keyOf = (name = '', firstName = '', club = ''): string =>
    fold(`${name} ${firstName} ${club}`);
  const known = groupBy(
    any.eventStages.flatMap(({ entrants, competition }) =>
      entrants.map((judoka) => ({ judoka, category: competition.name })),
    ),
    ({ judoka: { player } }) => keyOf(player.name, player.firstName, player.club),
  );
  const rows = groupBy(imported.entries, ({ values }) =>
    keyOf(values.name, values.firstName, values.club),
  );
  const entries = imported.entries.map((entry) => {
    const { name, firstName, club, entered = '', born } = entry.values;
    const key = keyOf(name, firstName, club);
    const same = (known.get(key) ?? []).filter(
      ({ judoka }) => !born || (judoka.player.fields.born ?? born) === born,
    );
    const found =
      same.find(({ judoka }) => nameKey(judoka.fields.entered) === nameKey(entered)) ??
      (same.length === 1 && rows.get(key)?.length === 1 ? same[0] : undefined);
    return entry.competition || !found ? entry : { ...entry, competition: found.category };
  });
  return { ...imported, entries };
}

export const entries: EntryRules<Judo> = {
  firstName: true,
  capitals: true,
  substitutes: false,
  aliases: { name: ['last', 'judoka', 'kämpfer'], firstName: ['first'], number: ['index'] },
  hasRoster: ({ teams }) => teams !== 'none',
  rosterSize: 6,
  readCell,
  adopt,
  random: (random) => ({
    born: random.int(1995, 2004),
    sex: random.pick(['m', 'f'] as const),
    grade: random.pick(['2 kyu', '1 kyu', '1 dan', '2 dan']),
    weight: random.int(560, 800) / 10,
  }),
};

/** A start number is a card's barcode, so no two in the event are alike. */
function keepNumbersApart(editor: Editor, { entries: changed }: Happened<Judo>): void {
  const renumbered = changed.filter(
    ({ id, before }) => before?.number !== editor.stage.entrant(id).number,
  );
  if (renumbered.length === 0) return;
  const all = editor.stage.eventStages.flatMap(({ entrants }) => entrants);
  const holders = groupBy(all, ({ number }) => number);
  let last = all.reduce((most, { number }) => Math.max(most, number ?? 0), 0);
  for (const { id, before } of renumbered) {
    const { number, competitionId } = editor.stage.entrant(id);
    const isTyped = before?.competitionId === competitionId;
    const other = holders.get(number)?.find((each) => (isTyped ? each.id !== id : each.id < id));
    if (other && number && isTyped) refuse('entry.numberInUse', { number, name: other.name });
    if (other || !number) editor.updateEntry(id, { number: ++last });
  }
}

export function followUp(editor: Editor, happened: Happened<Judo>): void {
  keepNumbersApart(editor, happened);
  for (const { id, fields } of happened.drawn ? editor.stage.entrants : [])
    if (fields.drawNumber) editor.updateEntry(id, { drawNumber: undefined });
}

export function clubOf(category: Category, name: string): { abbreviation: string; town: string } {
  const listed = category.memo(
    'clubs',
    () => new Map(category.records(clubs).map(({ fields }) => [fold(fields.name), fields])),
  );
  return (listed.size > 0 && listed.get(fold(name))) || { abbreviation: '', town: '' };
}

/** What stands after a name: the club, the country or both. */
export function originOf(category: Category, { club, player }: Judoka): string {
  const { country } = player.fields;
  const { origin } = category.settings;
  if (origin === 'both') return [club, country].filter(Boolean).join(', ');
  if (origin === 'country') return country || club;
  return (origin === 'short' && clubOf(category, club).abbreviation) || club || country;
}
