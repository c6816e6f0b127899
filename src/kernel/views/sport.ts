// A sport's declarations as JSON, from which the desk builds its forms, grids and menus.

import type { SportCommand } from '../contract/command';
import type { DeviceDriver } from '../contract/device';
import type { SportDocument } from '../contract/document';
import type { ResultChoice } from '../contract/scoring';
import type { Sport } from '../contract/sport';
import { kindsOf } from '../devices/setup';
import type { LinkKind } from '../devices/setup';
import { entryFieldsOf } from '../entry-fields';
import { fieldsOf } from '../fields/decorators';
import type { Field } from '../fields/field';
import { seriesFieldsOf } from '../series-rules';
import { isGrouped } from '../stage-view';

export interface SportListing {
  readonly id: string;
  readonly presets: readonly string[];
  readonly documents: readonly string[];
  readonly files: readonly string[];
  readonly devices: readonly string[];
}

const ids = (list: readonly { id: string }[] = []): string[] => list.map(({ id }) => id);

export function listSport({ id, presets, documents, files, devices }: Sport): SportListing {
  return {
    id,
    presets: ids(presets),
    documents: ids(documents),
    files: ids(files),
    devices: ids(devices),
  };
}

export interface SportDeclaration {
  readonly id: string;
  readonly presets: readonly string[];
  readonly formats: readonly string[];
  readonly stations: boolean;
  readonly substitutes: boolean;
  readonly freshDays?: number;
  /** The rules of a series, with the sport's own methods. */
  readonly seriesFields: readonly Field[];
  /** Whether its competitions can have more than one stage. */
  readonly chains: boolean;
  /** The sport decides who goes on, so a stage's places are not set. */
  readonly ownIntake: boolean;
  readonly settings: readonly Field[];
  readonly entryFields: readonly Field[];
  /** The names of those entry fields that belong to the person. */
  readonly playerFields: readonly string[];
  readonly derivedColumns: readonly { readonly id: string; readonly isText?: boolean }[];
  readonly matchFields: readonly Field[];
  readonly choices: readonly ResultChoice[];
  readonly resultWidth: number | null;
  readonly byeTakesResult: boolean;
  readonly documents: readonly {
    readonly id: string;
    readonly scope: SportDocument['scope'];
    readonly options: readonly Field[];
    readonly tabular: boolean;
    readonly bundle: boolean;
    readonly designed: boolean;
    readonly public?: SportDocument['public'];
    readonly formats?: readonly string[];
  }[];
  readonly files: readonly {
    readonly id: string;
    readonly reads: boolean;
    readonly writes: boolean;
    readonly options: readonly Field[];
    readonly checks: boolean;
  }[];
  readonly commands: readonly {
    readonly id: string;
    readonly on: SportCommand['on'];
    readonly input: readonly Field[];
  }[];
  readonly devices: readonly {
    readonly id: string;
    readonly kinds: readonly LinkKind[];
    readonly links: DeviceDriver['links'];
    readonly settings: readonly Field[];
    readonly requests: readonly { readonly id: string; readonly input: readonly Field[] }[];
    readonly proposes: boolean;
  }[];
  readonly records: readonly {
    readonly id: string;
    readonly fields: readonly Field[];
    readonly hidden?: boolean;
    readonly formats?: readonly string[];
  }[];
}

export function declareSport(sport: Sport): SportDeclaration {
  return {
    id: sport.id,
    presets: ids(sport.presets),
    formats: ids(sport.formats),
    stations: sport.stations ?? false,
    substitutes: sport.entries?.substitutes ?? true,
    freshDays: sport.entries?.freshDays,
    seriesFields: seriesFieldsOf(sport),
    chains: sport.formats.length > 1 && sport.formats.some(isGrouped),
    ownIntake: sport.intake !== undefined,
    settings: fieldsOf(sport.fields.settings),
    entryFields: entryFieldsOf(sport),
    playerFields: [
      'name',
      'firstName',
      'club',
      ...fieldsOf(sport.fields.player).map(({ name }) => name),
    ],
    derivedColumns: (sport.entries?.columns ?? []).map(({ id, isText }) => ({ id, isText })),
    matchFields: fieldsOf(sport.fields.match),
    choices: sport.scoring.choices ?? [],
    resultWidth: sport.scoring.width ?? null,
    byeTakesResult: sport.scoring.bye !== undefined,
    documents: sport.documents.map((document) => ({
      id: document.id,
      scope: document.scope,
      options: fieldsOf(document.options),
      tabular: 'tables' in document,
      bundle: 'parts' in document,
      designed: 'design' in document,
      public: document.public,
      formats: document.formats,
    })),
    files: (sport.files ?? []).map((file) => ({
      id: file.id,
      reads: !!(file.read ?? file.readDatabase),
      writes: !!(file.write ?? file.sheet),
      options: fieldsOf(file.options),
      checks: !!file.check,
    })),
    commands: (sport.commands ?? [])
      .filter(({ hidden }) => !hidden)
      .map(({ id, on, input }) => ({ id, on, input: fieldsOf(input) })),
    devices: (sport.devices ?? []).map((driver) => ({
      id: driver.id,
      kinds: kindsOf(driver),
      links: driver.links,
      settings: fieldsOf(driver.settings),
      requests: (driver.requests ?? []).map(({ id, input }) => ({ id, input: fieldsOf(input) })),
      proposes: driver.proposal !== undefined,
    })),
    records: (sport.records ?? []).map(({ id, fields, hidden, formats }) => ({
      id,
      hidden,
      formats,
      fields: fieldsOf(fields),
    })),
  };
}
