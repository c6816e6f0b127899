import { isIP } from 'node:net';
import os from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import type { RunningServer } from '../server/server';
import { createPlace, withDataOptions } from './data-options';
import type { DataOptions } from './data-options';
import { loadSports } from './open-event';
import { command, commaList, pluginOption, wholeNumber } from './options';
import { terminal } from './terminal';

export interface ServeOptions {
  readonly sports?: string[];
  readonly plugin?: string[];
  readonly port: number;
  readonly lan?: boolean;
  readonly trustProxy?: string[];
  readonly jobSeconds: number;
}

function proxyList(text: string): string[] {
  const proxies = commaList(text);
  const wrong = proxies.find((one) => one !== 'loopback' && !isIP(one.replace(/\/\d{1,3}$/, '')));
  if (wrong) throw new InvalidArgumentError(`${wrong} is no IP address or network.`);
  return proxies;
}

export function serverCommand(name: string, description: string, example: string): Command {
  return command(name, description, example)
    .addOption(
      new Option('--sports <ids>', 'run only these (default: all)')
        .env('AGON_SPORTS')
        .argParser(commaList),
    )
    .addOption(pluginOption())
    .addOption(
      new Option('--port <n>', '0 takes any free one')
        .env('AGON_PORT')
        .argParser(wholeNumber(0, 65535))
        .default(8420),
    )
    .option('--lan', 'let other computers connect (env: AGON_LAN=1)')
    .addOption(
      new Option('--trust-proxy <addresses>', 'reverse proxies: addresses, networks or "loopback"')
        .env('AGON_TRUST_PROXY')
        .argParser(proxyList),
    )
    .addOption(
      new Option('--job-seconds <n>', 'the longest that a draw or an import may take')
        .env('AGON_JOB_SECONDS')
        .argParser(wholeNumber(1, 3600))
        .default(120),
    );
}

/** Starts the server, and stops it cleanly on a signal. */
export async function runServer(
  options: ServeOptions & DataOptions,
): Promise<RunningServer & { readonly announce: () => string }> {
  const { startServer } = await import('../server/server.js');
  const lan = options.lan ?? /^(1|true|yes|on)$/i.test(process.env.AGON_LAN ?? '');
  const sports = loadSports(options.sports, options.plugin);
  const server = await startServer({
    ...createPlace(options),
    sports,
    port: options.port,
    lan,
    proxies: options.trustProxy,
    jobSeconds: options.jobSeconds,
    browser: process.env.AGON_BROWSER,
  });
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      closing ??= server.close().finally(() => process.exit());
    });
  }
  const announce = (): string => {
    const address = `http://127.0.0.1:${server.port}`;
    console.log(terminal.t('server.running', { address }));
    for (const card of lan ? Object.values(os.networkInterfaces()).flat() : []) {
      if (card?.family !== 'IPv4' || card.internal) continue;
      console.log(
        terminal.t('server.fromElsewhere', { address: `http://${card.address}:${server.port}` }),
      );
    }
    return address;
  };
  return { ...server, announce };
}

async function serve(options: ServeOptions & DataOptions): Promise<void> {
  const { app, announce } = await runServer(options);
  const { Invitations } = await import('../server/access/invitations.js');
  const secret = await app.get(Invitations).openSetup();
  const address = announce();
  if (secret)
    console.log(terminal.t('server.setupLink', { link: `${address}/setup?secret=${secret}` }));
}

export function serveCommand(): Command {
  return withDataOptions(
    serverCommand('serve', 'run the server', 'agon serve --sports SPORT --lan'),
  ).action(serve);
}
