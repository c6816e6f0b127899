// A text file as lines that remember their number, for messages.

export interface Line {
  readonly line: number;
  readonly text: string;
}

/** Without the empty ones, and with plain spaces in place of no-break ones. */
export function numberedLines(whole: string): Line[] {
  return whole
    .split(/\r\n?|\n/)
    .map((text, at) => ({ line: at + 1, text: text.replace(/\u00a0/g, ' ').trimEnd() }))
    .filter(({ text }) => text !== '');
}
