// Results go to standard output; warnings and progress go to standard error.

import fs from 'node:fs';
import path from 'node:path';
import { Languages } from '../host/languages';
import { notice, refuse } from '../kernel/messages';
import type { Problem, Translate } from '../kernel/messages';

/** The command was called wrongly, whatever its files hold. */
export class UsageError extends Error {}

/** East Asian characters take two columns. */
function widthOf(text: string): number {
  return [...text].length + (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);
}

const causeOf = (thrown: unknown): string => (thrown as Error).message.replace(/^\w+: |,.*$/g, '');

class Terminal {
  private translate?: Translate;

  /** English until a command knows its sport and language. */
  get t(): Translate {
    return (this.translate ??= new Languages().translator('en'));
  }

  speak(t: Translate): void {
    this.translate = t;
  }

  tell(problems: readonly Problem[]): void {
    for (const { severity, message } of problems) {
      console.error(severity === 'notice' ? this.t(message) : `${severity}: ${this.t(message)}`);
    }
  }

  json(value: unknown): void {
    console.log(JSON.stringify(value, null, 2));
  }

  /** Columns of numbers are set to the right. */
  table(head: readonly string[], rows: readonly (readonly string[])[]): void {
    const lines = [head, ...rows];
    const widths = head.map((_, at) =>
      lines.reduce((most, l) => Math.max(most, widthOf(l[at])), 0),
    );
    const numeric = head.map((_, at) => rows.every((row) => /^[-+\d.,¼½¾]*$/.test(row[at])));
    for (const line of lines) {
      const cells = line.map((cell, at) => {
        const gap = ' '.repeat(widths[at] - widthOf(cell));
        return numeric[at] ? gap + cell : cell + gap;
      });
      console.log(cells.join('  ').trimEnd());
    }
  }

  read(file: string): Buffer {
    try {
      return fs.readFileSync(file);
    } catch (thrown) {
      return refuse('cli.cannotRead', { file, cause: causeOf(thrown) });
    }
  }

  /** A file that exists is replaced only once the new one is whole. */
  write(file: string, content: Uint8Array | string): void {
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      const isDevice = fs.existsSync(file) && !fs.lstatSync(file).isFile();
      const draft = isDevice ? file : `${file}.${process.pid}.part`;
      fs.writeFileSync(draft, content);
      if (draft !== file) fs.renameSync(draft, file);
    } catch (thrown) {
      refuse('cli.cannotWrite', { file, cause: causeOf(thrown) });
    }
    this.tell([notice('cli.wrote', { file })]);
  }
}

export const terminal = new Terminal();
