// Static copies, against SFTP, FTPS and HTTP servers that these tests start on loopback. Needs openssl.

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import FtpServer from 'ftp-srv';
import ssh from 'ssh2';
import { hall, setHall } from '../support/hall';
import { cleanUps, eventually, newFolder } from '../support/program';
import { Server } from '../support/server';

const LOGIN = { host: '127.0.0.1', user: 'club', password: ' two  spaces ' };
const [key, cert] = ['key.pem', 'cert.pem'].map((name) => path.join(newFolder(), name));
const server = new Server(undefined, { NODE_EXTRA_CA_CERTS: cert });

beforeAll(() => {
  const subject = ['-subj', '/CN=127.0.0.1', '-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject],
    { stdio: 'ignore' },
  );
  return server.ready();
});

async function published() {
  const event = await server.newEvent(4);
  await setHall(event, { published: true });
  const score = async () =>
    event.run('result.enter', { matchId: (await event.games())[0].id, text: '21:17' });
  const choose = (destination) =>
    server.request('put', `/halls/${event.id}/upload`).send(destination);
  return { event, score, choose, page: `${event.stageId}.draw.html` };
}

async function listening(listener) {
  cleanUps.push(() => void listener.close());
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return listener.address().port;
}

/** Keeps its files in a map, and like many cannot rename onto one that exists. */
function sftpServer(files) {
  const { OK, FAILURE, NO_SUCH_FILE } = ssh.utils.sftp.STATUS_CODE;
  return new ssh.Server(
    { hostKeys: [execFileSync('openssl', ['rsa', '-traditional', '-in', key], { stdio: 'pipe' })] },
    (client) => {
      client.on('error', () => undefined);
      client.on('authentication', (login) =>
        login.method === 'password' && login.password === LOGIN.password
          ? login.accept()
          : login.reject(['password']),
      );
      client.on('session', (accept) =>
        accept().on('sftp', (start) => {
          const sftp = start();
          const answer = (type, work) =>
            sftp.on(type, (id, ...args) => sftp.status(id, work(...args)));
          sftp.on('OPEN', (id, name) => {
            files.set(name, '');
            sftp.handle(id, Buffer.from(name));
          });
          answer(
            'WRITE',
            (handle, _, data) => files.set(String(handle), files.get(String(handle)) + data) && OK,
          );
          for (const type of ['CLOSE', 'MKDIR', 'FSETSTAT']) answer(type, () => OK);
          answer('REMOVE', (name) => (files.delete(name) ? OK : NO_SUCH_FILE));
          answer('RENAME', (from, to) =>
            files.has(to) ? FAILURE : files.set(to, files.get(from)).delete(from) && OK,
          );
        }),
      );
    },
  );
}

it('keeps a folder current over a restart, and takes away only its own files', async () => {
  const { event, score, choose, page } = await published();
  const folder = newFolder();
  fs.writeFileSync(path.join(folder, 'theirs.html'), '');
  expect(
    (await choose({ folder: path.join(folder, 'no/drive') }).expect(503)).body.detail,
  ).toContain('no/drive');
  await choose({ folder }).expect(204);
  await (await published()).choose({ folder }).expect(422);
  await server.stop();
  await server.start();
  await score();
  await eventually(() =>
    expect(fs.readFileSync(path.join(folder, page), 'utf8')).toContain('21:17'),
  );
  await setHall(event, { published: false });
  await eventually(() => expect(fs.readdirSync(folder)).toEqual(['theirs.html']));
});

it('uploads over SFTP, only what has changed, and only to the key that it knows', async () => {
  const { event, score, choose, page } = await published();
  const files = new Map();
  const destination = {
    ...LOGIN,
    kind: 'sftp',
    port: await listening(sftpServer(files)),
    folder: 'www',
    automatic: false,
  };
  expect((await choose({ ...destination, password: 'wrong' }).expect(503)).body.detail).toContain(
    'authentication',
  );
  await choose(destination).expect(204);
  files.set('www/people.html', 'untouched');
  await score();
  await eventually(async () => {
    await hall(event, 'post', '/upload');
    expect(files.get(`www/${page}`)).toContain('21:17');
  });
  expect(files.get('www/people.html')).toBe('untouched');
  const stored = (await hall(event, 'get', '/upload')).destination;
  expect(stored).toMatchObject({ password: '', hostKey: expect.stringMatching(/^SHA256:/) });
  await choose(stored).expect(204);
  expect((await choose({ ...stored, hostKey: 'SHA256:other' }).expect(422)).body.detail).toContain(
    'another key',
  );
});

it('uploads over FTPS', async () => {
  const { event, score, choose, page } = await published();
  const root = newFolder();
  const quiet = new Proxy({}, { get: (_, name) => () => (name === 'child' ? quiet : undefined) });
  const ftp = new FtpServer({
    url: 'ftp://127.0.0.1:0',
    pasv_url: '127.0.0.1',
    pasv_min: 41_000,
    log: quiet,
    tls: { key: fs.readFileSync(key), cert: fs.readFileSync(cert) },
  });
  ftp.on('login', ({ connection }, resolve, reject) =>
    connection.secure ? resolve({ root }) : reject(new Error('Plain')),
  );
  // ftp-srv drops a transfer's connector when the one before has closed, however late that is.
  ftp.on('login', ({ connection }) => {
    let current = connection.connector;
    Object.defineProperty(connection, 'connector', {
      get: () => current,
      set: (next) => next.type === 'passive' && (current = next),
    });
  });
  const port = await listening(ftp.server);
  await choose({ ...LOGIN, kind: 'ftps', port, folder: 'live/cup', automatic: false }).expect(204);
  await score();
  await eventually(async () => {
    await hall(event, 'post', '/upload');
    expect(fs.readFileSync(path.join(root, 'live/cup', page), 'utf8')).toContain('21:17');
  });
  expect(
    fs.readdirSync(path.join(root, 'live/cup')).filter((name) => name.endsWith('.part')),
  ).toEqual([]);
});

it('pushes the results as JSON after each change, and says when that fails', async () => {
  const { event, score, choose } = await published();
  let [status, latest] = [204, null];
  const port = await listening(
    http.createServer(async (request, response) => {
      latest = JSON.parse(Buffer.concat(await request.toArray()).toString());
      response.writeHead(status).end();
    }),
  );
  await choose({ kind: 'push', address: `http://127.0.0.1:${port}/` }).expect(204);
  await score();
  await eventually(() =>
    expect(latest.competitions[0].standings[0].values).toEqual({ wins: 1, difference: 4 }),
  );
  status = 500;
  await event.add('Late');
  await eventually(async () =>
    expect((await hall(event, 'get', '/upload')).failure).toContain('HTTP 500'),
  );
});
