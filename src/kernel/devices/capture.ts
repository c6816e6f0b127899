// What went over a link, as text: `2030-06-21T09:00:00.000Z in @peer 02 E5 06`.

import type { DeviceDriver, Observed } from '../contract/device';
import { refuse } from '../messages';
import { DeviceBench } from './bench';
import type { BenchOptions } from './bench';

export interface Chunk {
  /** In milliseconds since 1970; 0 where a capture does not say. */
  readonly at: number;
  readonly way: 'in' | 'out';
  readonly peer: string;
  readonly hex: string;
}

const LINE = /^(?:(\d{4}-\S+Z)\s+)?(?:(in|out)\s+)?(?:@(\S+)\s+)?([\da-f\s]+)$/i;
const TRANSCRIPT =
  /^(?:\S+Z\s+)?(?:in|out)\s+(?:@\S+\s+)?[\da-f]{2}(?:\s|$)|^[\da-f]{2}(?:\s+[\da-f]{2}){2,}$/i;
/** A longer silence changes nothing more in any driver, and would only take time to replay. */
const LONGEST_GAP_MS = 5000;

/** Bytes as `02 FF 0D`. */
export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

/** The bytes that some hexadecimal pairs stand for; anything between them is ignored. */
export function bytesOf(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
}

export function writeCapture(chunks: readonly Chunk[]): string {
  const line = ({ at, way, peer, hex }: Chunk): string =>
    [new Date(at).toISOString(), way, peer && `@${encodeURIComponent(peer)}`, hex]
      .filter(Boolean)
      .join(' ');
  return chunks.map((chunk) => `${line(chunk)}\n`).join('');
}

function chunkOf(text: string, line: number): Chunk {
  const [, time, way = 'in', peer = '', hex = ''] = LINE.exec(text) ?? [];
  const at = time ? Date.parse(time) : 0;
  if (!hex || Number.isNaN(at) || hex.split(/\s+/).some(({ length }) => length % 2 === 1))
    refuse('capture.line', { line });
  try {
    return { at, way: way.toLowerCase() as Chunk['way'], peer: decodeURIComponent(peer), hex };
  } catch {
    return refuse('capture.line', { line });
  }
}

/** Time, direction and peer may be left out. Any other file is taken for the bytes that came in. */
export function readCapture(bytes: Uint8Array): Chunk[] {
  const encoding = { 'FF FE': 'utf-16le', 'FE FF': 'utf-16be' }[hexOf(bytes.subarray(0, 2))];
  const lines = new TextDecoder(encoding)
    .decode(bytes)
    .split(/\r\n?|\n/)
    .map((text, at) => ({ text: text.trim(), line: at + 1 }))
    .filter(({ text }) => text && !text.startsWith('#'));
  if (!TRANSCRIPT.test(lines[0]?.text ?? ''))
    return [{ at: 0, way: 'in', peer: '', hex: hexOf(bytes) }];
  return lines.map(({ text, line }) => chunkOf(text, line));
}

/** What a driver makes of a capture. Nothing that it sends goes anywhere. */
export function decodeCapture(
  driver: DeviceDriver,
  bytes: Uint8Array,
  options: BenchOptions,
): Observed[] {
  const chunks = readCapture(bytes).filter(({ way }) => way === 'in');
  const bench = new DeviceBench(driver, { ...options, now: chunks[0]?.at || options.now });
  for (const { at, peer, hex } of chunks) {
    if (at > bench.now) {
      bench.wait(Math.min(at - bench.now, LONGEST_GAP_MS));
      bench.now = at;
    }
    bench.receive(bytesOf(hex), peer);
  }
  bench.wait(LONGEST_GAP_MS);
  return bench.observed;
}
