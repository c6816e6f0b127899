// What breaks inside one request stays there.

import { execFileSync } from 'node:child_process';
import { eventually, quoitsPlugin } from '../support/program';
import { DATABASES, serverOn } from './databases';

const FAULTY = `
  const { draw } = sport.formats[0];
  sport.formats[0].draw = (task, ...more) => {
    const { name } = task.stage.event;
    while (name === 'Endless');
    if (name === 'Throws') throw new TypeError('A fault in the draw');
    return draw(task, ...more);
  };
  sport.commands.push({ id: 'halfWay', on: 'stage', run(editor) {
    editor.addEntry({ name: 'Half' });
    throw new TypeError('A fault in the command');
  } });
  const { criteria } = sport.rankings[0];
  sport.rankings[0].criteria = (context) => {
    if (context.stage.event.name === 'Throws') throw new TypeError('A fault in the ranking');
    return criteria(context);
  };`;

/** Processes that this one has started, and theirs. */
function descendants(pid): { pid: number; args: string }[] {
  const all = String(execFileSync('ps', ['-eww', '-o', 'pid=,ppid=,args=']))
    .trim()
    .split('\n')
    .map((line) => /(\d+) +(\d+) (.*)/.exec(line))
    .map(([, own, parent, args]) => ({ pid: Number(own), parent: Number(parent), args }));
  const below = (parent) =>
    all.filter((one) => one.parent === parent).flatMap((one) => [one, ...below(one.pid)]);
  return below(pid);
}

describe.each(DATABASES)('on %s', (kind) => {
  let server;
  let healthy;
  beforeAll(async () => {
    server = await (
      await serverOn(kind, [
        '--sports',
        'quoits',
        '--plugin',
        quoitsPlugin(FAULTY),
        '--job-seconds',
        '8',
      ])
    ).ready();
    healthy = await server.newEvent(4);
  });
  afterAll(() => server.stop());

  it('a plugin that throws fails that request, and changes nothing', async () => {
    const event = await server.newEvent(0, { name: 'Throws' });
    await event.add('Ada', 'Bo');
    const { stageId } = event;
    for (const request of [
      () => event.send('quoits.halfWay', { stageId }),
      () => event.send('draw', { stageId }),
      () => server.request('get', `${event.path}/stages/${stageId}/standings`),
    ])
      expect((await request().expect(500)).body.detail).toContain('nothing was changed');
    for (const where of ['command', 'draw', 'ranking'])
      expect(server.log).toContain(`A fault in the ${where}`);
    await event.add('Cy');
    expect((await event.entries()).map(({ name }) => name)).toEqual(['Ada', 'Bo', 'Cy']);
    expect(await event.history()).toHaveLength(3);
    await healthy.view('standings');
  });

  it('a draw that never ends holds up nothing, and is stopped', async () => {
    const event = await server.newEvent(0, { name: 'Endless' });
    await event.add('Ada', 'Bo');
    let answer;
    const drawing = event
      .send('draw', { stageId: event.stageId })
      .then((given) => (answer = given));
    await event.add('Cy', 'Di');
    await healthy.run('result.enter', { matchId: (await healthy.games())[0].id, text: '21:3' });
    expect(answer).toBeUndefined();
    await drawing;
    expect(answer.body.problems).toMatchObject([{ code: 'job.tookTooLong' }]);
    await event.run('event.update', { values: { name: 'Mended' } });
    await event.run('draw', { stageId: event.stageId });
  });

  it.each([
    ['the browser', ({ args }) => /chrom/.test(args) && !/--type=|crashpad/.test(args)],
    ['its page', ({ args }) => args.includes('--type=renderer')],
  ])('a crash of %s fails the print under way, and no other', async (_, isMeant) => {
    const large = await server.newEvent(2000);
    const small = () => server.request('get', `${healthy.path}/documents/standings`);
    await small().expect(200);
    const victims = descendants(server.child.pid).filter(isMeant);
    expect(victims).not.toEqual([]);
    // Frozen, it is sure to be at work on the print when it dies.
    for (const { pid } of victims) process.kill(pid, 'SIGSTOP');
    const printing = server
      .request('get', `${large.path}/documents/standings`)
      .then((answer) => answer);
    await large.view('standings');
    const waiting = small().then((answer) => answer);
    await healthy.view('standings');
    for (const { pid } of victims) process.kill(pid, 'SIGKILL');
    const answers = await Promise.all([printing, waiting]);
    expect(answers.map(({ status, body }) => body.problems?.[0].code ?? status).sort()).toEqual([
      200,
      'print.browserBroke',
    ]);
    await eventually(() =>
      expect(
        descendants(server.child.pid).filter(({ pid }) => victims.some((one) => one.pid === pid)),
      ).toEqual([]),
    );
    await small().expect(200);
  });
});
