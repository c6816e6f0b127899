// A pool on paper: the referee's sheet with the order of bouts, and the filled grid for the wall.

import { Choice, groupLabel, isOpen, signed } from 'agon/sdk';
import type { DocumentContext, TemplateDocument } from 'agon/sdk';
import { fencersOf, maxHits, typedCells } from '../bout';
import { refereesOf } from '../fields';
import type { Fencing, Pool } from '../fields';
import { gridOf } from '../pools/grid';
import { whereAndWho } from '../pools/grid-entry';
import { POOLS } from '../settings';
import { captionOf } from './caption';
import { originOf, OriginOptions } from './columns';

/** Pools up to these sizes leave room for larger rows. */
const [ROOMY, MEDIUM] = [7, 12];

function gridModel(
  { stage, options, t }: DocumentContext<Fencing, OriginOptions>,
  pool: Pool,
  hasTotals: boolean,
): object {
  const size = pool.entries.length;
  return {
    title: t(groupLabel(pool)),
    density: size <= ROOMY ? 'roomy' : size <= MEDIUM ? 'medium' : 'dense',
    rows: gridOf(stage, pool, t).map((row, at) => ({
      number: at + 1,
      name: row.name,
      origin: originOf(pool.entrants[at], options),
      cells: row.cells.map((cell) => ({
        text: cell?.text ?? '',
        state: cell?.state ?? 'diagonal',
      })),
      totals:
        hasTotals && !row.left
          ? [row.victories, row.scored, row.received, signed(row.indicator), row.place]
          : ['', '', '', '', row.left],
    })),
  };
}

class SheetOptions extends OriginOptions {
  @Choice(['all', 'unprinted'], { key: 'whichSheets' }) which: 'all' | 'unprinted' = 'all';
}

function chosenPools({ stage, options }: DocumentContext<Fencing, SheetOptions>): Pool[] {
  return stage.groups.filter(({ id }) => options.which === 'all' || !stage.placementOf(id).printed);
}

export const poolSheets: TemplateDocument<Fencing, SheetOptions> = {
  id: 'pool-sheets',
  scope: 'stage',
  formats: [POOLS],
  options: SheetOptions,
  template: 'pool-sheets',
  bare: true,
  covers: (context) => chosenPools(context).map(({ id }) => id),
  model(context) {
    const { stage } = context;
    const max = maxHits(stage);
    const pools = chosenPools(context).map((pool) => ({
      ...gridModel(context, pool, !pool.matches.some(isOpen)),
      ...stage.placementOf(pool.id),
      referee: refereesOf(stage, pool.id),
      bouts: pool.matches.map((bout) => ({
        number: bout.number,
        state: bout.skipped ? 'void' : '',
        fencers: fencersOf(bout).map((id, side) => ({
          number: pool.entries.indexOf(id) + 1,
          name: stage.entrant(id).name,
          text: typedCells(bout, max)[side],
        })),
      })),
    }));
    return { caption: captionOf(context), max, pools };
  },
};

export const poolResults: TemplateDocument<Fencing, OriginOptions> = {
  id: 'pool-results',
  scope: 'stage',
  public: 'results',
  formats: [POOLS],
  options: OriginOptions,
  template: 'pool-results',
  landscape: true,
  model: (context) => ({
    pools: context.stage.groups.map((pool) => ({
      ...gridModel(
        context,
        pool,
        pool.matches.some(({ result }) => result),
      ),
      details: whereAndWho(context.stage, pool.id, context.t),
    })),
  }),
};
