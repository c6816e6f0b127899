import path from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { Bridge } from '../host/devices/bridge';
import type { BridgeParts } from '../host/devices/bridge';
import { Spool } from '../host/devices/spool';
import type { Remembered } from '../host/devices/spool';
import { checkedSetup, driverOf } from '../kernel/devices/setup';
import type { LinkSetup } from '../kernel/devices/setup';
import { notice, Refusal, refuse, warning } from '../kernel/messages';
import type { Problem } from '../kernel/messages';
import { fold } from '../kernel/names';
import { chooseSport } from './open-event';
import { command, pluginOption } from './options';
import { terminal } from './terminal';

const REPORT_MS = 400;
const PATIENCE_MS = 15_000;

interface Options {
  readonly server: URL;
  readonly token: string;
  readonly device: string;
  readonly port: string;
  readonly spool?: string;
  readonly plugin?: string[];
  readonly lang?: string;
}

function address(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give an address that starts with http:// or https://.');
}

async function call<Answer>(
  { server, token, lang = 'en' }: Options,
  route: string,
  body?: object,
): Promise<Answer> {
  const away = (thrown: Error): never =>
    refuse('bridge.away', { cause: ((thrown.cause as Error) ?? thrown).message }, 'unavailable');
  const response = await fetch(`${server.href.replace(/\/$/, '')}/api/v1/devices${route}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      'accept-language': lang,
    },
    body: body && JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(away);
  const answer = (await response.json().catch(away)) as Answer & { detail?: string };
  if (response.ok) return answer;
  return refuse(
    'bridge.refused',
    { cause: answer.detail ?? response.statusText },
    response.status >= 500 ? 'unavailable' : 'invalid',
  );
}

/** The link of that name, else the only one with that driver. Without a server, as it was last time. */
async function firstOrders(options: Options, spool: Spool): Promise<Remembered> {
  const remembered = spool.remembered();
  try {
    const { links } = await call<{ links: { id: string; setup: LinkSetup }[] }>(options, '');
    const bridged = links.filter(({ setup }) => setup.kind === 'bridge');
    const named = bridged.filter(({ setup }) => fold(setup.name) === fold(options.device));
    const [link, another] =
      named.length > 0 ? named : bridged.filter(({ setup }) => setup.device === options.device);
    if (!link || another)
      refuse('bridge.whichLink', {
        device: options.device,
        known: bridged.map(({ setup }) => setup.name),
      });
    return {
      linkId: link.id,
      setup: link.setup,
      outlooks: remembered?.linkId === link.id ? remembered.outlooks : [],
    };
  } catch (thrown) {
    if (remembered && thrown instanceof Refusal && thrown.kind === 'unavailable') return remembered;
    throw thrown;
  }
}

function localise(options: Options, given: LinkSetup): ReturnType<BridgeParts['localise']> {
  const { sport } = chooseSport({ ...options, sport: given.sport }).installed;
  const [, kind, host, port] = /^(tcp|udp):\/\/(.*?)(?::(\d{1,5}))?$/.exec(options.port) ?? [];
  const wire = kind
    ? { kind: kind as 'tcp' | 'udp', host, port: port ? Number(port) : undefined }
    : { kind: 'serial' as const, path: options.port };
  return {
    driver: driverOf(sport, given.device),
    setup: checkedSetup(sport, { ...given, ...wire }),
  };
}

/** Says each thing when it changes, and not again while it stays so. */
function teller(): (problem: Problem) => void {
  let last = '';
  return (problem) => {
    if (last !== (last = JSON.stringify(problem))) terminal.tell([problem]);
  };
}

async function bridge(options: Options): Promise<void> {
  const folder =
    options.spool ??
    path.join(
      'agon-spool',
      `${options.server.host} ${options.device}`.replace(/[^\p{L}\p{N}]+/gu, '-'),
    );
  const spool = new Spool(folder);
  const orders = await firstOrders(options, spool);
  const state = { stopped: false, wake: (): void => undefined };
  const running = new Bridge({
    spool,
    localise: (setup) => localise(options, setup),
    exchange: (report) => call(options, `/${orders.linkId}/bridge`, report),
    wake: () => state.wake(),
  });
  // The first answer brings the outlook, without which a driver may turn a device away.
  await running.follow({
    ...orders,
    setup: { ...orders.setup, on: orders.setup.on && orders.outlooks.length > 0 },
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => (state.stopped = true));
  const [ofServer, ofDevice] = [teller(), teller()];
  try {
    while (!state.stopped) {
      const pause = new Promise<void>((resolve) => setTimeout((state.wake = resolve), REPORT_MS));
      try {
        await running.report();
        ofServer(notice('bridge.online', { name: orders.setup.name }));
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        ofServer(warning('bridge.spooling', { cause: thrown.problems[0].message, folder }));
      }
      const { connected, problem } = running.status;
      if (connected || problem) ofDevice(problem ?? notice('link.light.good'));
      await pause;
    }
  } finally {
    await running.stop();
  }
}

export function bridgeCommand(): Command {
  return command(
    'bridge',
    'connect a device on this computer to a server elsewhere',
    'agon bridge --server http://desk.local:8420 --token TOKEN --device Finish --port COM3',
  )
    .requiredOption('--server <url>', "the server's address", address)
    .addOption(
      new Option('--token <token>', 'an API token, made under Account')
        .env('AGON_TOKEN')
        .makeOptionMandatory(),
    )
    .requiredOption('--device <name>', "the link's name on the server, or its driver's id")
    .requiredOption('--port <path>', 'a serial port, tcp://HOST:PORT or udp://:PORT')
    .option('--spool <dir>', 'where observations wait for the server (default: under ./agon-spool)')
    .addOption(pluginOption())
    .option('--lang <code>', 'the language of messages')
    .action(bridge);
}
