// Checks rows that come from outside, such as an archive, before anything relies on their shape.

import type { Sport } from '../contract/sport';
import { observerOf } from '../devices/observers';
import { EventDetails } from '../event-fields';
import { Choice, Data, fieldsOf, Flag, Group, Int, List, Str } from '../fields/decorators';
import type { Shape } from '../fields/decorators';
import type { Field } from '../fields/field';
import { validate } from '../fields/validate';
import { LIMITS } from '../limits';
import { COLOURS, ENTRY_STATUSES, OBSERVATION_STATES, SHELVES } from '../model';
import type { TableName, Tables, Values } from '../model';
import { Publicity } from '../public/publicity';
import { MAX_SEED } from '../random';
import { recordFields } from '../writes/records';

const NULLABLE = { optional: true };
const ID = { min: 1, max: 2 ** 31 - 1 };
const ROUND = { min: 1, max: LIMITS.rounds };

class Stored {
  @Int(ID) id!: number;
  @Int(ID) version!: number;
}

class EventShape extends EventDetails {
  @Int(ID) id!: number;
  @Int(ID) version!: number;
  @Str() sport!: string;
  @Int(ID) dataVersion!: number;
  @Str() preset!: string;
  @Choice(SHELVES) shelf!: string;
  @Data() settings!: unknown;
  @Group(Publicity) publicity = new Publicity();
}

class PictureShape extends Stored {
  @Str() name!: string;
  @Choice(['image/png', 'image/jpeg', 'image/gif']) mediaType!: string;
  @Str({ maxLength: LIMITS.pictureBytes * 2, pattern: '[A-Za-z0-9+/=]+' }) base64!: string;
}

class PlayerShape extends Stored {
  @Str() name!: string;
  @Str() firstName = '';
  @Str() club = '';
  @Data() fields!: unknown;
}

class CompetitionShape extends Stored {
  @Choice(COLOURS) colour!: string;
  @Str() name = '';
  @Data() settings!: unknown;
}

class MemberShape {
  @Int(ID) playerId!: number;
  @Int(ROUND) fromRound!: number;
  @Int({ ...ROUND, ...NULLABLE }) toRound?: number;
}

class EntryShape extends Stored {
  @Int(ID) competitionId!: number;
  @Int({ ...ID, ...NULLABLE }) number?: number;
  @Str() team = '';
  @List(Group(MemberShape), { min: 1 }) members!: unknown;
  @List(Int(ID)) roster!: unknown;
  @Int(ID) lot!: number;
  @Int({ ...ID, ...NULLABLE }) leftInStage?: number;
  @Choice(ENTRY_STATUSES) status!: string;
  @Int({ ...ID, ...NULLABLE }) leftInRound?: number;
  @Flag() checkedIn!: boolean;
  @Flag() paid!: boolean;
  @Flag() unranked!: boolean;
  @List(Int(ROUND)) absentRounds!: unknown;
  @Data() fields!: unknown;
}

class StageShape extends Stored {
  @Int(ID) competitionId!: number;
  @Str() format!: string;
  @Int(ID) position!: number;
  @Int({ ...ID, ...NULLABLE }) previousId?: number;
  @Int(ID) firstPlace!: number;
  @Int({ ...ID, ...NULLABLE }) lastPlace?: number;
  @List(Int(ID), NULLABLE) field?: unknown;
  @List(Int(ID), NULLABLE) accepted?: unknown;
  @Data() settings!: unknown;
}

class OfStage extends Stored {
  @Int(ID) stageId!: number;
}

class RoundShape extends OfStage {
  @Int(ROUND) number!: number;
  @Data() settings!: unknown;
}

export class DrawRequestShape {
  @Int(ID) stageId!: number;
  @List(Int(ROUND), { distinct: true }) rounds!: number[];
  @List(Int(ID), { optional: true, distinct: true }) entryIds?: number[];
  @Flag() replace = false;
  @Int({ min: 0, max: MAX_SEED }) seed!: number;
}

class DrawShape extends OfStage {
  @Group(DrawRequestShape) request!: unknown;
  @Int(ID) algorithm!: number;
  @Int(ID) revision!: number;
}

class SourceShape {
  @Int(ID) matchId!: number;
  @Choice(['winner', 'loser']) takes!: string;
  @Str({ optional: true, pattern: '[wlb]+' }) path?: string;
}

class SideShape {
  @List(Int(ID)) entries!: unknown;
  @Group(SourceShape, { optional: true }) source?: unknown;
  @Str({ optional: true }) rule?: string;
  @Flag({ optional: true }) empty?: boolean;
}

class MatchShape extends OfStage {
  @Int(ID) roundId!: number;
  @Int(ROUND) round!: number;
  @Int({ ...ID, ...NULLABLE }) number?: number;
  @Flag() bye!: boolean;
  @List(Group(SideShape), { min: 1 }) sides!: unknown;
  @Data(NULLABLE) result?: unknown;
  @Int({ ...ID, ...NULLABLE }) groupId?: number;
  @Data(NULLABLE) partial?: unknown;
  @Str(NULLABLE) endedAt?: string;
  @Flag() skipped!: boolean;
  @Data(NULLABLE) places?: unknown;
  @Data() fields!: unknown;
  @Int({ ...ID, ...NULLABLE }) drawId?: number;
  @Flag() manual!: boolean;
  @Flag() pinned!: boolean;
}

class DecisionShape extends OfStage {
  @Str() ranking!: string;
  @List(Int(ID), { min: 2 }) order!: unknown;
}

class RecordShape extends Stored {
  @Str() list!: string;
  @Data() fields!: unknown;
  @List(Int(ID)) entryIds!: unknown;
}

class GroupShape extends OfStage {
  @Int(ID) number!: number;
  @Data(NULLABLE) label?: unknown;
  @Data() roundLabels!: unknown;
  @List(Int(ID)) entries!: unknown;
  @Flag() manual!: boolean;
}

class StationShape extends Stored {
  @Str() name!: string;
  @Flag() closed!: boolean;
}

class SlotShape extends OfStage {
  @Int({ ...ID, ...NULLABLE }) groupId?: number;
  @Int({ ...ID, ...NULLABLE }) matchId?: number;
  @Int({ ...ID, ...NULLABLE }) stationId?: number;
  @Int() position!: number;
  @Str(NULLABLE) time?: string;
  @List(Int(ID)) officialIds!: unknown;
  @List(Int(ID), NULLABLE) printedFor?: unknown;
}

class ObservationShape extends Stored {
  @Str() device!: string;
  @Str() source = '';
  @Str() key!: string;
  @Str() subject = '';
  @Str() at!: string;
  @Data() data!: unknown;
  @Choice(OBSERVATION_STATES) status!: string;
}

const SHAPES: Record<TableName, Shape> = {
  details: EventShape,
  pictures: PictureShape,
  players: PlayerShape,
  competitions: CompetitionShape,
  entries: EntryShape,
  stages: StageShape,
  rounds: RoundShape,
  draws: DrawShape,
  matches: MatchShape,
  decisions: DecisionShape,
  records: RecordShape,
  groups: GroupShape,
  stations: StationShape,
  slots: SlotShape,
  observations: ObservationShape,
};

function withNulls(shape: Shape, values: Values): Values {
  return Object.fromEntries(fieldsOf(shape).map(({ name }) => [name, values[name] ?? null]));
}

function ownFields(sport: Sport, table: TableName, row: Values): readonly Field[] {
  if (table === 'records') return recordFields(sport, String(row.list));
  const { player, entry, match } = sport.fields;
  return fieldsOf(table === 'players' ? player : table === 'entries' ? entry : match);
}

export function checkedRow<Table extends TableName>(
  sport: Sport,
  table: Table,
  input: unknown,
): Tables[Table] {
  const row = { ...withNulls(SHAPES[table], validate(fieldsOf(SHAPES[table]), input)) };
  if (Array.isArray(row.members)) row.members = row.members.map((m) => withNulls(MemberShape, m));
  if (row.fields) row.fields = validate(ownFields(sport, table, row), row.fields);
  if (table === 'observations')
    row.data = validate(fieldsOf(observerOf(sport, String(row.device)).data), row.data);
  if (row.result) row.result = validate(fieldsOf(sport.fields.result), row.result);
  if (row.settings) {
    const settings = fieldsOf(sport.fields.settings);
    const overrides = settings.map((field) => ({ ...field, default: undefined, optional: true }));
    row.settings = validate(table === 'details' ? settings : overrides, row.settings);
  }
  return row as unknown as Tables[Table];
}
