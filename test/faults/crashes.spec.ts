import { DATABASES, serverOn } from './databases';
import { Writers } from './writers';

describe.each(DATABASES)('on %s', (kind) => {
  it('loses, doubles and half applies nothing in 20 rounds of kill -9 under 16 writers', async () => {
    const server = await (await serverOn(kind)).ready();
    const writers = await Writers.start(
      [server],
      [await server.newEvent(64), await server.newEvent(64)],
    );
    for (let round = 0; round < 20; round++) {
      await writers.more(20 + round * 3);
      const before = writers.interrupted;
      await server.stop('SIGKILL');
      await server.start();
      expect(writers.interrupted).toBeGreaterThan(before);
    }
    await writers.more(20);
    await writers.verify(server);
  }, 400_000);

  it('answers what is under way before it stops', async () => {
    const server = await (await serverOn(kind)).ready();
    const event = await server.newEvent(4);
    const printing = server
      .request('get', `${event.path}/documents/standings`)
      .then(({ status }) => status);
    await event.entries();
    await server.stop('SIGTERM');
    expect([await printing, server.child.exitCode, server.log]).toEqual([200, 0, '']);
  });
});
