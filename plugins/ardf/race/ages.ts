// Whether a category suits a runner's age, going by its name: W19 is up to 19, M40 from 40.

interface Band {
  readonly name: string;
  readonly letter: string;
  readonly age: number;
}

const LAST_YOUTH = 19;
const OPEN = 21;

function bandOf(name: string): Band | undefined {
  const [, letter, age] = /^([MWD])(\d\d?)$/i.exec(name) ?? [];
  return letter ? { name, letter: letter.toUpperCase(), age: Number(age) } : undefined;
}

const allows = (band: Band, age: number): boolean =>
  band.age <= LAST_YOUTH ? age <= band.age : band.age <= OPEN || age >= band.age;

/** Null if it is the natural one: the youngest up to 19, else the oldest that the age allows. */
export function ageDoubt(
  category: string,
  age: number,
  all: readonly string[],
): { readonly allowed: boolean; readonly natural: string } | null {
  const own = bandOf(category);
  if (!own) return null;
  const fitting = all
    .flatMap((name) => bandOf(name) ?? [])
    .filter((band) => band.letter === own.letter && allows(band, age))
    .sort((a, b) => a.age - b.age);
  const natural = fitting.at(age <= LAST_YOUTH ? 0 : -1);
  if (natural?.age === own.age) return null;
  return { allowed: allows(own, age), natural: natural?.name ?? '' };
}
