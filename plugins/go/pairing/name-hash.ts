// A number that follows from two names alone, so that a pairing looks random and can be repeated.

/** The sums over a name and first name, joined, from which any pair's hash follows at once. */
export interface NameSums {
  readonly text: string;
  readonly plain: number;
  /** Each code unit times its position, from 1. */
  readonly weighted: number;
}

export function nameSums({ name, firstName }: { name: string; firstName: string }): NameSums {
  const text = name + firstName;
  let plain = 0;
  let weighted = 0;
  for (let at = 0; at < text.length; at++) {
    plain += text.charCodeAt(at);
    weighted += text.charCodeAt(at) * (at + 1);
  }
  return { text, plain, weighted };
}

/** From 0 to `max`, whichever name is given first. */
export function nameHash(one: NameSums, other: NameSums, max: number): number {
  const shifted =
    one.text < other.text ? one.text.length * other.plain : other.text.length * one.plain;
  return (((one.weighted + other.weighted + shifted) % (max + 1)) * 1234567) % (max + 1);
}
