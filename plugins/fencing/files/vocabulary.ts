// The words and spellings that the federations' files share.

import { isoDay, refuse, xmlElement } from 'agon/sdk';
import type { XmlElement } from 'agon/sdk';
import type { SeparationId, Weapon } from '../settings';

export type Attributes = Readonly<Record<string, string>>;

const OLD_CATEGORIES = new Map([
  ['PO', 'M9'],
  ['PUP', 'M11'],
  ['B', 'M13'],
  ['M', 'M15'],
  ['C', 'M17'],
  ['J', 'M20'],
]);

/** An unknown code is kept as text. */
export const categoryOf = (code: string): string => OLD_CATEGORIES.get(code) ?? code;

export const WEAPON_NAMES: Readonly<Record<Weapon, string>> = {
  F: 'fleuret',
  E: 'epee',
  S: 'sabre',
  L: 'laser',
};

/** BellePoule's names for what it can keep apart. */
export const SEPARATION_CODES: readonly (readonly [SeparationId, string])[] = [
  ['club', 'club'],
  ['league', 'league'],
  ['nation', 'country'],
];

/** H is for "homme". */
export function sexOf(code: string): 'M' | 'F' | undefined {
  return (['M', 'M', 'F'] as const)[['M', 'H', 'F'].indexOf(code.toUpperCase())];
}

/** Empty where it is missing. Files differ in the case of names. */
export function attribute({ attributes }: XmlElement, name: string): string {
  const key =
    name in attributes
      ? name
      : Object.keys(attributes).find((own) => own.toLowerCase() === name.toLowerCase());
  return key === undefined ? '' : attributes[key].trim();
}

export function numberFrom(text: string, what: string): number | undefined {
  if (text === '') return undefined;
  if (!/^\d+([.,]\d+)?$/.test(text)) refuse('file.notNumber', { what, text });
  return Number(text.replace(',', '.'));
}

export const numberAt = (element: XmlElement, name: string): number | undefined =>
  numberFrom(attribute(element, name), name);

/** Day first. A short year is the latest such year before this one. */
export function dayFrom(text: string, thisYear = new Date().getFullYear()): string | undefined {
  if (/^[0./ -]*$/.test(text)) return undefined;
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
  const [, day, month, year] =
    /^(\d{1,2})[./-](\d{1,2})[./-](\d{4}|\d{1,2})$/.exec(text) ?? refuse('file.notDate', { text });
  const full = year.length === 4 ? year : thisYear - 1 - ((thisYear - 1 - Number(year)) % 100);
  return isoDay(full, month, day);
}

export const dayText = (day: string | null | undefined, separator: string): string =>
  (day ?? '').split('-').toReversed().join(separator);

/** Empty where the text holds no time of day. */
export function clockFrom(text: string): string {
  const found = /\b([01]?\d|2[0-3])[:h]([0-5]\d)/.exec(text);
  return found ? `${found[1].padStart(2, '0')}:${found[2]}` : '';
}

/** An element's attributes apart from those that were understood. */
export function attributesBut({ attributes }: XmlElement, read: readonly string[]): Attributes {
  const known = new Set(read.map((name) => name.toLowerCase()));
  return Object.fromEntries(
    Object.entries(attributes).filter(([name]) => !known.has(name.toLowerCase())),
  );
}

/** Leaves out what is empty, so that an import never blanks what the event has. */
export function filled<Values extends object>(values: Values): Partial<Values> {
  const result: Partial<Values> = { ...values };
  for (const key in result) if (result[key] === undefined || result[key] === '') delete result[key];
  return result;
}

/** The federations' programs write no empty attribute. */
export function element(
  name: string,
  attributes: Readonly<Record<string, string | number | null | undefined>>,
  children: readonly XmlElement[] = [],
): XmlElement {
  const given = Object.entries(attributes).filter(([, value]) => value !== '');
  return xmlElement(name, Object.fromEntries(given), children);
}
