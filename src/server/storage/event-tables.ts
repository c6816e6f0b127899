// An event's head, its journal, and a table for each of the kernel's.

import type { EntitySchema, EntitySchemaColumnOptions as Column } from 'typeorm';
import type { JournalEntry, TableName } from '../../kernel/model';
import { flag, int, json, key, nullable, table, text } from './columns';

export interface EventHead {
  id: string;
  organisationId: string;
  /** Changes when the event is replaced, so that no node adds to its older self. */
  epoch: string;
  revision: number;
  lastId: number;
  changedAt: string;
}

export const Events = table<EventHead>('events', {
  id: key(text),
  organisationId: text,
  epoch: text,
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
