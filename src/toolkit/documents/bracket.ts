// A bracket drawn as a tree, over as many pages as it needs, with no match cut.

import type { DocumentContext, TemplateDocument } from '../../kernel/contract/document';
import type { Format } from '../../kernel/contract/format';
import type { Entrant, GroupView, MatchOf, SportTypes } from '../../kernel/contract/stage';
import { groupLabel } from '../../kernel/describe';
import { Choice, Flag } from '../../kernel/fields/decorators';
import { whereAndWhen } from '../../kernel/stage-view';
import { textWidth } from '../../kernel/text-width';
import { nodeOf, tileTree } from '../brackets/layout';
import type { Tile } from '../brackets/layout';

class BracketOptions {
  @Choice([8, 16, 32], { literal: true }) matchesPerPage = 16;
  @Flag() drawNumbers = true;
}

/** Fewer rows than this would spread a small bracket thinly over its page. */
const FEWEST_ROWS = 8;
const FEWEST_COLUMNS = 4;
/** The first column also holds what follows the names, and is wider by this share of a column. */
const DETAIL_ROOM = 0.5;

/** What stands after a name in the first column, such as the club. */
type Detail<T extends SportTypes> = (entrant: Entrant<T>) => string;

type DrawOrder = readonly (number | null)[];

function matchModel<T extends SportTypes>(
  context: DocumentContext<T>,
  match: MatchOf<T>,
  detail: Detail<T> | null,
  order: DrawOrder,
): object {
  const { stage, t } = context;

  const outcomes = context.outcomes(match);
  const nameOf = (entries: readonly number[]): string =>
    entries.map((id) => stage.entrant(id).name).join(', ');
  return {
    number: match.number,
    note: context.resultText(match) || whereAndWhen(stage, match.id, t).join('\n'),
    sides: match.sides.map(({ entries, empty }, at) => ({
      seed: entries.map((id) => order.indexOf(id) + 1).join(),
      name: nameOf(entries),
      ems: textWidth(`${nameOf(entries)} `).toFixed(1),
      detail: empty ? '–' : entries.map((id) => detail?.(stage.entrant(id))).join(', '),
      won: outcomes[at] === 'win',
    })),
  };
}

function tileModel<T extends SportTypes>(
  context: DocumentContext<T>,
  group: GroupView<T>,
  tile: Tile,
  detail: Detail<T>,
  order: DrawOrder,
): object {
  const whole = Math.max(FEWEST_COLUMNS, tile.rounds.length) + DETAIL_ROOM;
  const percent = (columns: number): string => ((100 * columns) / whole).toFixed(3);
  const widthOf = (column: number): string => percent(column === 0 ? 1 + DETAIL_ROOM : 1);
  const rowOf = (id: number): number => tile.nodes.find((node) => node.id === id)!.row;
  return {
    rows: tile.rows,
    perPage: Math.max(FEWEST_ROWS, tile.rows),
    heads: tile.rounds.map((round, column) => ({
      text: context.t(group.roundLabels[round] ?? groupLabel(group)),
      width: widthOf(column),
    })),
    matches: tile.nodes.map(({ id, column, row, feeders }) => ({
      ...matchModel(
        context,
        group.matches.find((match) => match.id === id)!,
        feeders.length === 0 ? detail : null,
        order,
      ),
      left: percent(column && column + DETAIL_ROOM),
      width: widthOf(column),
      row,
      join: feeders.length > 0 && {
        above: row - rowOf(feeders[0]),
        span: rowOf(feeders[feeders.length - 1]) - rowOf(feeders[0]),
      },
    })),
  };
}

/**
 * The bracket of a stage in one of these formats, tiled over pages. `detail` follows each name.
 * @example documents: [bracketDocument('bracket', ['knockout'])]
 */
export function bracketDocument<T extends SportTypes>(
  id: string,
  formats: readonly string[],
  detail: Detail<T> = ({ club }) => club,
  drawOrder: Format<T>['drawOrder'] = ({ field }) => (field ?? []).map((entrant) => entrant.id),
): TemplateDocument<T, BracketOptions> {
  return {
    id,
    formats,
    scope: 'stage',
    public: 'start',
    landscape: true,
    options: BracketOptions,
    template: 'bracket',
    model(context) {
      const { stage, options, t } = context;
      // A part that only byes would play in is left out.
      const groups = stage.groups.filter(({ matches }) =>
        matches.some(({ sides }) => sides.every(({ empty }) => !empty)),
      );

      const tiles = groups.flatMap((group) =>
        tileTree(group.matches.map(nodeOf), options.matchesPerPage).map((tile, at, all) => ({
          ...tileModel(context, group, tile, detail, drawOrder(stage)),
          title: [
            groups.length > 1 && t(groupLabel(group)),
            all.length > 1 && t('bracket.sheet', { sheet: at + 1, sheets: all.length }),
          ]
            .filter(Boolean)
            .join(' · '),
        })),
      );
      return { tiles, drawNumbers: options.drawNumbers };
    },
  };
}
