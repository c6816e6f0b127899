/** In em: generous averages for the print font's semibold. Prints run no script that could measure. */
export function textWidth(line: string): number {
  let width = 0;
  for (const character of line) {
    if (character >= '\u2e80' || 'MWmw@%'.includes(character)) width += 1;
    else if (' .,:;!/il()'.includes(character)) width += 0.36;
    else width += character === character.toUpperCase() ? 0.68 : 0.59;
  }
  return width;
}
