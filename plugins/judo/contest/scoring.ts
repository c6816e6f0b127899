import { error, minutesAndSeconds } from 'agon/sdk';
import type { MatchContext, Outcome, Random, Scoring } from 'agon/sdk';
import type { Bout, Judo, Result } from '../fields';
import { classesOf, hasTeams } from '../teams/classes';
import { isInPool } from './contests';
import { parseBout, parseTeamResult, resultText, walkoverWins } from './notation';
import { rulesOf } from './rules-of';
import { opponentOf, SIDES } from './score';

function parse(text: string, { stage, match }: MatchContext<Judo>): Result {
  if (!hasTeams(stage)) return parseBout(text, rulesOf(stage, match.fields.role));
  const allowsDraw = stage.settings.allowDraws && isInPool(match);
  return parseTeamResult(text, classesOf(stage).length, allowsDraw);
}

function turned<Kind extends Bout>(bout: Kind): Kind {
  const { winner, sides } = bout;
  return {
    ...bout,
    sides: sides.toReversed(),
    ...(winner !== undefined && { winner: opponentOf(winner) }),
  };
}

/** In a pool the higher lot wins, so that no rehearsal ends in a circle. */
function invented(random: Random, context: MatchContext<Judo>): string {
  const { stage, match } = context;
  const [white, blue] = match.sides.map(({ entries }) => stage.entrant(entries[0]).lot);
  const isWhite = isInPool(match) ? white > blue : random.int(0, 1) === 0;
  const join = (won: string, lost: string): string =>
    isWhite ? `${won}-${lost}` : `${lost}-${won}`;
  if (hasTeams(stage)) {
    const classes = classesOf(stage).length;
    return join(
      String(walkoverWins(classes)),
      String(random.int(0, classes - walkoverWins(classes))),
    );
  }
  const { contestSeconds } = rulesOf(stage, match.fields.role);
  const won = random.pick(['100', '100', '110', '010', '010s1']);
  const seconds = won.startsWith('1') ? random.int(0, contestSeconds) : contestSeconds;
  return `${join(won, random.pick(['000', '000', '000s1']))} ${minutesAndSeconds(seconds)}`;
}

export const scoring: Scoring<Judo> = {
  parse,
  format: (result, { stage, match }) => resultText(result, rulesOf(stage, match.fields.role)),
  check({ winner, method, wins }, { stage, match }) {
    const hasNone = method === 'draw' || method === 'doubleLoss';
    if (hasNone !== (winner === undefined) || hasTeams(stage) !== !!wins)
      return [error('score.contradicts')];
    return method === 'draw' && !isInPool(match) ? [error('score.noDraw')] : [];
  },
  outcomes: ({ winner, method }) =>
    SIDES.map((side): Outcome => (method === 'draw' ? 'draw' : side === winner ? 'win' : 'loss')),
  random: (random, context) => parse(invented(random, context), context),
  mirror: ({ wins, sheet, ...bout }) => ({
    ...turned(bout),
    ...(wins && { wins: wins.toReversed() }),
    ...(sheet && {
      sheet: {
        ...sheet,
        lineUps: sheet.lineUps.toReversed(),
        bouts: sheet.bouts.map((each) => ({ ...each, bout: turned(each.bout) })),
      },
    }),
  }),
  choices: [
    { id: 'ipponWhite', text: 'w', prominent: true, winner: 0 },
    { id: 'ipponBlue', text: 'b', prominent: true, winner: 1 },
  ],
  width: 20,
  keys: ['-', ' ', ':', 's', 'H', 'w', 'b'],
};
