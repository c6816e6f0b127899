// `agon/sdk`: all that a plugin may import. docs/contract.md is its reference.

export * from './basics';
export { defineSport } from '../kernel/contract/sport';
export type {
  EntryColumn,
  EntryRules,
  EntryValues,
  Happened,
  Preset,
  Sport,
  CompetitionPlan,
  SportScreen,
  StagePlan,
  StoredValues,
} from '../kernel/contract/sport';
export type * from '../kernel/contract/command';
export type * from '../kernel/contract/document';
export type * from '../kernel/contract/file-format';
export type * from '../kernel/contract/format';
export type * from '../kernel/contract/ranking';
export type * from '../kernel/contract/scoring';
export type * from '../kernel/contract/series';
export type * from '../kernel/contract/stage';
export type {
  EntryId,
  EntryStatus,
  ListRecord,
  MatchId,
  Player,
  PlayerId,
  Side,
} from '../kernel/model';

export {
  Choice,
  Colour,
  Data,
  Day,
  Decimal,
  EntryRef,
  Flag,
  Group,
  Int,
  List,
  Str,
} from '../kernel/fields/decorators';
export { fieldsOf } from '../kernel/fields/decorators';
export type { Shape } from '../kernel/fields/decorators';
export type { Field, FieldOptions } from '../kernel/fields/field';
export { valueFromText } from '../kernel/fields/from-text';
export { validateAs } from '../kernel/fields/validate';

export {
  abridged,
  error,
  locate,
  message,
  notice,
  onLine,
  Refusal,
  refuse,
  spell,
  warning,
  within,
} from '../kernel/messages';
export type { Message, MessageParams, Problem, Text, Translate } from '../kernel/messages';

export { seededRandom } from '../kernel/random';
export type { Random } from '../kernel/random';
export { entriesOf, isOpen, isReady } from '../kernel/references';
export { groupLabel } from '../kernel/describe';
export { matchIn, sideOf, stageName } from '../kernel/stage-view';

export { addExact, compareValues, displayValue, fraction, toNumber } from '../kernel/ranking/exact';
export type { Exact, Fraction, Value } from '../kernel/ranking/exact';
export { placeBy } from '../kernel/ranking/groups';
export { rank } from '../kernel/ranking/rank';
export { displayFigure } from '../kernel/ranking/standings';

export {
  bracketFormat,
  placeReached,
  planBracket,
  reachedCriterion,
  seededLines,
} from '../toolkit/brackets/bracket-format';
export type { BracketRules } from '../toolkit/brackets/bracket-format';
export {
  BracketBuilder,
  bracketSize,
  loserOf,
  seedLines,
  winnerOf,
} from '../toolkit/brackets/graph';
export type { Bracket } from '../toolkit/brackets/graph';
export {
  doubleElimination,
  fullPlacement,
  knockout,
  withConsolation,
  withRepechage,
} from '../toolkit/brackets/systems';
export { layOutTree, nodeOf, tileTree } from '../toolkit/brackets/layout';
export type { Tile } from '../toolkit/brackets/layout';
export { snakePool } from '../toolkit/pools/allocation';
export { planPools, poolFormat } from '../toolkit/pools/pool-format';
export type { PoolRules } from '../toolkit/pools/pool-format';
export { bergerRounds } from '../toolkit/pools/berger';
export { rotationRounds } from '../toolkit/pools/round-robin';
export {
  forcedPairs,
  leastAddedCost,
  leastCostOf,
  onOddSides,
  opponentsAt,
  partnersAt,
} from '../toolkit/seating/bounds';
export { countRepeats, meetingsIn } from '../toolkit/seating/meetings';
export type { Meetings } from '../toolkit/seating/meetings';
export { planSeating } from '../toolkit/seating/plan';
export { groupingOf, NO_GROUP } from '../toolkit/seating/problem';
export type {
  Grouping,
  SeatedRound,
  SeatingProblem,
  SeatingRule,
} from '../toolkit/seating/problem';
export { pairCases, positionsIn } from '../toolkit/seating/stage';
export { byeOf, pairByWeight, pairDownwards } from '../toolkit/swiss/pairing';
export type { Pairs, Rematches } from '../toolkit/swiss/pairing';
export { swissFormat } from '../toolkit/swiss/swiss-format';
export type { SwissRound, SwissRules } from '../toolkit/swiss/swiss-format';
export { bracketDocument } from '../toolkit/documents/bracket';
export { placementLine, poolsDocument } from '../toolkit/documents/pools';
export { figureColumn, nameColumn, placeColumn, tick } from '../toolkit/documents/columns';
export { drawDocument, entryListDocument } from '../toolkit/documents/lists';
export {
  legendOf,
  placeText,
  standingsDocument,
  standingsTable,
} from '../toolkit/documents/standings-table';
export { SeriesRules } from '../kernel/series-rules';
export { rankSeries } from '../toolkit/series';
export { seriesTable } from '../toolkit/documents/series-table';
export { heaviestPerfectMatching } from '../toolkit/matching/perfect-matching';
export type { Matching, PairWeight } from '../toolkit/matching/perfect-matching';
export { readDelimited, writeDelimited } from '../toolkit/tables/delimited';
export type { Table, TableRow } from '../toolkit/tables/delimited';
export { decodeText, encodeText, peekText } from '../toolkit/text';
export {
  elementsAt,
  isXmlName,
  keptAttributes,
  readXml,
  writeXml,
  xmlElement,
  xmlRootName,
} from '../toolkit/xml';
export { unzipFile, zipFiles } from '../toolkit/zip';
export type { XmlElement } from '../toolkit/xml';
export type {
  DeviceDriver,
  DeviceLink,
  DeviceSession,
  DeviceTypes,
  Hall,
  Observed,
  OperatorConsole,
  Panel,
  SerialLine,
} from '../kernel/contract/device';
export type { Observation } from '../kernel/model';
export { bytesOf, hexOf } from '../kernel/devices/capture';

export { designDocument } from '../kernel/designs/documents';
export type { DesignPlan } from '../kernel/designs/design';
export { STOCKS } from '../kernel/designs/stocks';
