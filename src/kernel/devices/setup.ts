// How one device is connected, and which events it serves.

import type { DeviceDriver } from '../contract/device';
import type { Sport } from '../contract/sport';
import { asValues } from '../commands/command';
import { Choice, Data, fieldsOf, Flag, Int, List, Str } from '../fields/decorators';
import { validate } from '../fields/validate';
import { refuse } from '../messages';

export const LINK_KINDS = ['serial', 'tcp', 'udp', 'bridge', 'simulator'] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** Whether it is the server that opens a port or an address. */
export const opensPort = (kind: LinkKind): boolean => kind !== 'bridge' && kind !== 'simulator';

const PORT = { min: 1, max: 65_535, optional: true };

export class LinkSetup {
  @Str({ key: 'linkName', maxLength: 60 }) name!: string;
  @Str() sport!: string;
  @Str() device!: string;
  @Choice(LINK_KINDS, { key: 'linkKind' }) kind!: LinkKind;
  @Str({ key: 'serialPath' }) path = '';
  /** Left out for the driver's usual one, as is the port. */
  @Int({ min: 50, max: 4_000_000, optional: true }) baud?: number;
  @Str() host = '';
  @Int({ ...PORT, key: 'networkPort' }) port?: number;
  /** Each as `name=address` or `name=address:port`. */
  @List(Str(), { max: 200 }) peers: string[] = [];
  @List(Str(), { min: 1, max: 32, distinct: true }) eventIds!: string[];
  @Flag() acceptAtOnce = false;
  @Flag({ key: 'linkOn' }) on = true;
  @Data() settings: unknown = {};
}

export interface Peer {
  readonly name: string;
  readonly address: string;
  readonly port?: number;
}

export function peersOf({ peers, kind }: Pick<LinkSetup, 'peers' | 'kind'>): Peer[] {
  return peers.map((text) => {
    const [, name, address, port] =
      /^([^=]+?)\s*=\s*(\d{1,3}(?:\.\d{1,3}){3})(?::(\d{1,5}))?$/.exec(text) ?? [];
    if (!name && kind === 'simulator') return { name: text, address: '' };
    if (
      !name ||
      address.split('.').some((part) => Number(part) > 255) ||
      Number(port) > PORT.max ||
      Number(port) === 0
    )
      refuse('link.peer', { text });
    return { name, address, port: port ? Number(port) : undefined };
  });
}

export function driverOf({ devices = [] }: Sport, id: string): DeviceDriver {
  return (
    devices.find((driver) => driver.id === id) ??
    refuse('link.noDriver', { device: id, known: devices.map((driver) => driver.id) })
  );
}

export function kindsOf({ links }: DeviceDriver): LinkKind[] {
  return LINK_KINDS.filter(
    (kind) => kind === 'simulator' || kind === 'bridge' || links[kind] !== undefined,
  );
}

/** The same, with the driver's settings checked and filled in. */
export function checkedSetup(sport: Sport, setup: LinkSetup): LinkSetup {
  const driver = driverOf(sport, setup.device);
  if (!kindsOf(driver).includes(setup.kind)) refuse('link.otherKind');
  if (setup.kind === 'serial' && !setup.path) refuse('link.needsPath');
  if (setup.kind === 'tcp' && !setup.host) refuse('link.needsHost');
  const names = peersOf(setup).map(({ name }) => name);
  if (setup.kind === 'udp' && names.length === 0) refuse('link.needsPeers');
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice) refuse('link.peerTwice', { name: twice });
  return { ...setup, settings: validate(fieldsOf(driver.settings), asValues(setup.settings)) };
}
