import { Table } from 'typeorm';
import type { MigrationInterface, QueryRunner } from 'typeorm';

const ROW = 'eventId:text* id:integer* version:integer';

/** `name:type`, then `*` for a part of the primary key or `?` for nullable. JSON is text. */
const TABLES: Record<string, string[]> = {
  events: [
    'id:text* organisationId:text epoch:text revision:integer lastId:integer changedAt:text',
  ],
  journal: [
    'eventId:text* revision:integer* commandId:text type:text actor:text desk:text? at:text',
    'summary:text reason:text? undoes:integer? changes:text',
  ],
  details: [
    ROW,
    'sport:text dataVersion:integer preset:text name:text date:text endDate:text? place:text',
    'organiser:text language:text paper:text marginMm:integer autoCheckIn:boolean',
    'restMinutes:integer rehearsal:boolean shelf:text settings:text publicity:text',
  ],
  pictures: [ROW, 'name:text mediaType:text base64:text'],
  players: [ROW, 'name:text firstName:text club:text fields:text'],
  competitions: [ROW, 'name:text colour:text settings:text'],
  entries: [
    ROW,
    'competitionId:integer number:integer? team:text members:text status:text',
    'leftInRound:integer? checkedIn:boolean paid:boolean unranked:boolean absentRounds:text',
    'leftInStage:integer? roster:text lot:integer fields:text',
  ],
  stages: [
    ROW,
    'competitionId:integer position:integer format:text settings:text previousId:integer?',
    'firstPlace:integer lastPlace:integer? field:text? accepted:text?',
  ],
  groups: [
    ROW,
    'stageId:integer number:integer label:text? roundLabels:text entries:text manual:boolean',
  ],
  stations: [ROW, 'name:text closed:boolean'],
  slots: [
    ROW,
    'stageId:integer groupId:integer? matchId:integer? stationId:integer? position:integer',
    'time:text? officialIds:text printedFor:text?',
  ],
  observations: [
    ROW,
    'device:text source:text key:text subject:text at:text data:text status:text',
  ],
  rounds: [ROW, 'stageId:integer number:integer settings:text'],
  draws: [ROW, 'stageId:integer request:text algorithm:integer revision:integer'],
  matches: [
    ROW,
    'stageId:integer roundId:integer round:integer number:integer? bye:boolean sides:text',
    'result:text? fields:text drawId:integer? manual:boolean pinned:boolean',
    'groupId:integer? partial:text? endedAt:text? skipped:boolean places:text?',
  ],
  decisions: [ROW, 'stageId:integer ranking:text order:text'],
  records: [ROW, 'list:text fields:text entryIds:text'],
  organisations: ['id:text* name:text sports:text'],
  users: [
    'id:text* name:text passwordHash:text organisationId:text role:text grants:text',
    'blocked:boolean',
  ],
  credentials: [
    'hash:text* userId:text organisationId:text limit:text? kind:text label:text createdAt:text',
    'expiresAt:text?',
  ],
  invitations: [
    'hash:text* organisationId:text role:text eventId:text? userId:text? createdBy:text',
    'label:text expiresAt:text',
  ],
  failed_sign_ins: ['id:text* subject:text* at:text'],
  server_settings: ['name:text* value:text'],
  device_links: ['id:text* organisationId:text setup:text'],
  mappings: ['organisationId:text* sport:text* name:text* mapping:text'],
  register_lists: [
    'id:text* organisationId:text edition:text',
    'name:text sport:text kind:text asOf:text address:text size:integer',
  ],
  register_rows: ['listId:text* id:integer* values:text'],
  series: ['id:text* organisationId:text name:text sport:text parts:text rules:text'],
  templates: ['organisationId:text* name:text* source:text'],
  designs: ['organisationId:text* sport:text* id:text* design:text'],
  house_pictures: ['organisationId:text* id:text* mediaType:text base64:text'],
  prints: [
    'eventId:text* id:text* at:text actor:text title:text request:text language:text marks:text',
  ],
  halls: ['eventId:text* setup:text'],
  displays: ['id:text* eventId:text setup:text'],
  score_links: ['id:text* eventId:text place:text createdAt:text'],
  uploads: ['eventId:text* destination:text files:text at:text? failure:text?'],
};

const ONCE_PER_COMMAND = {
  name: 'journal_unique',
  columnNames: ['eventId', 'commandId'],
  isUnique: true,
};

export class Initial1790000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [name, lines] of Object.entries(TABLES)) {
      const columns = lines
        .join(' ')
        .split(' ')
        .map((column) => {
          const [columnName, type] = column.split(/[:*?]/);
          return {
            name: columnName,
            type,
            isPrimary: column.endsWith('*'),
            isNullable: column.endsWith('?'),
          };
        });
      await runner.createTable(
        new Table({ name, columns, indices: name === 'journal' ? [ONCE_PER_COMMAND] : [] }),
      );
    }
    await runner.query("INSERT INTO organisations (id, name, sports) VALUES ('main', '', '[]')");
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(TABLES)) await runner.dropTable(name);
  }
}
