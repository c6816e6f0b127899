// A folder to keep files in: on this computer, or on an SFTP or FTPS server.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { refuse } from '../../kernel/messages';
import type { Destination } from '../../kernel/public/destination';

const TIME_LIMIT_MS = 20_000;

export interface RemoteFolder {
  /** A visitor sees the old file or the new one, never half of it. */
  put(name: string, content: Buffer): Promise<void>;
  remove(name: string): Promise<void>;
  close(): void;
  readonly hostKey?: string;
}

const draftOf = (name: string): string => `.${name}.part`;
const ignore = (): undefined => undefined;

async function local({ folder }: Destination): Promise<RemoteFolder> {
  // Only the last part is made: a missing drive must not quietly become a local folder.
  await fs.mkdir(folder).catch(ignore);
  const at = (name: string): string => path.join(folder, name);
  return {
    async put(name, content) {
      await fs.writeFile(at(draftOf(name)), content);
      await fs.rename(at(draftOf(name)), at(name));
    },
    remove: (name) => fs.rm(at(name), { force: true }),
    close: ignore,
  };
}

async function sftp({
  host,
  port = 22,
  user,
  password,
  folder,
  hostKey,
}: Destination): Promise<RemoteFolder> {
  const client = new (await import('ssh2')).default.Client();
  let seen = '';
  client.on('error', ignore);
  client.connect({
    host,
    port,
    username: user,
    password,
    readyTimeout: TIME_LIMIT_MS,
    keepaliveInterval: TIME_LIMIT_MS / 4,
    hostVerifier(key: Buffer) {
      seen = `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
      return !hostKey || seen === hostKey;
    },
  });
  try {
    await once(client, 'ready');
    const files = await promisify(client.sftp.bind(client))();
    const at = (name: string): string => path.posix.join(folder, name);
    const unlink = promisify(files.unlink.bind(files));
    const write = promisify<string, Buffer>(files.writeFile.bind(files));
    const replace = promisify(files.ext_openssh_rename.bind(files));
    if (folder) await promisify<string>(files.mkdir.bind(files))(folder).catch(ignore);
    return {
      hostKey: seen,
      async put(name, content) {
        await write(at(draftOf(name)), content);
        // Plain SFTP does not rename onto a file that exists.
        await replace(at(draftOf(name)), at(name)).catch(async () => {
          await unlink(at(name)).catch(ignore);
          await promisify(files.rename.bind(files))(at(draftOf(name)), at(name));
        });
      },
      remove: (name) =>
        unlink(at(name)).catch((thrown: { code?: number }) =>
          thrown.code === 2 ? undefined : Promise.reject(thrown),
        ),
      close: () => void client.end(),
    };
  } catch (thrown) {
    client.end();
    if (hostKey && seen && seen !== hostKey) refuse('upload.otherKey', { host, seen });
    throw thrown;
  }
}

async function ftps({
  host,
  port = 21,
  user,
  password,
  folder,
}: Destination): Promise<RemoteFolder> {
  const { Client } = await import('basic-ftp');
  const client = new Client(TIME_LIMIT_MS);
  try {
    await client.access({ host, port, user, password, secure: port === 990 ? 'implicit' : true });
    if (folder) await client.ensureDir(folder);
  } catch (thrown) {
    client.close();
    throw thrown;
  }
  return {
    async put(name, content) {
      await client.uploadFrom(Readable.from([content]), draftOf(name));
      await client.rename(draftOf(name), name).catch(async () => {
        await client.remove(name, true);
        await client.rename(draftOf(name), name);
      });
    },
    remove: async (name) => void (await client.remove(name, true)),
    close: () => client.close(),
  };
}

async function push({ address }: Destination): Promise<RemoteFolder> {
  return {
    async put(_, body) {
      const headers = { 'Content-Type': 'application/json' };
      const signal = AbortSignal.timeout(TIME_LIMIT_MS);
      const { ok, status } = await fetch(address, {
        method: 'POST',
        headers,
        body: body.toString(),
        signal,
        redirect: 'error',
      });
      if (!ok) throw new Error(`HTTP ${status}`);
    },
    remove: async () => undefined,
    close: ignore,
  };
}

export function openRemoteFolder(destination: Destination): Promise<RemoteFolder> {
  return { folder: local, sftp, ftps, push }[destination.kind](destination);
}
