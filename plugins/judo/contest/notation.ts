// A result as text: `010s1-001 4:42 gs`, white first, and for teams `4-2`.

import { minutesAndSeconds, refuse } from 'agon/sdk';
import { Bout } from '../fields';
import type { Result } from '../fields';
import type { Rules } from './rules';
import { endingOf, FORFEITS, leaderOf, NOTHING, SIDES, withIppons } from './score';
import type { Forfeit, Side, Tally, Verdict } from './score';

const LETTERS: Record<Forfeit, string> = { hansoku: 'H', expelled: 'X', fusen: 'F', kiken: 'K' };
const SIDE = '(\\d+(?:\\.\\d+\\.\\d+)?)?(?:[s/](\\d\\d?))?([hxfk])?';
const WHOLE = new RegExp(
  `^${SIDE} ?[-–:] ?${SIDE}(?: (\\d{1,3})[:.]([0-5]\\d))?( gs)?(?: ([wb=]))?$`,
  'i',
);

interface Typed {
  readonly digits: readonly string[];
  readonly sides: readonly Tally[];
  readonly seconds?: number;
  readonly golden: boolean;
  readonly named?: Side;
  readonly isDraw: boolean;
}

function typed(text: string): Typed {
  const parts = WHOLE.exec(text.trim().replace(/\s+/g, ' '));
  if (!parts || !parts.slice(1, 7).some(Boolean)) refuse('score.unreadable', { text });
  const [minutes, seconds, golden, ruling = ''] = parts.slice(7);
  const sides = [parts.slice(1, 4), parts.slice(4, 7)];
  return {
    digits: sides.map(([digits = '']) => digits),
    sides: sides.map(([, shido = '0', letter = '']) => {
      const forfeit = FORFEITS.find((each) => LETTERS[each] === letter.toUpperCase());
      return { ...NOTHING, shido: Number(shido), ...(forfeit && { forfeit }) };
    }),
    ...(minutes && { seconds: 60 * Number(minutes) + Number(seconds) }),
    golden: !!golden,
    named: SIDES.find((side) => 'wb'[side] === ruling.toLowerCase()),
    isDraw: ruling === '=',
  };
}

function scoresIn(digits: string, rules: Rules): Partial<Tally> {
  const counts = (digits.includes('.') ? digits.split('.') : [...digits]).map(Number);
  const [ippon = 0, wazaAri = 0, yuko = 0] = counts;
  const isShort = counts.length === 1 && ippon > 0;
  if (isShort || counts.length > 3 || (ippon > 1 && !rules.additive))
    refuse('score.digits', { digits });
  return { ippon, wazaAri, yuko };
}

/** Where the scores name no winner, the text must. */
function ruled(found: Verdict | null, { named, isDraw }: Typed, level: Verdict): Verdict {
  if (found?.winner !== undefined) {
    if (isDraw || (named ?? found.winner) !== found.winner) refuse('score.contradicts');
    return found;
  }
  if (named !== undefined) return { ...level, winner: named };
  return found ?? (isDraw ? { method: 'draw' } : refuse('score.level'));
}

export function parseBout(text: string, rules: Rules): Bout {
  const given = typed({ w: '100-000', b: '000-100' }[text.trim().toLowerCase()] ?? text);
  const marks = given.sides.map((side, at) => ({ ...side, ...scoresIn(given.digits[at], rules) }));
  if (!rules.additive && marks.some(({ shido }) => shido > rules.losingShido))
    refuse('score.tooManyShido', { max: rules.losingShido });
  const sides = withIppons(marks, rules);
  if (!rules.additive && sides.every(({ ippon }) => ippon > 0)) refuse('score.twoIppons');
  const { golden, seconds, named } = given;
  const isByShido = golden && named !== undefined && sides[named].shido < sides[1 - named].shido;
  const verdict = ruled(endingOf(sides, rules) ?? leaderOf(sides, rules), given, {
    method: isByShido && rules.shidoEffect === 'golden' ? 'shido' : 'hantei',
  });
  if (verdict.method === 'draw' && !rules.allowsDraw) refuse('score.noDraw');
  return { ...verdict, sides, golden, ...(seconds !== undefined && { seconds }) };
}

/** An absent team loses by as many contests as would have won the match. */
export const walkoverWins = (classes: number): number => Math.floor(classes / 2) + 1;

export function parseTeamResult(text: string, classes: number, allowsDraw: boolean): Result {
  const all = walkoverWins(classes);
  const given = typed({ w: `${all}-0`, b: `0-${all}` }[text.trim().toLowerCase()] ?? text);
  const { sides } = given;
  const [loser, second] = SIDES.filter((side) => sides[side].forfeit);
  const base = { ...new Bout(), sides };
  if (second !== undefined) return { ...base, method: 'doubleLoss', wins: [0, 0] };
  if (loser !== undefined) {
    const wins = SIDES.map((side) => (side === loser ? 0 : all));
    return { ...base, winner: loser === 0 ? 1 : 0, method: 'fusen', wins };
  }
  const wins = given.digits.map(Number);
  if (!(wins[0] + wins[1] <= classes + 1)) refuse('score.tooManyWins', { count: classes });
  const found: Verdict | null =
    wins[0] === wins[1] ? null : { winner: wins[0] > wins[1] ? 0 : 1, method: 'points' };
  const verdict = ruled(found, given, { method: 'points' });
  if (verdict.method === 'draw' && !allowsDraw) refuse('score.noDraw');
  return { ...base, ...verdict, wins };
}

function tallyText({ ippon, wazaAri, yuko, shido, forfeit }: Tally, withYuko: boolean): string {
  const counts = [ippon, wazaAri, yuko];
  const scores = counts.some((count) => count > 9)
    ? counts.join('.')
    : counts.slice(0, withYuko ? 3 : 2).join('');
  return `${scores}${shido > 0 ? `s${shido}` : ''}${forfeit ? LETTERS[forfeit] : ''}`;
}

/** The scores alone, white first. */
export function scoreText({ sides, wins }: Result, rules: Rules): string {
  const withYuko = rules.holdYuko > 0 || sides.some(({ yuko }) => yuko > 0);
  return sides
    .map((tally, side) =>
      wins
        ? `${wins[side]}${tally.forfeit ? LETTERS[tally.forfeit] : ''}`
        : tallyText(tally, withYuko),
    )
    .join('-');
}

export function resultText(result: Result, rules: Rules): string {
  const { method, winner, wins, seconds, golden } = result;
  const isNamed = wins ? wins[0] === wins[1] : method === 'hantei' || method === 'shido';
  return [
    scoreText(result, rules),
    seconds !== undefined && minutesAndSeconds(seconds),
    golden && 'gs',
    method === 'draw' ? '=' : isNamed && winner !== undefined && 'wb'[winner],
  ]
    .filter(Boolean)
    .join(' ');
}
