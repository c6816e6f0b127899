// A desk in a real browser at 1366 x 768, driven as a person would: by its words and keys.

import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { launch } from 'puppeteer-core';
import type { Browser, Page } from 'puppeteer-core';
import { browserArguments, findBrowser } from '../../src/host/printing/find-browser';
import { cleanUps, eventually, newFolder } from './program';
import { ADMIN } from './server';

const PATIENCE_MS = Number(process.env.AGON_PATIENCE_MS ?? 30_000);

/** Holds each answer back by up to this long, which brings out races between them. */
const JITTER_MS = Number(process.env.AGON_JITTER_MS ?? 0);
const RETRY_MS = 10_000;

let browser: Browser;

function watchRequests(longestDelay) {
  const fetchAtOnce = window.fetch;
  window['unanswered'] = 0;
  window.fetch = async (...request) => {
    window['unanswered']++;
    try {
      const answer = await fetchAtOnce(...request);
      if (longestDelay) await new Promise((go) => setTimeout(go, Math.random() * longestDelay));
      return answer;
    } finally {
      setTimeout(() => window['unanswered']--, 20);
    }
  };
}

/** A screen first shows what it last knew. Some poll, so it may never be quite at rest. */
async function answersAreIn() {
  for (const end = Date.now() + 2000; window['unanswered'] > 0 && Date.now() < end;)
    await new Promise((go) => setTimeout(go, 10));
}

function controlSaying(wanted) {
  const scope = [...document.querySelectorAll('[role=dialog], [role=menu]')].at(-1) ?? document;
  const controls = [
    ...document.querySelectorAll<HTMLElement>('[role=option]'),
    ...scope.querySelectorAll<HTMLElement>('button:enabled, [type=checkbox], a, label, summary'),
  ];
  const shown = controls.filter((element) => element.checkVisibility());
  const says = (element) =>
    [element.ariaLabel, element.innerText.trim().split('\n')[0]].includes(wanted);
  return shown.find(says) ?? shown.find(({ title }) => title === wanted);
}

function guardAgainstMisses(control) {
  const area = control.matches('input') ? control.parentElement : control;
  const listening = new AbortController();
  let missed = null;
  const check = (event) => {
    if (event.type === 'pointerdown' && !area.contains(event.target)) missed = event.target;
    if (!missed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    addEventListener(type, check, { capture: true, signal: listening.signal });
  const end = () => {
    listening.abort();
    if (!missed) return null;
    // A message stays for as long as the pointer rests on it.
    missed
      .closest('.mantine-Notification-root')
      ?.querySelector('.mantine-Notification-closeButton')
      ?.click();
    control.scrollIntoView({ block: 'center' });
    return missed.outerHTML.slice(0, 200);
  };
  return { end };
}

export class Desk {
  /** Script errors and the browser's own complaints, refused requests aside. */
  readonly faults: string[] = [];
  private readonly downloads = newFolder();
  page: Page;

  static async open(address, language = 'en') {
    if (!browser) {
      const executablePath = await findBrowser(process.env.AGON_BROWSER);
      browser = await launch({ executablePath, args: browserArguments(), pipe: true });
      cleanUps.push(() => browser.close());
    }
    const desk = new Desk();
    const downloadBehavior = { policy: 'allow', downloadPath: desk.downloads } as const;
    const page = await (await browser.createBrowserContext({ downloadBehavior })).newPage();
    desk.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (thrown) => desk.faults.push(String(thrown)));
    page.on('console', (line) => {
      const isRequest = /Failed to load resource|WebSocket connection/.test(line.text());
      if (line.type() === 'error' && !isRequest) desk.faults.push(line.text());
    });
    await page.setViewport({ width: 1366, height: 768 });
    await page.evaluateOnNewDocument(
      `Object.defineProperty(navigator, 'languages', { value: ['${language}'] })`,
    );
    await page.evaluateOnNewDocument(watchRequests, JITTER_MS);
    await page.goto(address);
    return desk;
  }

  static async signedIn(server, screen = '/', language = 'en') {
    const desk = await Desk.open(server.url + screen, language);
    await desk.createAdministrator();
    return desk;
  }

  /** The sign-in form has the same two boxes. */
  async createAdministrator() {
    await this.focusOn('.door [name=name]');
    await this.type(`${ADMIN.name}\t${ADMIN.password}\n`);
    await this.page.waitForSelector('.top-bar');
  }

  /** Clicks the control that says this; within a dialog or menu, if one is open. */
  click(words) {
    return this.hit(() =>
      this.page
        .waitForFunction(controlSaying, {}, words)
        .catch(() => Promise.reject(new Error(`Nothing to click says "${words}"`))),
    );
  }

  clickOn(selector) {
    return this.hit(() => this.page.waitForSelector(selector));
  }

  /** A live screen may move under the pointer. A click that would miss is held back and made again. */
  private hit(find) {
    return eventually(async () => {
      await find();
      await this.page.evaluate(answersAreIn);
      const control = (await find()).asElement();
      const guard = await control.evaluateHandle(guardAgainstMisses);
      try {
        await control.asLocator().setTimeout(RETRY_MS).click();
      } catch (thrown) {
        await guard.evaluate(({ end }) => end());
        throw thrown;
      }
      // A click that left the page has hit.
      const missed = await guard.evaluate(({ end }) => end()).catch(() => null);
      if (missed) throw new Error(`The click fell on ${missed}`);
    }, PATIENCE_MS);
  }

  /** A command's effect shows a moment before its dialog closes, which until then has the keys. */
  private async dialogAtRest() {
    const isBusy = () =>
      !![...document.querySelectorAll('[role=dialog]')]
        .at(-1)
        ?.querySelector('[type=submit][data-loading]');
    await eventually(async () => expect(await this.page.evaluate(isBusy)).toBe(false), PATIENCE_MS);
  }

  async type(text) {
    await this.dialogAtRest();
    for (const part of text.split(/(\t)/))
      await (part === '\t' ? this.press('Tab') : this.page.keyboard.type(part));
  }

  async press(...combinations) {
    await this.dialogAtRest();
    for (const combination of combinations) {
      // These lead to wherever the screen says is next.
      if (combination.startsWith('Alt+')) await this.page.evaluate(answersAreIn);
      const keys = combination.split('+');
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** Drags what has this label onto what the selector finds. */
  async drag(label, selector) {
    const centreOf = async (wanted) => (await this.page.waitForSelector(wanted)).clickablePoint();
    const [from, to] = [await centreOf(`[data-draggable="${label}"]`), await centreOf(selector)];
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 8 });
    await this.page.waitForSelector('[data-over=true]');
    await this.page.mouse.up();
  }

  async focus(selector) {
    await (await this.page.waitForSelector(selector)).focus();
  }

  /** Waits until the desk itself has put the focus there. */
  focusOn(selector) {
    return eventually(async () => {
      const focused = await this.page.evaluate(
        (wanted) =>
          document.activeElement.matches(wanted) || document.activeElement.outerHTML.slice(0, 200),
        selector,
      );
      expect(focused).toBe(true);
    }, PATIENCE_MS);
  }

  text(selector = 'body') {
    return this.page.$eval(selector, (element: HTMLElement) =>
      element.innerText.replace(/\u00a0/g, ' '),
    );
  }

  sees(words, selector = 'body') {
    return eventually(async () => expect(await this.text(selector)).toContain(words), PATIENCE_MS);
  }

  seesNo(words) {
    return eventually(async () => expect(await this.text()).not.toContain(words), PATIENCE_MS);
  }

  /** The cells of the screen's table; a box gives its value. */
  rows() {
    return this.page.$$eval('main tbody tr:not([hidden])', (rows) =>
      rows.map((row) =>
        [...row.cells].map((cell) => cell.querySelector('input')?.value ?? cell.innerText.trim()),
      ),
    );
  }

  async choose(file, words) {
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.click(words)]);
    await chooser.accept([file]);
  }

  async download(words) {
    await this.click(words);
    return eventually(() => {
      const name = fs.readdirSync(this.downloads).find((file) => !/crdownload$|^\./.test(file));
      expect(name).toBeDefined();
      // The browser would write the next of that name over it.
      const kept = path.join(newFolder(), name);
      fs.renameSync(path.join(this.downloads, name), kept);
      return kept;
    }, 60_000);
  }

  /** What axe finds serious or critical on the page as it stands. */
  async barriers() {
    if (!(await this.page.evaluate('window.axe !== undefined')))
      await this.page.evaluate(axe.source);
    return this.page.evaluate(async () => {
      const { violations } = await window['axe'].run({
        resultTypes: ['violations'],
        iframes: false,
      });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(
          ({ id, nodes: [{ html, any }] }) =>
            `${id}: ${html.slice(0, 160)} ${any[0]?.message ?? ''}`,
        );
    });
  }

  /** Leaves a picture in the folder that `AGON_SCREENSHOTS` names, if it is set. */
  async show(name) {
    expect(await this.text()).not.toMatch(
      /\b(field|action|step|draw|results|day|print|import|entries|register|series|home)\.[a-z]\w+/,
    );
    const folder = process.env.AGON_SCREENSHOTS;
    if (!folder) return;
    await new Promise((resolve) => setTimeout(resolve, 500));
    await this.page.screenshot({ path: path.join(folder, `${name}.png`) });
  }
}
