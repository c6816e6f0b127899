// The tables as TypeORM sees them. Only migrations change the database.

import { EntitySchema } from 'typeorm';
import type { EntitySchemaColumnOptions as Column } from 'typeorm';

import type { Design } from '../../kernel/designs/design';
import type { LinkSetup } from '../../kernel/devices/setup';
import type { DocumentRequest } from '../../kernel/documents';
import type { JournalEntry, TableName, Values } from '../../kernel/model';
import type { PhonePlace } from '../../kernel/phones';
import type { PictureData } from '../../kernel/pictures';
import type { PrintMarks } from '../../kernel/print-marks';
import type { Destination } from '../../kernel/public/destination';
import type { DisplaySetup, HallSetup } from '../../kernel/public/hall-setup';
import type { SeriesRules } from '../../kernel/series-rules';
import type { ListKind } from '../../toolkit/register/fields';

import type { Mapping } from '../../toolkit/tables/columns';

const text: Column = { type: 'text' };
const int: Column = { type: 'integer' };
const flag: Column = { type: 'boolean' };
const json: Column = { type: 'simple-json' };
const key = (column: Column): Column => ({ ...column, primary: true });
const nullable = (column: Column): Column => ({ ...column, nullable: true });

function table<Row>(
  name: string,
  columns: Record<keyof Row, Column>,
  unique: string[] = [],
): EntitySchema<Row> {
  const indices =
    unique.length > 0 ? [{ name: `${name}_unique`, columns: unique, unique: true }] : [];
  return new EntitySchema<Row>({ name, columns, indices });
}

export interface EventHead {
  id: string;
  revision: number;
  lastId: number;
  changedAt: string;
}

export const Events = table<EventHead>('events', {
  id: key(text),
  revision: int,
  lastId: int,
  changedAt: text,
});

export const Journal = table<JournalEntry & { eventId: string }>(
  'journal',
  {
    eventId: key(text),
    revision: key(int),
    commandId: text,
    type: text,
    actor: text,
    desk: nullable(text),
    at: text,
    summary: json,
    reason: nullable(text),
    undoes: nullable(int),
    changes: json,
  },
  ['eventId', 'commandId'],
);

export type StoredRow = { eventId: string; id: number } & Record<string, unknown>;

function rows(name: string, columns: Record<string, Column>): EntitySchema<StoredRow> {
  return table<StoredRow>(name, { eventId: key(text), id: key(int), version: int, ...columns });
}

/** One for each of the kernel's tables. */
export const EVENT_TABLES: Record<TableName, EntitySchema<StoredRow>> = {
  details: rows('details', {
    sport: text,
    dataVersion: int,
    preset: text,
    name: text,
    date: text,
    endDate: nullable(text),
    place: text,
    organiser: text,
    language: text,
    paper: text,
    marginMm: int,
    autoCheckIn: flag,
    restMinutes: int,
    rehearsal: flag,
    shelf: text,
    settings: json,
    publicity: json,
  }),
  pictures: rows('pictures', { name: text, mediaType: text, base64: text }),
  players: rows('players', { name: text, firstName: text, club: text, fields: json }),
  competitions: rows('competitions', { name: text, colour: text, settings: json }),
  entries: rows('entries', {
    competitionId: int,
    number: nullable(int),
    team: text,
    members: json,
    status: text,
    leftInRound: nullable(int),
    leftInStage: nullable(int),
    roster: json,
    lot: int,
    checkedIn: flag,
    paid: flag,
    unranked: flag,
    absentRounds: json,
    fields: json,
  }),
  stages: rows('stages', {
    competitionId: int,
    position: int,
    format: text,
    settings: json,
    previousId: nullable(int),
    firstPlace: int,
    lastPlace: nullable(int),
    field: nullable(json),
    accepted: nullable(json),
  }),
  groups: rows('groups', {
    stageId: int,
    number: int,
    label: nullable(json),
    roundLabels: json,
    entries: json,
    manual: flag,
  }),
  stations: rows('stations', { name: text, closed: flag }),
  slots: rows('slots', {
    stageId: int,
    groupId: nullable(int),
    matchId: nullable(int),
    stationId: nullable(int),
    position: int,
    time: nullable(text),
    officialIds: json,
    printedFor: nullable(json),
  }),
  observations: rows('observations', {
    device: text,
    source: text,
    key: text,
    subject: text,
    at: text,
    data: json,
    status: text,
  }),
  rounds: rows('rounds', { stageId: int, number: int, settings: json }),
  draws: rows('draws', { stageId: int, request: json, algorithm: int, revision: int }),
  matches: rows('matches', {
    stageId: int,
    roundId: int,
    round: int,
    number: nullable(int),
    bye: flag,
    sides: json,
    result: nullable(json),
    groupId: nullable(int),
    partial: nullable(json),
    endedAt: nullable(text),
    skipped: flag,
    places: nullable(json),
    fields: json,
    drawId: nullable(int),
    manual: flag,
    pinned: flag,
  }),
  decisions: rows('decisions', { stageId: int, ranking: text, order: json }),
  records: rows('records', { list: text, fields: json, entryIds: json }),
};

export interface User {
  /** The name without case or accents. */
  id: string;
  name: string;
  passwordHash: string;
}

export const Users = table<User>('users', { id: key(text), name: text, passwordHash: text });

/** A sign-in or an API token. Only the hash of its secret is kept. */
export interface Credential {
  hash: string;
  userId: string;
  kind: 'session' | 'token';
  label: string;
  createdAt: string;
  expiresAt: string | null;
}

export const Credentials = table<Credential>('credentials', {
  hash: key(text),
  userId: text,
  kind: text,
  label: text,
  createdAt: text,
  expiresAt: nullable(text),
});

export const ServerSettings = table<{ name: string; value: object }>('server_settings', {
  name: key(text),
  value: json,
});

export interface SavedMapping {
  sport: string;
  name: string;
  mapping: Mapping;
}

export const Mappings = table<SavedMapping>('mappings', {
  sport: key(text),
  name: key(text),
  mapping: json,
});

export interface RegisterList {
  id: string;
  name: string;
  sport: string;
  kind: ListKind;
  /** The day that its data is from. */
  asOf: string;
  /** Where it can be fetched; empty for nowhere. */
  address: string;
  size: number;
}

export const RegisterLists = table<RegisterList>('register_lists', {
  id: key(text),
  name: text,
  sport: text,
  kind: text,
  asOf: text,
  address: text,
  size: int,
});

export interface RegisterRow {
  listId: string;
  id: number;
  values: Values;
}

export const RegisterRows = table<RegisterRow>('register_rows', {
  listId: key(text),
  id: key(int),
  values: json,
});

export interface Series {
  id: string;
  name: string;
  sport: string;
  parts: { eventId: string; stageId: number }[];
  rules: SeriesRules;
}

export const AllSeries = table<Series>('series', {
  id: key(text),
  name: text,
  sport: text,
  parts: json,
  rules: json,
});

export const DeviceLinks = table<{ id: string; setup: LinkSetup }>('device_links', {
  id: key(text),
  setup: json,
});

export const OwnTemplates = table<{ name: string; source: string }>('templates', {
  name: key(text),
  source: text,
});

export const Designs = table<{ sport: string; id: string; design: Design }>('designs', {
  sport: key(text),
  id: key(text),
  design: json,
});

export const HousePictures = table<PictureData & { id: string }>('house_pictures', {
  id: key(text),
  mediaType: text,
  base64: text,
});

/** The latest print of one document. */
export interface Print {
  eventId: string;
  id: string;
  at: string;
  actor: string;
  title: string;
  request: DocumentRequest;
  language: string;
  marks: PrintMarks;
}

export const Prints = table<Print>('prints', {
  eventId: key(text),
  id: key(text),
  at: text,
  actor: text,
  title: text,
  request: json,
  language: text,
  marks: json,
});

export const Halls = table<{ eventId: string; setup: HallSetup }>('halls', {
  eventId: key(text),
  setup: json,
});

export interface Display {
  /** The hash of the secret that its browser keeps. */
  id: string;
  eventId: string;
  setup: DisplaySetup;
}

export const Displays = table<Display>('displays', { id: key(text), eventId: text, setup: json });

/** Its secret is derived from its id, with a key among the server's settings. */
export interface ScoreLink {
  id: string;
  eventId: string;
  place: PhonePlace;
  createdAt: string;
}

export const ScoreLinks = table<ScoreLink>('score_links', {
  id: key(text),
  eventId: text,
  place: json,
  createdAt: text,
});

export interface UploadRow {
  eventId: string;
  destination: Destination;
  /** What lies there: each file's name and edition. */
  files: Record<string, string>;
}

export const Uploads = table<UploadRow>('uploads', {
  eventId: key(text),
  destination: json,
  files: json,
});

/** What goes when an event is deleted, beside its own rows. */
export const BESIDE_EVENT: readonly EntitySchema[] = [Prints, Halls, Displays, ScoreLinks, Uploads];

/**
 * What a restore replaces. Accounts, device links, the server's settings and all that opens an event
 * to others stay as they are, so that an old backup never brings back what was revoked.
 */
export const CONTENT: readonly EntitySchema[] = [
  Events,
  Journal,
  ...Object.values(EVENT_TABLES),
  Mappings,
  RegisterLists,
  RegisterRows,
  AllSeries,
  OwnTemplates,
  Designs,
  HousePictures,
  Prints,
];

export const ENTITIES: readonly EntitySchema[] = [
  ...CONTENT,
  Users,
  Credentials,
  ServerSettings,
  DeviceLinks,
  Halls,
  Displays,
  ScoreLinks,
  Uploads,
];
