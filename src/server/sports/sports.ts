import path from 'node:path';
import { Injectable } from '@nestjs/common';
import type { InstalledSport } from '../../host/installed-sports';
import { Languages, readCatalogues } from '../../host/languages';
import { refuse } from '../../kernel/messages';
import type { Translate } from '../../kernel/messages';
import { ServerConfig } from '../config';

export interface Speech {
  readonly language: string;
  readonly t: Translate;
}

/** The sports that this server runs, and their words. */
@Injectable()
export class Sports {
  readonly all: readonly InstalledSport[];
  readonly languages: Languages;
  /** Where an administrator adds a language, as one file. */
  readonly languageFolder: string;

  constructor(config: ServerConfig) {
    this.all = config.sports;
    this.languageFolder = path.join(config.dataFolder, 'locales');
    this.languages = new Languages(this.all, readCatalogues(this.languageFolder));
  }

  find(id: string): InstalledSport | undefined {
    return this.all.find(({ sport }) => sport.id === id);
  }

  get(id: string): InstalledSport {
    const known = this.all.map(({ sport }) => sport.id);
    return this.find(id) ?? refuse('sport.unknown', { sport: id, known }, 'missing');
  }

  speech(wishes: readonly string[], sportId?: string): Speech {
    const language = this.languages.choose(wishes);
    return { language, t: this.languages.translator(language, sportId) };
  }
}
