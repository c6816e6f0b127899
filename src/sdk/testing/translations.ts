// Finds the sentences that a plugin needs and its locale files lack.

import fs from 'node:fs';
import path from 'node:path';
import type { Catalogues } from '../../host/languages';
import type { Sport } from '../../kernel/contract/sport';
import { fieldsOf } from '../../kernel/fields/decorators';
import { textKey } from '../../kernel/fields/field';
import type { Field, FieldType } from '../../kernel/fields/field';
import type { Catalogue } from '../../toolkit/translate';

function typeKeys(key: string, type: FieldType): string[] {
  if (type.type === 'list') return typeKeys(key, type.of);
  if (type.type === 'group') return fieldKeys(type.fields);
  if (type.type === 'text' && type.pattern) return [`${key}.pattern`];
  if (type.type !== 'choice' || type.literal) return [];
  return type.options.map((option) => `${key}.options.${option}`);
}

export function fieldKeys(fields: readonly Field[], withHelp = false): string[] {
  return fields
    .filter((field) => !field.hidden)
    .flatMap((field) => [
      `${textKey(field)}.label`,
      ...(withHelp ? [`${textKey(field)}.help`] : []),
      ...(field.section ? [`section.${field.section}`] : []),
      ...typeKeys(textKey(field), field),
    ]);
}

export function declaredKeys(sport: Sport): string[] {
  const { settings, player, entry, match } = sport.fields;
  const { documents, commands = [], records = [], devices = [] } = sport;
  const shapes = [
    ...[player, entry, match],
    ...[...documents, ...(sport.files ?? []), ...(sport.series ?? [])].map(
      ({ options }) => options,
    ),
    ...commands.map((command) => command.input),
    ...records.map((list) => list.fields),
    ...devices.flatMap(({ settings: own, requests = [] }) => [
      own,
      ...requests.map(({ input }) => input),
    ]),
  ];
  return [
    ...['sport.name', 'result.hint', 'result.example'],
    ...fieldKeys(fieldsOf(settings), true),
    ...shapes.flatMap((shape) => fieldKeys(fieldsOf(shape))),
    ...(sport.entries?.columns ?? []).map(({ id }) => `field.${id}.label`),
    ...sport.presets.flatMap(({ id }) => [`preset.${id}.label`, `preset.${id}.help`]),
    ...sport.formats.map(({ id }) => `format.${id}`),
    ...(sport.screens ?? []).map(({ id }) => `screen.${id}`),
    ...(sport.series ?? []).map(({ id }) => `field.seriesMethod.options.${id}`),
    ...(sport.mergeFields ?? []).map(({ id }) => `merge.${id}`),
    ...sport.rankings.map(({ id }) => `ranking.${id}`),
    ...(sport.scoring.choices ?? []).map(({ id }) => `result.${id}`),
    ...[...(sport.files ?? []), ...(sport.lists ?? [])].map(({ id }) => `file.${id}`),
    ...documents.flatMap(({ id }) => [`document.${id}.title`, `document.${id}.help`]),
    ...commands.map(({ id }) => `command.${id}.label`),
    ...devices.flatMap(({ id, requests = [] }) => [
      `device.${id}.title`,
      `device.${id}.help`,
      ...requests.map((request) => `device.${id}.request.${request.id}`),
    ]),
    ...records.flatMap(({ id }) => [`record.${id}.title`, `record.${id}.help`]),
  ];
}

const KEY_IN_CODE =
  /(?:\b(?:t|message|refuse|error|warning|notice)\(\s*|\{\{t )['"]([\w-]+\.[\w.-]+)['"]/g;

/** The keys that a folder's code and templates spell out. */
export function keysInCode(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(tsx?|js|hbs)$/.test(file) && !/\.spec\.|node_modules/.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replace(/\/\*\*[^]*?\*\//g, ''))
    .flatMap((code) => [...code.matchAll(KEY_IN_CODE)].map((found) => found[1]));
}

export function hasKey(catalogue: Catalogue, key: string): boolean {
  return key in catalogue || `${key}_other` in catalogue;
}

function placeholders(sentence: string): string {
  const names = new Set(sentence.match(/\{\{\w+\}\}/g));
  names.delete('{{count}}');
  return [...names].sort().join();
}

/** Where a language lacks one of the English sentences, or gives it other placeholders. */
export function disparities(catalogues: Catalogues, languages: readonly string[]): string[] {
  const english = Object.entries(catalogues.get('en') ?? {});
  return languages.flatMap((language) => {
    const other = catalogues.get(language) ?? {};
    return english
      .filter(
        ([key, sentence]) => !(key in other) || placeholders(other[key]) !== placeholders(sentence),
      )
      .map(([key]) => `${language}: ${key}`);
  });
}
