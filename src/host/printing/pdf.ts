// HTML to PDF in one warm browser, with scripts off and every request blocked.

import type { Browser, Page } from 'puppeteer-core';
import { Refusal, refuse } from '../../kernel/messages';
import { browserArguments, findBrowser } from './find-browser';
import { merge } from './merge';
import type { Folio, PdfPart } from './merge';

const TIME_LIMIT_MS = 120_000;

function refuseBroken(thrown: unknown): never {
  if (thrown instanceof Refusal) throw thrown;
  refuse('print.browserBroke', { cause: (thrown as Error).message.split('\n')[0] }, 'unavailable');
}

export class PdfPrinter {
  private browser?: Browser;
  private page?: Page;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly browserPath?: string) {}

  /** One PDF of all the documents, each with its own paper and page numbers. */
  async print(documents: readonly { html: string; folio?: Folio }[]): Promise<Uint8Array> {
    const parts: PdfPart[] = [];
    for (const { html, folio } of documents) {
      const job = this.queue.then(() => this.render(html)).catch(refuseBroken);
      this.queue = job.catch(() => this.close());
      parts.push({ bytes: await job, folio });
    }
    return merge(parts);
  }

  async close(): Promise<void> {
    const { browser } = this;
    this.browser = this.page = undefined;
    await browser?.close().catch(() => browser.process()?.kill('SIGKILL'));
  }

  private async render(html: string): Promise<Uint8Array> {
    const page = this.browser?.connected && this.page ? this.page : await this.open();
    const printed = page.setContent(html, { waitUntil: 'load', timeout: TIME_LIMIT_MS }).then(() =>
      page.pdf({
        preferCSSPageSize: true,
        printBackground: true,
        tagged: false,
        timeout: TIME_LIMIT_MS,
      }),
    );
    // A page whose process has crashed answers nothing until the time limit.
    return new Promise((resolve, reject) => {
      page.once('error', reject);
      printed.then(resolve, reject).finally(() => page.off('error', reject));
    });
  }

  private async open(): Promise<Page> {
    await this.close();
    const executablePath = await findBrowser(this.browserPath);
    const { launch } = await import('puppeteer-core');
    this.browser = await launch({
      executablePath,
      args: [...browserArguments(), '--host-resolver-rules=MAP * ~NOTFOUND'],
      // Over a pipe the browser opens no port, and ends when this process does.
      pipe: true,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    }).catch((thrown: Error) =>
      refuse(
        'print.browserFailed',
        { path: executablePath, cause: thrown.message.split('\n')[0] },
        'unavailable',
      ),
    );
    const page = await this.browser.newPage();
    page.on('error', () => (this.page = undefined));
    await page.setJavaScriptEnabled(false);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      void (request.url().startsWith('data:') ? request.continue() : request.abort());
    });
    return (this.page = page);
  }
}
