// What the small pages of the hall share. They run on old phones and televisions, without React.

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** `crypto.randomUUID` does not exist on a hall's plain HTTP. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => (byte + 256).toString(16).slice(1)).join('');
}

/** A browser may have storage switched off; then nothing is kept. */
export function recall<Value>(key: string): Value | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null') as Value | null;
  } catch {
    return null;
  }
}

export function keep(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // It lasts as long as the page then.
  }
}
