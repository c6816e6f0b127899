// Embeds the parts of the print font that a page needs. Other scripts use the system's fonts.

import fs from 'node:fs';

const WEIGHTS = [400, 600];

interface Subset {
  readonly pattern: RegExp;
  readonly css: string;
}

let subsets: Subset[] | undefined;

function readSubsets(): Subset[] {
  const read = (file: string): Buffer =>
    fs.readFileSync(require.resolve(`@fontsource/inter/${file}`));
  const ranges = JSON.parse(read('unicode.json').toString()) as Record<string, string>;
  return Object.entries(ranges).map(([name, range]) => {
    const faces = WEIGHTS.map((weight) => {
      const font = read(`files/inter-${name}-${weight}-normal.woff2`).toString('base64');
      const source = `url(data:font/woff2;base64,${font})`;
      return `@font-face{font-family:Inter;font-weight:${weight};src:${source};unicode-range:${range}}`;
    });
    const classes = range
      .split(',')
      .map((span) => span.replace(/(?:U\+)?([0-9A-F]+)/gi, '\\u{$1}'));
    return { pattern: new RegExp(`[${classes.join('')}]`, 'u'), css: faces.join('') };
  });
}

export function fontFacesFor(text: string): string {
  subsets ??= readSubsets();
  return subsets
    .filter(({ pattern }) => pattern.test(text))
    .map(({ css }) => css)
    .join('');
}
