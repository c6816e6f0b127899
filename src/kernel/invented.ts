// Names for people and clubs that do not exist, for rehearsals, demos and tests.

import type { Sport } from './contract/sport';
import { Flag, Int } from './fields/decorators';
import { LIMITS } from './limits';
import type { Values } from './model';
import type { Random } from './random';

const words = (text: string): string[] => text.split(' ');

const FIRST_NAMES = words(
  'Ada Amélie Anton Bea Bruno Carla Cédric Dana Elif Emil Fanny Felix Greta Hugo Inès Ivo Jana ' +
    'Jörg Kaja Léon Lina Maël Mira Nils Noémie Olga Otto Pia Rémi Rosa Sami Søren Tess Ugo Vera ' +
    'Wim Yara Zoé Jean-Baptiste Marie-Christine',
);
const STEMS = words(
  'Alder Bel Bram Cor Dal Eber Fal Gran Hal Iver Jor Kel Lor Mar Nor Oster Pel Quen Ros Sal ' +
    'Tor Ulm Val Wen Zel Mül Bré Ång',
);
const ENDINGS = words(
  'ac ani berg court dahl eau etti feld hoff ier ing ley mont ova quist sen wick',
);
const CLUBS = words('Aldermoor Belcourt Corvale Dunmere Eschental Fontclair Grauwald Hollybrook');

export class Invention {
  @Int({ min: 1, max: LIMITS.entries, key: 'inventedCount' }) count = 24;
  @Int({ min: 1, max: 1000, key: 'inventedClubs' }) clubs = CLUBS.length;
  @Flag({ key: 'evenClubs' }) even = false;
}

/** Entries whose names differ from each other and from those that `isTaken` knows. */
export function inventEntries(
  sport: Sport,
  random: Random,
  count: number,
  isTaken: (name: string, firstName: string) => boolean,
  { clubs: clubCount, even }: Omit<Invention, 'count'> = new Invention(),
): Values[] {
  const clubs = Array.from(
    { length: clubCount },
    (_, at) => CLUBS[at] ?? `${CLUBS[at % CLUBS.length]} ${Math.floor(at / CLUBS.length) + 1}`,
  );
  const used = new Set<string>();
  const surname = (): string => random.pick(STEMS) + random.pick(ENDINGS);
  const entries: Values[] = [];
  for (let clashes = 0; entries.length < count;) {
    const name = clashes > 3 || random.int(1, 12) === 1 ? `${surname()}-${surname()}` : surname();
    const firstName = random.pick(FIRST_NAMES);
    const key = [firstName, ...name.split('-').sort()].join();
    clashes = used.has(key) || isTaken(name, firstName) ? clashes + 1 : 0;
    if (clashes > 0) continue;
    used.add(key);
    const person = sport.entries?.firstName
      ? { name, firstName }
      : { name: `${firstName} ${name}` };
    const own = sport.entries?.random?.(random);
    const club = even ? clubs[entries.length % clubs.length] : random.pick(clubs);
    entries.push({ ...person, club, checkedIn: true, ...own });
  }
  return entries;
}
