// Reading a screen's address, which anybody may have typed.

export type Query = Readonly<Partial<Record<string, string>>>;

/** Undefined unless it is a whole number from `min` to `max`. */
export function numberFrom(text: string | undefined, min: number, max: number): number | undefined {
  const value = /^\d+$/.test(text ?? '') ? Number(text) : NaN;
  return value >= min && value <= max ? value : undefined;
}
