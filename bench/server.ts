// A real server on loopback, on throwaway data, for the benchmarks to talk to.

import { execFileSync, spawn } from 'node:child_process';
import type { ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { PACKAGE_ROOT } from '../src/host/paths';
import { timed } from '../src/sdk/testing/measure';

export interface BenchServer {
  readonly url: string;
  /** From starting the process to the desk's first page, in milliseconds. */
  readonly startedIn: number;
  residentMegabytes(): number;
  /** Starts it again on its data, and gives the time as `startedIn` does. It takes no requests after. */
  restart(): Promise<number>;
  request(method: string, route: string, body?: object | string): Promise<Response>;
  json<Answer>(method: string, route: string, body?: object | string): Promise<Answer>;
}

export async function withServer(
  work: (server: BenchServer) => Promise<void>,
  database?: string,
): Promise<void> {
  const data = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-bench-'));
  const start = performance.now();
  const args = [path.join(PACKAGE_ROOT, 'bin/agon.js'), 'serve', '--port', '0', '--data', data];
  if (database) args.push('--database', database);
  const launch = (): ChildProcessByStdio<null, Readable, null> =>
    spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let child = launch();
  const stop = async (): Promise<void> => {
    if (child.kill()) await once(child, 'exit');
  };
  const restart = async (): Promise<number> => {
    await stop();
    return timed(async () => {
      child = launch();
      await fetch(/http\S+/.exec(String(await once(child.stdout, 'data')))![0]);
    });
  };
  try {
    let output = '';
    while (!/secret=\S+\n/.test(output)) output += String(await once(child.stdout, 'data'));
    const link = new URL(/http\S+secret=\S+/.exec(output)![0]);
    await fetch(link.origin);
    const startedIn = performance.now() - start;
    let cookie = '';
    const request: BenchServer['request'] = async (method, route, body) => {
      const response = await fetch(`${link.origin}/api/v1${route}`, {
        method,
        headers: { cookie, 'content-type': 'application/json', 'accept-encoding': 'identity' },
        body:
          typeof body === 'object' && !Buffer.isBuffer(body)
            ? JSON.stringify(body)
            : (body as RequestInit['body']),
      });
      if (!response.ok) throw new Error(`${method} ${route}: ${await response.text()}`);
      return response;
    };
    const account = {
      name: 'Bench',
      password: 'for the benchmark',
      secret: link.searchParams.get('secret'),
    };
    cookie = (await request('POST', '/setup', account)).headers.get('set-cookie')!.split(';')[0];
    await work({
      url: link.origin,
      startedIn,
      restart,
      request,
      json: async (...asked) => (await request(...asked)).json() as never,
      residentMegabytes: () =>
        Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    });
  } finally {
    await stop();
    fs.rmSync(data, { recursive: true, force: true });
  }
}
