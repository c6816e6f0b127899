// Every setting in words, for the wall and for the rating body.

import { fieldsOf, Flag } from 'agon/sdk';
import type { DocumentTable, Field, TableDocument, Translate } from 'agon/sdk';
import { groupBy } from 'agon/sdk';
import { classNotice } from '../egf-class';
import { clubGroups } from '../fields';
import type { Go } from '../fields';
import { Settings } from '../settings';

class Options {
  @Flag() showWeights = false;
}

const UNPRINTED = ['welcome', 'report', 'egfClasses'];

function inWords(field: Field, value: unknown, t: Translate, language: string): string {
  if (Array.isArray(value) && field.type === 'list') {
    const items = value.map((item) => inWords({ ...field, ...field.of }, item, t, language));
    return items.join(field.of.type === 'choice' && !field.of.literal ? '\n' : ', ');
  }
  if (field.type === 'flag') return t(value ? 'print.yes' : 'print.no');
  if (field.type === 'choice' && !field.literal) {
    return t(`field.${field.name}.options.${String(value)}`);
  }
  return typeof value === 'number' ? value.toLocaleString(language) : String(value);
}

export const settingsSheet: TableDocument<Go, Options> = {
  id: 'settings',
  scope: 'stage',
  public: 'start',
  options: Options,
  tables({ stage, options, t, language }) {
    const values = new Map<string, unknown>(Object.entries(stage.settings));
    const applies = ({ when = {}, section = '', hidden }: Field): boolean =>
      !hidden &&
      !UNPRINTED.includes(section) &&
      (section !== 'weights' || options.showWeights) &&
      (section !== 'teams' || stage.settings.withTeams) &&
      Object.entries(when).every(([name, allowed]) => allowed.some((v) => v === values.get(name)));
    const columns: DocumentTable['columns'] = [
      { id: 'setting', label: t('column.setting'), grow: 1 },
      { id: 'value', label: t('column.value'), grow: 1, strong: true },
    ];
    const notes: Record<string, string[] | undefined> = {
      play: [t(classNotice(stage.settings).message)],
      apart: stage
        .records(clubGroups)
        .map(({ fields }) => `${fields.name}: ${fields.clubs.join(', ')}`),
    };
    const sections = groupBy(fieldsOf(Settings).filter(applies), ({ section = '' }) => section);
    return [...sections].map(([section, fields]) => ({
      title: t(`section.${section}`),
      columns,
      rows: fields
        .map((field) => ({
          setting: t(`field.${field.name}.label`),
          value: inWords(field, values.get(field.name), t, language),
        }))
        .filter(({ value }) => value !== ''),
      notes: notes[section],
    }));
  },
};
