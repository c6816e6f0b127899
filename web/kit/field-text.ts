// A declared field's value as text, and back.

import { optionLabel } from '../../src/kernel/fields/field';
import type { Field, FieldType } from '../../src/kernel/fields/field';
import { valueFromText } from '../../src/kernel/fields/from-text';
import { localeOf } from '../../src/toolkit/translate';
import type { Speech } from './words';

export function showValue(
  field: Field,
  value: unknown,
  speech: Speech,
  type: FieldType = field,
): string {
  if (value === undefined || value === null) return '';
  const locale = localeOf(speech.language);
  switch (type.type) {
    case 'flag':
      return speech.t(value ? 'word.yes' : 'word.no');
    case 'decimal':
      return Number(value).toLocaleString(locale, {
        useGrouping: false,
        maximumFractionDigits: 20,
      });
    case 'date':
      return new Date(String(value)).toLocaleDateString(locale, {
        timeZone: 'UTC',
        day: '2-digit',
        month: '2-digit',
        year: 'numeric',
      });
    case 'choice':
      return type.literal ? String(value) : speech.t(optionLabel(field, String(value)));
    case 'list':
      return (value as unknown[]).map((item) => showValue(field, item, speech, type.of)).join(', ');
    case 'group':
      return type.fields
        .filter(({ hidden }) => !hidden)
        .map((inner) => showValue(inner, (value as Record<string, unknown>)[inner.name], speech))
        .join(' ');
    default:
      return String(value);
  }
}

/** Throws a refusal that names the field. Null for a blank. */
export function readValue(field: Field, text: string, { language, t }: Speech): unknown {
  return valueFromText(field, text, {
    dateOrder: language === 'en-US' ? 'month-first' : 'day-first',
    optionNames: (named, option) => [t(optionLabel(named, option))],
  });
}
