// Runs the built `agon`, as a user would, with the invented sport as a plugin from outside.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { transformFileSync } from '@swc/core';

export const ROOT = path.join(__dirname, '../..');
export const PROGRAM = path.join(ROOT, 'bin/agon.js');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-test-'));
export const cleanUps: (() => unknown)[] = [];

afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  fs.rmSync(scratch, { recursive: true, force: true });
});

export function newFolder() {
  return fs.mkdtempSync(path.join(scratch, 'folder-'));
}

export function fileOf(name, content) {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

/** The invented sport, compiled into a folder of its own. `more` is code that changes it. */
export function quoitsPlugin(more = '') {
  const source = path.join(ROOT, 'test/fixtures/quoits');
  const folder = newFolder();
  fs.cpSync(path.join(source, 'locales'), path.join(folder, 'locales'), { recursive: true });
  const { code } = transformFileSync(path.join(source, 'index.ts'));
  fs.writeFileSync(
    path.join(folder, 'index.js'),
    `${code}\nconst sport = exports.default;\n${more}`,
  );
  return folder;
}

export function agon(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      if (status !== 0) throw new Error(`agon ended with ${status}: ${stderr}`);
      return JSON.parse(stdout);
    },
  };
}

/** Needs poppler's pdftotext, so only the browser and reference tests use it. */
export function textOfPdf(file) {
  const { stdout, error } = spawnSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' });
  if (error) throw new Error('Install poppler-utils: these tests read PDFs with pdftotext.');
  return stdout;
}

export async function eventually(check, limit = 10_000) {
  for (const start = Date.now(); ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (thrown) {
      if (Date.now() - start > limit) throw thrown;
    }
  }
}
