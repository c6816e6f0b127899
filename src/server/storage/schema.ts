// The tables as TypeORM sees them. Only migrations change the database.

import type { EntitySchema } from 'typeorm';
import type { Design } from '../../kernel/designs/design';
import type { LinkSetup } from '../../kernel/devices/setup';
import type { DocumentRequest } from '../../kernel/documents';
import type { Problem } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import type { PhonePlace } from '../../kernel/phones';
import type { PictureData } from '../../kernel/pictures';
import type { PrintMarks } from '../../kernel/print-marks';
import type { Destination } from '../../kernel/public/destination';
import type { DisplaySetup, HallSetup } from '../../kernel/public/hall-setup';
import type { SeriesRules } from '../../kernel/series-rules';
import type { ListKind } from '../../toolkit/register/fields';

import type { Mapping } from '../../toolkit/tables/columns';
import { Credentials, Failures, Invitations, Organisations, Users } from './access-tables';
import { int, json, key, nullable, table, text } from './columns';
import { EVENT_TABLES, Events, Journal } from './event-tables';

export const ServerSettings = table<{ name: string; value: object }>('server_settings', {
  name: key(text),
  value: json,
});

export interface SavedMapping {
  organisationId: string;
  sport: string;
  name: string;
  mapping: Mapping;
}

export const Mappings = table<SavedMapping>('mappings', {
  organisationId: key(text),
  sport: key(text),
  name: key(text),
  mapping: json,
});

export interface RegisterList {
  id: string;
  organisationId: string;
  /** Changes with every change, so that a node can tell whether its copy holds. */
  edition: string;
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
  organisationId: text,
  edition: text,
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
  organisationId: string;
  name: string;
  sport: string;
  parts: { eventId: string; stageId: number }[];
  rules: SeriesRules;
}

export const AllSeries = table<Series>('series', {
  id: key(text),
  organisationId: text,
  name: text,
  sport: text,
  parts: json,
  rules: json,
});

export interface DeviceLink {
  id: string;
  organisationId: string;
  setup: LinkSetup;
}

export const DeviceLinks = table<DeviceLink>('device_links', {
  id: key(text),
  organisationId: text,
  setup: json,
});

export const OwnTemplates = table<{ organisationId: string; name: string; source: string }>(
  'templates',
  {
    organisationId: key(text),
    name: key(text),
    source: text,
  },
);

export const Designs = table<{ organisationId: string; sport: string; id: string; design: Design }>(
  'designs',
  {
    organisationId: key(text),
    sport: key(text),
    id: key(text),
    design: json,
  },
);

export const HousePictures = table<PictureData & { organisationId: string; id: string }>(
  'house_pictures',
  {
    organisationId: key(text),
    id: key(text),
    mediaType: text,
    base64: text,
  },
);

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
  /** When something was last sent, and why the last upload failed. */
  at: string | null;
  failure: Problem | null;
}

export const Uploads = table<UploadRow>('uploads', {
  eventId: key(text),
  destination: json,
  files: json,
  at: nullable(text),
  failure: nullable(json),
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

/** What goes when an organisation is deleted, beside its lists' rows. It has no events by then. */
export const OF_ORGANISATION: readonly EntitySchema[] = [
  Users,
  Credentials,
  Invitations,
  Mappings,
  RegisterLists,
  AllSeries,
  DeviceLinks,
  OwnTemplates,
  Designs,
  HousePictures,
];

/** What lets somebody in, and so is in no backup. */
export const SECRETS: readonly EntitySchema[] = [Credentials, Invitations, Failures];

export const ENTITIES: readonly EntitySchema[] = [
  ...CONTENT,
  ...SECRETS,
  Organisations,
  Users,
  ServerSettings,
  DeviceLinks,
  Halls,
  Displays,
  ScoreLinks,
  Uploads,
];
