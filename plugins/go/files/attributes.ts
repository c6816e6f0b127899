// Reading declared fields from attributes, and keeping what is not understood for the export.

import {
  fieldsOf,
  isXmlName,
  keptAttributes,
  message,
  refuse,
  valueFromText,
  within,
  xmlElement,
} from 'agon/sdk';
import type { Shape, XmlElement } from 'agon/sdk';

export type Attributes = Readonly<Record<string, string>>;

/** Runs some reading, and names the element's line if it is refused. */
export function at<Value>(source: XmlElement, read: () => Value): Value {
  return within(message('place.line', { line: source.line ?? 1 }), read);
}

/** The values of those attributes that bear the names of some fields. The kernel validates them. */
export function readFields<Instance extends object>(
  shape: Shape<Instance>,
  names: readonly (keyof Instance)[],
  attributes: Attributes,
): Partial<Instance> {
  const values: Partial<Instance> = {};
  for (const field of fieldsOf(shape)) {
    if (!names.some((name) => name === field.name)) continue;
    if (!attributes[field.name]?.trim()) continue;
    const value = valueFromText(field, attributes[field.name]);
    if (value !== null) Object.assign(values, { [field.name]: value });
  }
  return values;
}

/** Undefined where the attribute is missing or blank. */
export function wholeNumber(source: XmlElement, name: string, max = Infinity): number | undefined {
  const value = source.attributes[name]?.trim();
  if (!value) return undefined;
  if (!/^[+-]?\d+$/.test(value)) refuse('value.notNumber', { field: name, value });
  if (Number(value) > max) refuse('value.tooLarge', { field: name, value, max });
  return Number(value);
}

export function without(attributes: Attributes, names: readonly string[]): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.includes(name)));
}

/** The `kept` field of a row: the attributes beyond those known, if there are any. */
export function keep({ attributes }: XmlElement, known: readonly string[]): { kept?: Attributes } {
  const kept = without(attributes, known);
  return Object.keys(kept).length > 0 ? { kept } : {};
}

export function partOf(data: unknown, name: string): unknown {
  return Object.entries(data ?? {}).find(([key]) => key === name)?.[1];
}

export function keptElements(data: unknown): XmlElement[] {
  return (Array.isArray(data) ? data : []).flatMap((item: unknown) => {
    const [name, text] = [partOf(item, 'name'), partOf(item, 'text')];
    if (typeof name !== 'string' || !isXmlName(name)) return [];
    const children = keptElements(partOf(item, 'children'));
    const whole = xmlElement(name, keptAttributes(partOf(item, 'attributes')), children);
    return typeof text === 'string' && text && children.length === 0 ? { ...whole, text } : whole;
  });
}
