// Writes every game whose sides are known and every bye, played or not, one to a line.

import { encodeText, writeDelimited } from 'agon/sdk';
import type { ExportContext, MatchOf, StageView } from 'agon/sdk';
import { cardOf } from '../card';
import { MELEES } from '../settings';
import type { Petanque } from '../types';
import { COLUMNS, FORFEIT_CELLS, TEAM_COLUMNS } from './games-layout';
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
  const matches = stage.rounds
    .flatMap(({ games, byes }) => [...games, ...byes])
    .filter(({ sides }) => sides.every(({ entries }) => entries.length > 0));
  const isMelee = MELEES.includes(stage.format);
  const namesOf = (match: MatchOf<Petanque>): string[][] =>
    match.sides.map((side) => side.entries.map((id) => stage.entrant(id).name));
  const cellOf = isMelee
    ? sideWriter(matches.flatMap(namesOf))
    : ([name]: readonly string[]) => name;
  const rows = matches.map((match) => {
    const [first, second = ''] = namesOf(match).map(cellOf);
    return [match.round, first, second, ...scoreCells(stage, match)];
  });
  const text = writeDelimited([isMelee ? COLUMNS : TEAM_COLUMNS, ...rows]);
  // Without the mark, a spreadsheet on Windows garbles accents.
  return encodeText(/[^\n -~]/.test(text) ? `\ufeff${text}` : text);
}
