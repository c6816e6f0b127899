// What the arbiter looks at before posting a Swiss round.

import { entriesOf, message } from 'agon/sdk';
import type { DrawReport, RuleReport } from 'agon/sdk';
import type { Stage } from '../fields';
import { pointsText } from '../points';
import { balanceOf } from './colours';
import { canMeet } from './pairable';
import { seatAsPaired } from './seats';
import type { Seat } from './seats';

export function swissReport(stage: Stage, round: number): DrawReport {
  const { games, byes } = stage.round(round);
  const [boards, resting] = [games, byes].map((matches) =>
    matches.map((match) => entriesOf(match).map((id) => seatAsPaired(stage, round, id))),
  );
  const rule = (id: string, cases: readonly Seat[][], informative = true): RuleReport => ({
    id,
    informative,
    violations: cases.length,
    cases: cases.map((seats) => ({
      entries: seats.map((seat) => seat.id),
      text: message('pairing.case', {
        names: seats.map(
          (seat) => `${stage.entrant(seat.id).name} (${pointsText(seat.score, stage.settings)})`,
        ),
      }),
    })),
  });
  const coloured = boards.flatMap((seats) =>
    seats.map((seat, side): Seat => ({ ...seat, colours: [...seat.colours, side ? 'b' : 'w'] })),
  );
  const each = (test: (seat: Seat) => boolean): Seat[][] => coloured.filter(test).map((s) => [s]);
  const rematches = boards.filter(([white, black]) => !canMeet(white, black));
  const secondByes = resting.filter(([seat]) => seat.hadBye);
  const floats = boards.filter(([white, black]) => white.score !== black.score);
  const runs = each(({ colours }) => /www$|bbb$/.test(colours.join('')));
  const uneven = each((seat) => Math.abs(balanceOf(seat)) > 2);
  return {
    rules: [
      rule('rematch', rematches, false),
      rule('secondBye', secondByes, false),
      rule('floats', floats),
      rule('colourRun', runs),
      rule('colourBalance', uneven),
    ],
  };
}
