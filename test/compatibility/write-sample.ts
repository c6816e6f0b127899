// Writes a release's sample: a server with a half-played event of each sport, and a little of all else.

import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { installSports } from '../../src/host/installed-sports';
import { playOut, stepsOf } from '../../src/kernel/simulation';
import { newEvent } from '../../src/sdk/testing';
import { newDisplay, newPhone, setHall } from '../support/hall';
import { newLink } from '../support/links';
import { plainPicture } from '../support/pictures';
import { agon, newFolder } from '../support/program';
import { serverFacts } from './stored-facts';

async function furnish(server) {
  for (const { sport } of installSports().sports.values()) {
    const event = newEvent(sport, { entries: 8, seed: 1 });
    playOut(event, Math.min(2, stepsOf(event).length));
    await server.plant(event);
  }
  await server.stop();
  await server.start();
  const event = await server.newEvent(6);
  const { stageId, competitionId } = event;
  await setHall(event, { published: true, message: 'Lunch at one', confirmPhones: true });
  await newDisplay(event, [{ document: 'draw' }]);
  const phone = await newPhone(event, { competitionId });
  await phone.send((await event.games())[0], '21:7').expect(200);
  await event.run('result.enter', { matchId: (await event.games())[1].id, text: '21:3' });
  await newLink(event, { kind: 'bridge' });
  const { id } = await server.call('post', '/register', { name: 'Members', sport: 'quoits' });
  await server.upload(`/register/${id}/imports`, 'Name;Licence\nZoé Quarnstrom;0042').expect(200);
  const parts = [{ eventId: event.id, stageId }];
  await server.call('post', '/series', { name: 'Season', sport: 'quoits', parts });
  await server.call('post', '/sports/quoits/mappings', { name: 'Ours', mapping: { Who: 'name' } });
  await server.call('put', '/sports/quoits/designs/ours', { name: 'Our label' });
  await server.call('put', '/templates/own-print.css', { source: 'h1 { color: teal }' });
  const base64 = plainPicture(1, 2, 3).toString('base64');
  await server.call('post', '/pictures', { name: 'logo', base64 });
  const documents = [{ document: 'entries' }];
  await server.call('post', `${event.path}/print`, {
    documents,
    format: 'preview',
    remember: true,
  });
  await server.invite('Helper', 'desk', event.path);
  await server.call('post', '/organisations', { name: 'Hill club', sports: ['quoits'] });
}

export async function writeSample(server, folder) {
  await furnish(await server.ready());
  const facts = await serverFacts(server);
  const archives = [];
  for (const { id } of (await server.get('/events')).events)
    archives.push(String(await server.bytes(`/events/${id}/archive`)));
  const backup = path.join(newFolder(), 'backup');
  agon(['backup', backup, ...server.place]);
  await server.stop();
  const files = {
    'agon.sqlite': fs.readFileSync(server.database),
    'all.agon-backup': fs.readFileSync(backup),
    'archives.json': JSON.stringify(archives),
    'facts.json': JSON.stringify({ token: server.token, facts }),
  };
  fs.mkdirSync(folder);
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(folder, `${name}.gz`), gzipSync(content, { level: 9 }));
}
