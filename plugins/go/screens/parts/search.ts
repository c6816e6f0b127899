const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Every word typed is in the text, whatever the case and accents. */
export function isFound(text: string, search: string): boolean {
  const own = plain(text);
  return plain(search)
    .split(/\s+/)
    .every((word) => own.includes(word));
}
