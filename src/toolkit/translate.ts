// Turns messages into sentences. The same code runs on the server and in the browser.

import { createInstance } from 'i18next';
import type { Message, MessageParams, Translate } from '../kernel/messages';

/** One language's sentences, by dotted key. */
export type Catalogue = Readonly<Record<string, string>>;

/** Locale files may nest their keys or write them with dots. */
export function flatten(tree: object, prefix = ''): Catalogue {
  const pairs = Object.entries(tree).flatMap(([key, value]: [string, unknown]) =>
    typeof value === 'object' && value !== null
      ? Object.entries(flatten(value, `${prefix}${key}.`))
      : [[prefix + key, String(value)]],
  );
  return Object.fromEntries(pairs);
}

/** Plain `en` writes days as Britain does, day first. */
export function localeOf(language: string): string {
  return language === 'en' ? 'en-GB' : language;
}

/** On this computer's calendar, as `YYYY-MM-DD`, which is how Swedish writes it. */
export function today(): string {
  return new Date().toLocaleDateString('sv');
}

/** Making one takes far longer than using it. */
const dayFormats = new Map<string, Intl.DateTimeFormat>();

export function formatDays(language: string, first: string, last?: string | null): string {
  if (!dayFormats.has(language)) {
    dayFormats.set(
      language,
      new Intl.DateTimeFormat(localeOf(language), { dateStyle: 'long', timeZone: 'UTC' }),
    );
  }
  return dayFormats.get(language)!.formatRange(new Date(first), new Date(last ?? first));
}

export function translator(
  language: string,
  catalogue: Catalogue,
  onMissing?: (key: string) => void,
): Translate {
  const i18n = createInstance();
  void i18n.init({
    lng: language,
    resources: { [language]: { translation: catalogue } },
    keySeparator: false,
    nsSeparator: false,
    initAsync: false,
  });
  const numbers = new Intl.NumberFormat(localeOf(language), { useGrouping: false });

  function show(value: MessageParams[string] | undefined): string {
    if (typeof value === 'number') return numbers.format(value);
    if (typeof value !== 'object') return value ?? '';
    return 'key' in value ? translate(value) : value.map(show).join(', ');
  }

  function translate(wanted: Message | string, given?: MessageParams): string {
    const {
      key,
      params = given,
      fallback,
    }: Message = typeof wanted === 'string' ? { key: wanted } : wanted;
    const count = typeof params?.count === 'number' ? params.count : undefined;
    const sentence =
      count === undefined && Object.hasOwn(catalogue, key)
        ? catalogue[key]
        : i18n.t(key, { count, skipInterpolation: true, defaultValue: '' });
    if (!sentence || sentence === key) {
      if (fallback === undefined) onMissing?.(key);
      return fallback ?? key;
    }
    // One pass, so that braces in somebody's name are never read as a placeholder.
    return sentence.replace(/\{\{(\w+)\}\}/g, (_, name: string) => show(params?.[name]));
  }

  return translate;
}
