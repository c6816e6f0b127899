// What goes to the table: a sheet for a pool, a slip for a match.

import { Choice, groupLabel, Int, isOpen, isReady, List, oneTo, stageName } from 'agon/sdk';
import type { DocumentContext, TemplateDocument, Translate } from 'agon/sdk';
import type { Match, Pool, Stage, TableTennis } from '../fields';
import { shortGame } from '../matches/notation';
import { playersOf, resultOf } from '../matches/outcome';
import { crossTable, gamesFor } from '../pools/cross-table';
import { notesOn, workingTables } from '../pools/working';
import { POOLS } from '../settings';
import { ratingText } from '../strength';

/** A box for each game that the match can have. */
const gameNumbers = (stage: Stage, round: number): number[] =>
  oneTo(2 * stage.round(round).settings.gamesToWin - 1);

/**
 * Each match's umpire, as a sheet position from 0: of those who do not play it, whoever has
 * umpired least, and then rather somebody who does not play next.
 */
export function umpires(
  size: number,
  pairs: readonly (readonly number[])[],
): (number | undefined)[] {
  const turns = Array.from({ length: size }, () => 0);
  return pairs.map((pair, at) => {
    const load = (one: number): number => 2 * turns[one] + Number(!!pairs[at + 1]?.includes(one));
    const free = [...turns.keys()].filter((one) => !pair.includes(one));
    const umpire = free.sort((a, b) => load(a) - load(b) || b - a).at(0);
    if (umpire !== undefined) turns[umpire]++;
    return umpire;
  });
}

function ruleOf(stage: Stage, round: number, t: Translate): string {
  const { gamesToWin, gamePoints } = stage.round(round).settings;
  return t('sheet.rule', { games: gamesToWin, to: gamePoints });
}

interface Sheet {
  readonly stage: Stage;
  readonly pool: Pool;
}

function sheetOf({ t, language }: DocumentContext<TableTennis>, { stage, pool }: Sheet): object {
  const pairs = pool.matches.map(({ sides }) =>
    sides.map(({ entries }) => pool.entries.indexOf(entries[0])),
  );
  const umpiring = umpires(pool.entries.length, pairs);
  const isFinished = !pool.matches.some(isOpen);
  return {
    competition: stage.competition.name,
    label: t(groupLabel(pool)),
    games: gameNumbers(stage, 1),
    rule: ruleOf(stage, 1, t),
    table: stage.placementOf(pool.id).station,
    time: stage.placementOf(pool.id).time,
    dense: pool.entries.length > 5,
    players: crossTable(stage, pool, t).map((row, at) => ({
      ...row,
      number: at + 1,
      ...(!isFinished && { matchPoints: '', place: '' }),
    })),
    matches: pool.matches.map((match, at) => {
      const result = resultOf(stage, match);
      const umpire = umpiring[at];
      return {
        sides: pairs[at].map((position, side) => ({
          number: position + 1,
          name: pool.entrants[position].name,
          won: result?.winner === side,
        })),
        umpire: umpire === undefined ? '' : umpire + 1,
        games: gameNumbers(stage, 1).map((game) => {
          const points = result?.points?.at(game - 1);
          return points ? shortGame(points, stage.settings) : '';
        }),
        score: result ? gamesFor(stage, result, 0, t) : '',
      };
    }),
    working: workingTables(stage, pool, t, language).map(({ title, columns, rows }) => ({
      title,
      heads: columns.map(({ label }) => label),
      rows: rows.map((row) =>
        columns.map(({ id }) => (typeof row[id] === 'object' ? row[id] : { text: row[id] })),
      ),
    })),
    notes: isFinished ? notesOn(stage, pool, t) : [],
  };
}

class SheetOptions {
  /** By default all. */
  @Int({ min: 1, optional: true }) poolNumber?: number;
  /** Just these, of any event, as the hall board asks for them. */
  @List(Int({ min: 1 }), { optional: true, hidden: true }) poolIds?: number[];
}

function chosenSheets({
  stage: own,
  options,
}: DocumentContext<TableTennis, SheetOptions>): Sheet[] {
  const { poolIds, poolNumber } = options;
  return (poolIds ? own.eventStages : [own])
    .filter(({ format }) => format === POOLS)
    .flatMap((stage) => stage.groups.map((pool) => ({ stage, pool })))
    .filter(
      ({ pool }) => poolIds?.includes(pool.id) ?? pool.number === (poolNumber ?? pool.number),
    );
}

export const poolSheets: TemplateDocument<TableTennis, SheetOptions> = {
  id: 'pool-sheets',
  scope: 'stage',
  options: SheetOptions,
  formats: [POOLS],
  template: 'pool-sheets',
  bare: true,
  covers: (context) => chosenSheets(context).map(({ pool }) => pool.id),
  model: (context) => ({ sheets: chosenSheets(context).map((sheet) => sheetOf(context, sheet)) }),
};

class SlipOptions {
  @Choice(['ready', 'unprinted', 'called', 'all']) slipsFor:
    'ready' | 'unprinted' | 'called' | 'all' = 'ready';
  /** Just these, of any event, as the hall board asks for them. */
  @List(Int({ min: 1 }), { optional: true, hidden: true }) matchIds?: number[];
}

interface Slip {
  readonly stage: Stage;
  readonly group: Pool;
  readonly match: Match;
}

function chosenSlips({ stage: own, options }: DocumentContext<TableTennis, SlipOptions>): Slip[] {
  const { matchIds, slipsFor } = options;
  const isWanted = ({ stage, match }: Slip): boolean => {
    if (matchIds) return matchIds.includes(match.id);
    if (slipsFor === 'all') return isOpen(match);
    const { printed, station } = stage.placementOf(match.id);
    return isReady(match) && { ready: true, unprinted: !printed, called: station !== '' }[slipsFor];
  };
  return (matchIds ? own.eventStages : [own])
    .flatMap((stage) =>
      stage.groups.flatMap((group) => group.matches.map((match) => ({ stage, group, match }))),
    )
    .filter(isWanted)
    .sort((a, b) => a.match.round - b.match.round);
}

export const matchSlips: TemplateDocument<TableTennis, SlipOptions> = {
  id: 'slips',
  scope: 'stage',
  options: SlipOptions,
  template: 'slips',
  bare: true,
  covers: (context) =>
    chosenSlips(context)
      .filter(({ stage, match }) => playersOf(stage, match).length > 0)
      .map(({ match }) => match.id),
  model: (context) => ({
    slips: chosenSlips(context).map(({ stage, group, match }) => {
      const { t } = context;
      return {
        competition: [stage.competition.name, stageName(stage, t)].filter(Boolean).join(' · '),
        label: t('queue.match', {
          group: groupLabel(group, match.round),
          number: match.number ?? 0,
        }),
        table: stage.placementOf(match.id).station || stage.placementOf(group.id).station,
        rule: ruleOf(stage, match.round, t),
        games: gameNumbers(stage, match.round),
        players: match.sides.map(({ entries }, side) => {
          const entrant = entries.length > 0 ? stage.entrant(entries[0]) : null;
          return {
            letter: 'AB'[side],
            name: entrant?.name ?? '',
            detail: entrant
              ? [entrant.club, ratingText(entrant, t)].filter(Boolean).join(' · ')
              : '',
          };
        }),
      };
    }),
  }),
};
