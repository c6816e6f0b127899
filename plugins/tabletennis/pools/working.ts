// How a pool's ties were broken, as tables for the screen and for print.

import { groupLabel, isOpen, message } from 'agon/sdk';
import type { DocumentTable, Message, TableCell, Translate } from 'agon/sdk';
import type { Competitor, Pool, Stage } from '../fields';
import type { Pair } from '../matches/games';
import { playersOf } from '../matches/outcome';
import { isManual, rowsOf, tiesIn } from './ranking';
import type { Tie } from './ranking';
import { figuresOf } from './tally';

const KEYS = ['mutualPoints', 'gamesRatio', 'pointsRatio'];

interface Step {
  readonly tied: readonly Competitor[];
  /** One of `KEYS`, or the referee's decision. */
  readonly key: string;
}

/** Read from what the ranking recorded, each set before the subsets that it left level. */
export function stepsIn(stage: Stage, pool: Pool): Step[] {
  const rows = rowsOf(stage, pool);
  const steps = new Map<string, Step & { first: number }>();
  for (const { separation } of rows) {
    if (!separation || ![...KEYS, 'decision'].includes(separation.criterion)) continue;
    const tied = rows.filter(({ entrant }) => separation.tied.includes(entrant.id));
    steps.set(tied.map(({ position }) => position).join(), {
      tied: tied.map(({ entrant }) => entrant),
      key: separation.criterion,
      first: tied[0].position,
    });
  }
  return [...steps.values()].sort((a, b) => a.first - b.first || b.tied.length - a.tied.length);
}

export function tieMessage(stage: Stage, pool: Pool, { entrants, lacking }: Tie): Message {
  const params = { pool: groupLabel(pool), names: entrants.map(({ name }) => name) };
  if (lacking.length === 0) return message('tie.lot', params);
  const matches = lacking.map((match) =>
    playersOf(stage, match)
      .map(({ name }) => name)
      .join(' – '),
  );
  return message('tie.lacking', { ...params, matches });
}

function stepTable(
  stage: Stage,
  { tied, key }: Step,
  t: Translate,
  language: string,
): DocumentTable {
  const reached = KEYS.includes(key) ? KEYS.indexOf(key) : KEYS.length;
  const cell = (step: number, text: string, small?: string): TableCell =>
    step > reached ? '' : { text, small, tone: step === reached ? 'strong' : undefined };
  const ratio = (step: number, pair: Pair | null): TableCell => {
    if (!pair) return cell(step, '?');
    const digits = { minimumFractionDigits: 3, maximumFractionDigits: 3 };
    const value = (pair[0] && pair[0] / pair[1]).toLocaleString(language, digits);
    return cell(step, pair.join('/'), `= ${value}`);
  };
  return {
    title: t(`working.by.${key}`, { count: tied.length }),
    columns: [
      { id: 'name', label: t('field.name.label'), grow: 1 },
      ...KEYS.slice(0, reached + 1).map((id) => ({
        id,
        label: t(`working.column.${id}`),
        align: 'right' as const,
      })),
    ],
    rows: tied.map((entrant) => {
      const { matchPoints, games, points } = figuresOf(stage, entrant, tied);
      return {
        name: entrant.name,
        mutualPoints: cell(0, String(matchPoints)),
        gamesRatio: ratio(1, games),
        pointsRatio: ratio(2, points),
      };
    }),
  };
}

/** Empty until the pool is finished. */
export function workingTables(
  stage: Stage,
  pool: Pool,
  t: Translate,
  language = stage.event.language,
): DocumentTable[] {
  if (pool.matches.some(isOpen)) return [];
  return stepsIn(stage, pool).map((step) => stepTable(stage, step, t, language));
}

/** What a reader of the ranking should know: that it is provisional, manual, or still tied. */
export function notesOn(stage: Stage, pool: Pool, t: Translate): string[] {
  const open = pool.matches.filter(isOpen).length;
  return [
    ...(open > 0 ? [t('print.provisional', { count: open })] : []),
    ...(isManual(pool) ? [t('working.manual')] : []),
    ...tiesIn(stage, pool).map((tie) => t(tieMessage(stage, pool, tie))),
  ];
}
