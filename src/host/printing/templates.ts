// Templates and style sheets: an organisation's own first, then the plugin's, then Agon's.

import fs from 'node:fs';
import path from 'node:path';
import Handlebars from 'handlebars';
import { refuse } from '../../kernel/messages';
import type { MessageParams, Translate } from '../../kernel/messages';
import type { InstalledSport } from '../installed-sports';
import { PACKAGE_ROOT } from '../paths';
import { barcodeSvg } from './barcodes';
import { harmlessOutput } from './harmless';

const SHARED = path.join(PACKAGE_ROOT, 'templates');
/** A template can call nothing but `t`, `barcode` and Handlebars' own conditions and loops. */
const OPTIONS = {
  preventIndent: true,
  knownHelpersOnly: true,
  knownHelpers: { t: true, barcode: true, log: false },
};

const folders = new Map<string, Map<string, string>>();

function filesIn(folder: string): Map<string, string> {
  if (!folders.has(folder)) {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    const files = names.filter((name) => /\.(hbs|css)$/.test(name));
    folders.set(
      folder,
      new Map(files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')])),
    );
  }
  return folders.get(folder)!;
}

const ownFiles = ({ folder }: InstalledSport): Map<string, string> =>
  filesIn(path.join(folder, 'templates'));

/** By name: Agon's as `page.hbs`, a sport's as `<sport>.slips.hbs`. */
export function shippedTemplates(sports: readonly InstalledSport[]): Map<string, string> {
  return new Map([
    ...filesIn(SHARED),
    ...sports.flatMap((installed) =>
      [...ownFiles(installed)].map(
        ([name, source]) => [`${installed.sport.id}.${name}`, source] as const,
      ),
    ),
  ]);
}

export function checkTemplate(name: string, source: string): void {
  try {
    if (name.endsWith('.hbs')) Handlebars.precompile(source, OPTIONS);
  } catch (thrown) {
    refuse('template.faulty', { name, cause: (thrown as Error).message });
  }
}

export class Templates {
  private readonly compiled = new Map<string, Handlebars.TemplateDelegate>();

  /** By the names of `shippedTemplates`. */
  constructor(readonly replaced: ReadonlyMap<string, string> = new Map()) {}

  /** Some style sheets as one, safe within a `<style>`. */
  styles(...names: string[]): string {
    return names
      .map((name) => this.find(name).source)
      .join('\n')
      .replaceAll('</', '<\\/');
  }

  /** Without a sport, only Agon's are looked at. */
  render(
    name: string,
    model: object,
    t: Translate,
    data: object = {},
    installed?: InstalledSport,
  ): string {
    const { key, source, shipped } = this.find(`${name}.hbs`, installed);
    const helpers = {
      t: (word: string, options: { hash: MessageParams }) => t(word, options.hash),
      barcode: (text: unknown, options: { hash: { qr?: boolean } }) =>
        new Handlebars.SafeString(barcodeSvg(options.hash.qr ? 'qrcode' : 'code128', String(text))),
    };
    const run = (text: string): string => {
      if (!this.compiled.has(text)) this.compiled.set(text, Handlebars.compile(text, OPTIONS));
      return this.compiled.get(text)!(model, { helpers, data });
    };
    if (!this.replaced.has(key)) return run(source);
    try {
      // A page keeps the script that Agon ships with it, and gets no other.
      return (
        harmlessOutput(() => run(source)) + run(shipped.match(/<script .*<\/script>/)?.[0] ?? '')
      );
    } catch (thrown) {
      // A template that was stopped may be half compiled.
      this.compiled.delete(source);
      return refuse('template.faulty', { name: key, cause: (thrown as Error).message });
    }
  }

  private find(
    name: string,
    installed?: InstalledSport,
  ): { key: string; source: string; shipped: string } {
    const own = installed && ownFiles(installed).get(name);
    const key = own ? `${installed.sport.id}.${name}` : name;
    const shipped = own ?? filesIn(SHARED).get(name);
    if (shipped === undefined) throw new Error(`There is no template ${name}`);
    return { key, source: this.replaced.get(key) ?? shipped, shipped };
  }
}
