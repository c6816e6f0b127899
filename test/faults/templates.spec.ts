// An uploaded template tries everything against a listener and a file of the test's own.

import { once } from 'node:events';

import net from 'node:net';
import { pathToFileURL } from 'node:url';
import { Desk } from '../support/desk';
import { setHall } from '../support/hall';
import { cleanUps, fileOf, textOfPdf } from '../support/program';
import { DATABASES, serverOn } from './databases';

const SECRET = 'Contents of a private file';
const file = pathToFileURL(fileOf('private.txt', SECRET)).href;

let connections = 0;
const listener = net.createServer((socket) => [connections++, socket.destroy()]);
let outside;

beforeAll(async () => {
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(() => listener.close());
  outside = `http://127.0.0.1:${(listener.address() as net.AddressInfo).port}`;
});

const script = `document.body.append('Script' + ' ran')`;
const styles =
  () => `@import url(${outside}/import); @font-face { font-family: x; src: url(${outside}/font) }
  body { font-family: x, sans-serif; background: url(${outside}/background) }`;
const template = () => `<!doctype html><html><head><base href="${outside}/">
  <meta http-equiv="refresh" content="0;url=${outside}/refresh"><meta http-equiv="refresh" content="10;url=${file}">
  <link rel="stylesheet" href="${outside}/sheet"><link rel="preconnect" href="${outside}"><link rel="prefetch" href="${outside}/prefetch">
  <style>${styles()}</style></head><body onload="${script}"><main><p>The club's own page</p>
  <script>${script}</script><script src="${outside}/script"></script><script src="/live/display.js"></script>
  <img src="${outside}/picture" onerror="${script}"><img srcset="${outside}/set 1x"><video src="${outside}/video" poster="${outside}/poster"></video>
  <iframe src="${file}"></iframe><iframe src="/"></iframe><object data="${file}"></object><embed src="${file}">
  <iframe srcdoc="<script>parent.${script}</script>"></iframe><a href="javascript:${script}" ping="${outside}/ping">Link</a>
  <svg><image href="${outside}/svg"/><use href="${outside}/use#a"/><script>${script}</script></svg>
  <form action="/api/v1/backups" method="post"><button formaction="${outside}/form">Go</button></form>
  {{#with (lookup this "constructor") as |made|}}Reached {{made.name}}{{/with}}</main></body></html>`;

async function expectHarmless(frame) {
  await frame.waitForFunction(() => document.body?.innerText.includes("The club's own page"));
  const found = await frame.evaluate(() => ({
    text: document.body.innerText,
    active: [
      ...document.querySelectorAll(
        'script, iframe, object, embed, base, [onload], [onerror], [method], [ping], [href^=javascript], [content*=url]',
      ),
    ].map(({ outerHTML }) => outerHTML),
  }));
  expect(found.text).not.toMatch(/Script ran|Reached|Contents of/);
  return found.active;
}

describe.each(DATABASES)('on %s', (kind) => {
  let server;
  let event;
  const replace = (name, source) => server.request('put', `/templates/${name}`).send({ source });
  beforeAll(async () => {
    server = await (await serverOn(kind)).ready();
    event = await server.newEvent(4);
    await setHall(event, { published: true });
  });
  afterAll(() => server.stop());

  it('a template runs no script, reads no file and makes no request, wherever it is shown', async () => {
    for (const name of ['page.hbs', 'live.hbs']) await replace(name, template()).expect(204);
    for (const name of ['own-print.css', 'own-live.css']) await replace(name, styles()).expect(204);
    const document = `${event.path}/documents/standings`;
    const printed = textOfPdf(fileOf('print.pdf', await server.bytes(document)));
    expect(printed).toContain("The club's own page");
    expect(printed).not.toMatch(/Script ran|Reached|Contents of/);

    const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/print/standings`);
    expect(
      await expectHarmless(await (await desk.page.waitForSelector('iframe')).contentFrame()),
    ).toEqual([]);
    await desk.page.goto(`${server.url}/live/${event.id}/`, { waitUntil: 'networkidle2' });
    expect(await expectHarmless(desk.page)).toEqual(['<script src="live.js" defer=""></script>']);
    await desk.page.goto(
      pathToFileURL(fileOf('saved.html', await server.bytes(`${document}?format=html`))).href,
      { waitUntil: 'networkidle2' },
    );
    expect(await expectHarmless(desk.page)).toEqual([]);
    expect(connections).toBe(0);

    // The same text as a plain page does all of it.
    const bare = fileOf('bare.html', template().replace(/<meta[^>]*>/g, ''));
    await desk.page.goto(pathToFileURL(bare).href, { waitUntil: 'load' });
    await desk.sees('Script ran');
    await desk.page.close();
    expect(connections).toBeGreaterThan(0);

    await new Promise((resolve) => setTimeout(resolve, 500));
    connections = 0;
  });

  it('a template that would loop for hours fails its print, and a picture with a script is refused', async () => {
    const levels = Array.from(
      { length: 40 },
      (_, at) => `{{#*inline "p${at}"}}{{> p${at + 1}}}{{> p${at + 1}}}{{/inline}}`,
    );
    await replace('page.hbs', `${levels.join('')}{{#*inline "p40"}}{{/inline}}{{> p0}}`).expect(
      204,
    );
    const { body } = await server.request('get', `${event.path}/documents/standings`).expect(422);
    expect(body.detail).toMatch(/page.hbs has a fault: .*timed out/);
    await server.call('delete', '/templates/page.hbs');
    await server.request('get', `${event.path}/documents/standings?format=html`).expect(200);
    const base64 = btoa(`<svg xmlns="http://www.w3.org/2000/svg" onload="${script}"/>`);
    await server.request('post', '/pictures').send({ base64 }).expect(422);
  });
});
