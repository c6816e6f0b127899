// Locale files on disk: Agon's own, each plugin's, and those that an administrator adds.

import fs from 'node:fs';
import path from 'node:path';
import { textKey } from '../kernel/fields/field';
import type { Translate } from '../kernel/messages';
import type { TableReading } from '../toolkit/tables/entry-table';
import { decodeText } from '../toolkit/text';
import { flatten, translator } from '../toolkit/translate';
import type { Catalogue } from '../toolkit/translate';
import { PACKAGE_ROOT } from './paths';

/** By language code. */
export type Catalogues = ReadonlyMap<string, Catalogue>;

/** A sport as far as its words go. */
interface Speaker {
  readonly sport: { readonly id: string };
  readonly catalogues: Catalogues;
}

export function readCatalogues(folder: string): Catalogues {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const files = names.filter((name) => /^[a-z]{2,3}(-[A-Z]{2}|-[A-Z][a-z]{3})?\.json$/.test(name));
  return new Map(
    files.map((name) => {
      const file = path.join(folder, name);
      try {
        const tree = JSON.parse(decodeText(fs.readFileSync(file)).text) as object;
        return [path.basename(name, '.json'), flatten(tree)];
      } catch (cause) {
        throw new Error(`${file} is not valid JSON: ${(cause as Error).message}`, { cause });
      }
    }),
  );
}

export class Languages {
  readonly core = readCatalogues(path.join(PACKAGE_ROOT, 'locales'));
  readonly codes: readonly string[];
  private readonly translators = new Map<string, Translate>();

  /** An added file holds Agon's keys as they are, and a sport's under `sports.<id>.`. */
  constructor(
    private readonly speakers: readonly Speaker[] = [],
    private readonly added: Catalogues = new Map(),
  ) {
    const all = [this.core, added, ...speakers.map(({ catalogues }) => catalogues)];
    this.codes = [...new Set(['en', ...all.flatMap((catalogues) => [...catalogues.keys()])])];
  }

  /** The first wish that can be met, such as `de` for `de-AT`; otherwise English. */
  choose(wishes: readonly string[]): string {
    const { codes } = this;
    const candidates = wishes.flatMap((wish) => [wish, wish.split(/[-_]/)[0]]);
    return candidates.find((code) => codes.includes(code)) ?? 'en';
  }

  /** A sport's words come before Agon's, and a missing sentence falls back on English. */
  catalogue(language: string, sportId?: string): Catalogue {
    const speaker = this.speakers.find(({ sport }) => sport.id === sportId);
    const prefix = `sports.${sportId}.`;
    const layers = [...new Set(['en', language.split('-')[0], language])].flatMap((code) => {
      const added = Object.entries(this.added.get(code) ?? {});
      const forSport = added.filter(([key]) => key.startsWith(prefix));
      return [
        this.core.get(code),
        Object.fromEntries(added.filter(([key]) => !key.startsWith('sports.'))),
        speaker?.catalogues.get(code),
        Object.fromEntries(forSport.map(([key, text]) => [key.slice(prefix.length), text])),
      ];
    });
    return Object.assign({}, ...layers) as Catalogue;
  }

  translator(wish: string, sportId?: string): Translate {
    const language = this.choose([wish]);
    const key = `${language} ${sportId}`;
    if (!this.translators.has(key)) {
      this.translators.set(key, translator(language, this.catalogue(language, sportId)));
    }
    return this.translators.get(key)!;
  }

  /** How to read a table typed in any of the languages, with dates as `language` writes them. */
  tableReading(sportId: string, language: string): TableReading {
    const catalogues = this.codes.flatMap((code) => [
      this.catalogue(code, sportId),
      this.catalogue(code),
    ]);
    const everywhere = (key: string): string[] =>
      catalogues.flatMap((catalogue) => catalogue[key] ?? []);
    return {
      namesOf: (field) => everywhere(`${textKey(field)}.label`),
      habits: {
        dateOrder: language === 'en-US' ? 'month-first' : 'day-first',
        optionNames: (field, option) => everywhere(`${textKey(field)}.options.${option}`),
      },
    };
  }
}
