// Why something is not a sound plugin, in words for its author.

import { entryFieldsOf } from '../entry-fields';
import { fieldsOf } from '../fields/decorators';
import { isPlainObject, validate } from '../fields/validate';
import { SDK_VERSION, SPORT_ID } from './sport';
import type { Sport } from './sport';

function repeated(names: readonly string[]): string[] {
  return names.filter((name, at) => names.indexOf(name) < at);
}

function shapeFaults(sport: Partial<Sport>): string[] {
  const lists = ['presets', 'formats', 'rankings', 'documents'] as const;
  const functions = ['parse', 'format', 'outcomes', 'random'] as const;
  const classes = ['settings', 'result'] as const;
  return [
    ...(SPORT_ID.test(sport.id ?? '') ? [] : ['id must be lower-case letters, digits and hyphens']),
    ...classes
      .filter((name) => typeof sport.fields?.[name] !== 'function')
      .map((name) => `fields.${name} must be a class`),
    ...lists
      .filter((name) => !Array.isArray(sport[name]) || sport[name].length === 0)
      .map((name) => `${name} must list at least one`),
    ...functions
      .filter((name) => typeof sport.scoring?.[name] !== 'function')
      .map((name) => `scoring.${name} must be a function`),
  ];
}

function presetFaults(sport: Sport): string[] {
  return sport.presets.flatMap(({ id, format, next = [], settings = {} }) => {
    const unknown = [{ format }, ...next].find(
      (stage) => !sport.formats.some((known) => known.id === stage.format),
    );
    if (unknown) return `preset ${id} names the unknown format ${unknown.format}`;
    try {
      validate(fieldsOf(sport.fields.settings), settings);
      return [];
    } catch (thrown) {
      return `preset ${id} has invalid settings: ${(thrown as Error).message}`;
    }
  });
}

export function faultsOf(candidate: unknown): string[] {
  if (!isPlainObject(candidate)) return ['its default export must come from defineSport'];
  if (typeof candidate.sdk !== 'string' || Number(/\d+/.exec(candidate.sdk)) !== SDK_VERSION) {
    return [`it was made for SDK ${String(candidate.sdk)}, and this Agon has SDK ${SDK_VERSION}`];
  }
  const faults = shapeFaults(candidate);
  if (faults.length > 0) return faults;
  const sport = candidate as unknown as Sport;
  const { presets, formats, rankings, documents, files = [], commands = [], records = [] } = sport;
  const lists = Object.entries({
    presets,
    formats,
    rankings,
    documents,
    files,
    commands,
    records,
    devices: sport.devices ?? [],
  });
  return [
    ...lists.flatMap(([name, list]) =>
      repeated(list.map(({ id }) => id)).map((id) => `${name} has ${id} twice`),
    ),
    ...repeated(entryFieldsOf(sport).map(({ name }) => name)).map(
      (name) => `the entry field ${name} exists already`,
    ),
    ...presetFaults(sport),
  ];
}
