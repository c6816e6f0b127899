// Writes every game and bye, played or not, one to a line.

import { encodeText, writeDelimited } from 'agon/sdk';
import type { ExportContext, MatchOf, StageView } from 'agon/sdk';
import { cardOf } from '../supermelee/card';
import type { Petanque } from '../types';
import { COLUMNS, FORFEIT_CELLS } from './games-layout';
import { sideWriter } from './side-cells';

/** A prefilled bye is written with its score once that counts. */
function scoreCells(
  stage: StageView<Petanque>,
  match: MatchOf<Petanque>,
): readonly (string | number)[] {
  if (match.result?.forfeit) return FORFEIT_CELLS[match.result.forfeit];
  const card = cardOf(stage, stage.entrant(match.sides[0].entries[0]));
  const line = card.find(({ round }) => round === match.round);
  return line ? [line.scored, line.conceded] : ['', ''];
}

export function writeGames({ stage }: ExportContext<Petanque>): Uint8Array {
  const matches = stage.rounds.flatMap(({ games, byes }) => [...games, ...byes]);
  const namesOf = (match: MatchOf<Petanque>): string[][] =>
    match.sides.map((side) => side.entries.map((id) => stage.entrant(id).name));
  const cellOf = sideWriter(matches.flatMap(namesOf));
  const rows = matches.map((match) => {
    const [first, second = ''] = namesOf(match).map(cellOf);
    return [match.round, first, second, ...scoreCells(stage, match)];
  });
  const text = writeDelimited([COLUMNS, ...rows]);
  // Without the mark, a spreadsheet on Windows garbles accents.
  return encodeText(/[^\n -~]/.test(text) ? `\ufeff${text}` : text);
}
