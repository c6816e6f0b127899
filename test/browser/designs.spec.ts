import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Desk } from '../support/desk';
import { plainPicture } from '../support/pictures';
import { eventually, newFolder, textOfPdf } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

const DOTS_PER_MM = 10;

/** The top left corners of the black patches on a page, in millimetres, row by row. */
function cornersOn(pdf, page) {
  const picture = execFileSync(
    'pdftoppm',
    ['-gray', '-r', '254', '-f', page, '-l', page].map(String),
    { input: pdf, maxBuffer: 1e8 },
  );
  const [head, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(picture.toString('latin1', 0, 30));
  const isBlack = (x, y) => x >= 0 && y >= 0 && picture[head.length + y * +width + x] < 128;
  const corners = [];
  for (let y = 0; y < +height; y++) {
    for (let x = 0; x < +width; x++) {
      if (
        isBlack(x, y) &&
        !isBlack(x - 1, y) &&
        !isBlack(x, y - 1) &&
        !isBlack(x + 1, y - 1) &&
        isBlack(x + 5, y + 5)
      )
        corners.push([x / DOTS_PER_MM, y / DOTS_PER_MM]);
    }
  }
  return corners;
}

it.each([
  [
    '3 x 7 from the 20th',
    { columns: 3, rows: 7, width: 63.5, height: 38.1, left: 7.25, top: 15.15, gapAcross: 2.5 },
    20,
    [
      [
        [73.25, 243.75],
        [139.25, 243.75],
      ],
      Array.from({ length: 21 }, (_, at) => [
        7.25 + 66 * (at % 3),
        15.15 + 38.1 * Math.floor(at / 3),
      ]),
    ],
  ],
  [
    '1 x 19',
    { rows: 19, width: 199.5, height: 15, left: 5, top: 6 },
    1,
    [19, 4].map((length) => Array.from({ length }, (_, at) => [5, 6 + 15 * at])),
  ],
])('puts labels within half a millimetre in the PDF: %s', async (_, stock, startAt, pages) => {
  const event = await server.newEvent(23);
  const { id: picture } = await server.call('post', '/pictures', {
    base64: plainPicture(0, 0, 0).toString('base64'),
  });
  await server.call('put', '/sports/quoits/designs/marks', {
    name: 'Marks',
    stock,
    items: [{ kind: 'picture', picture, x: 3, y: 2, width: 5, height: 5 }],
  });
  const pdf = await server.bytes(`${event.path}/documents/marks?options={"startAt":${startAt}}`);
  expect(String(execFileSync('pdfinfo', ['-'], { input: pdf }))).toMatch(/Pages: +2\n[^]*\(A4\)/);
  for (const [at, labels] of pages.entries()) {
    const corners = cornersOn(pdf, at + 1);
    expect(corners).toHaveLength(labels.length);
    const off = labels.flatMap(([x, y], label) =>
      [corners[label][0] - x - 3, corners[label][1] - y - 2].map(Math.abs),
    );
    expect(Math.max(...off)).toBeLessThan(0.5);
  }
});

it('designs a certificate over a picture, prints it, and is told when it has become wrong', async () => {
  const event = await server.newEvent();
  await event.add('<script>{{x}} =1+1', 'Marie-Christine de la Tour du Pin-Chambly de la Charce');
  await event.run('draw', { stageId: event.stageId });
  const [game] = await event.games();
  await event.run('result.enter', { matchId: game.id, text: '21:9' });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/print/certificates`);
  await desk.sees('Copies of each');
  await desk.show('print-certificates');
  await desk.click('Design');
  const background = path.join(newFolder(), 'paper.png');
  fs.writeFileSync(background, plainPicture(253, 246, 227));
  await desk.choose(background, 'Background picture');
  await desk.sees('Print the background');
  await desk.show('designer-paper');
  await desk.click('Merge field');
  await desk.click('Number of starters');
  const { x, y } = await (
    await desk.page.waitForSelector('[aria-label="{starters}"]')
  ).clickablePoint();
  const perMm = (await (await desk.page.$('.design-label')).boundingBox()).width / 210;
  await desk.page.mouse.move(x, y);
  await desk.page.mouse.down();
  await desk.page.mouse.move(x + 20 * perMm, y + 70 * perMm, { steps: 4 });
  await desk.page.mouse.up();
  await desk.press('ArrowLeft');
  await desk.sees('2', '[aria-label="{starters}"]');
  await desk.show('designer-item');
  await eventually(async () => {
    const { design } = (await server.get(`${event.path}/designs`)).designs[0];
    expect(design.items.at(-1)).toMatchObject({ text: '{starters}', x: 72, y: 214 });
  });
  await desk.clickOn('main a[href$="print/certificates"]');
  const text = textOfPdf(await desk.download('PDF'));
  expect(text).toContain('<script>{{x}} =1+1');
  expect(text.replace(/\s/g, '')).toContain('Pin-ChamblydelaCharce');

  await event.run('result.enter', { matchId: game.id, text: '9:21' });
  await desk.click('One print is outdated');
  await desk.sees('Wrong for');
  await desk.show('printed');
  await desk.download('All outdated as one PDF');
  await desk.sees('Still right');
  expect(desk.faults).toEqual([]);
});

it("gives prints the organisation's own style, a note and lines to sign on", async () => {
  const event = await server.newEvent(90);
  const desk = await Desk.signedIn(server, '/templates');
  await desk.page.locator('textarea').fill("h1::after { content: ' of our league' }");
  await desk.press('Tab');
  await desk.sees('your own', '.mantine-Badge-root');
  await desk.show('templates');
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/print/entries`);
  await desk.sees('Paid');
  await desk.click('Style, note, signatures');
  await desk.click('Columns on a page');
  await desk.click('2');
  await desk.click('Note at the end');
  await desk.type('Protests until noon\tJudge, Director');
  await desk.show('print-style');
  const text = textOfPdf(await desk.download('PDF'));
  for (const words of ['Summer cup of our league', 'Protests until noon', 'Director'])
    expect(text).toContain(words);
  expect(text).toMatch(/# Name +Club +No\. +# Name +Club/);
});
