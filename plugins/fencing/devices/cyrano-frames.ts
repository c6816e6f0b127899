// Cyrano's text frames (EFP1, EFP1.1): `|general|%|right fencer|%|left fencer|%|`.

import { encodeText } from 'agon/sdk';

const GENERAL = [
  'protocol',
  'command',
  'piste',
  'competition',
  'phase',
  'table',
  'number',
  'period',
  'time',
  'clock',
  'type',
  'weapon',
  'priority',
  'state',
  'refereeId',
  'referee',
  'refereeNation',
] as const;
const FENCER = [
  'id',
  'name',
  'nation',
  'score',
  'status',
  'yellow',
  'red',
  'hitLamp',
  'whiteLamp',
  'medical',
  'reserve',
  'pCard',
] as const;

const LARGEST_DATAGRAM = 512;
const LONGEST_FIELD = 20;
export const PROTOCOL = 'EFP1.1';

type Zone<Name extends string> = Readonly<Partial<Record<Name, string>>>;
export type FrameFencer = Zone<(typeof FENCER)[number]>;

/** Any trailing field or zone may be missing. */
export interface Frame extends Zone<(typeof GENERAL)[number]> {
  /** Right, then left. */
  readonly fencers?: readonly FrameFencer[];
}

function readZone<Name extends string>(names: readonly Name[], text: string): Zone<Name> {
  const values = text.split('|').slice(1);
  const zone: Partial<Record<Name, string>> = {};
  for (const [at, name] of names.entries()) if (values[at]?.trim()) zone[name] = values[at].trim();
  return zone;
}

/** A datagram may hold several. */
export function readFrames(datagram: Uint8Array): Frame[] {
  if (datagram.length > LARGEST_DATAGRAM) return [];
  return String.fromCharCode(...datagram)
    .split(/(?=\|EFP1(?:\.1)?\|)/)
    .filter((text) => /^\|EFP1(\.1)?\|/.test(text))
    .map((text) => {
      const [general, ...zones] = text.split(/(?<=\|)%/);
      const fencers = zones.slice(0, 2).map((zone) => readZone(FENCER, zone));
      return {
        ...readZone(GENERAL, general),
        fencers: fencers.filter(({ id, score }) => id ?? score),
      };
    });
}

/** Plain ASCII, without the frame's own separators. */
function fieldText(value = ''): string {
  return value
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|[|%]/g, ' ')
    .slice(0, LONGEST_FIELD);
}

function writeZone<Name extends string>(names: readonly Name[], zone: Zone<Name>): string {
  const given = names.slice(0, names.findLastIndex((name) => zone[name] !== undefined) + 1);
  return `|${given.map((name) => fieldText(zone[name])).join('|')}|%`;
}

export function writeFrame({ fencers = [], ...general }: Frame): Uint8Array {
  const zones = [
    writeZone(GENERAL, general),
    ...fencers.map((fencer) => writeZone(FENCER, fencer)),
  ];
  return encodeText(`${zones.join('')}|`);
}
