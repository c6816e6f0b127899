// The browser that makes PDFs: the one set, else Chrome, Edge or Chromium as installed.

import fs from 'node:fs';
import path from 'node:path';
import { refuse } from '../../kernel/messages';

const ON_PATH = [
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (process.platform === 'win32') {
    const roots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
    return ON_WINDOWS.flatMap((file) =>
      roots.flatMap((root) => (root ? path.join(root, file) : [])),
    );
  }
  const folders = PATH.split(path.delimiter).filter(Boolean);
  return [
    ...ON_PATH.flatMap((name) => folders.map((folder) => path.join(folder, name))),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
}

/** The optional package that carries a Chromium for Linux inside npm. */
async function packagedChromium(): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  try {
    const name = '@sparticuz/chromium';
    const chromium = (await import(name)) as { default: { executablePath(): Promise<string> } };
    return await chromium.default.executablePath();
  } catch {
    return undefined;
  }
}

export async function findBrowser(setting?: string): Promise<string> {
  if (setting) {
    return fs.existsSync(setting)
      ? setting
      : refuse('print.browserNotThere', { path: setting }, 'unavailable');
  }
  const found = usualPlaces().find((file) => fs.existsSync(file)) ?? (await packagedChromium());
  return found ?? refuse('print.noBrowser', undefined, 'unavailable');
}

export function browserArguments(): string[] {
  return [
    // Chromium refuses to start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--disable-gpu',
    '--no-first-run',
    // Each window would load pages for an address bar that nobody sees: most of a start's work.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
    '--font-render-hinting=none',
  ];
}
