// The ten bytes that a Favero Full-Arm repeats: FF, eight of state, and their sum.

import { twoDigits } from 'agon/sdk';

const START = 0xff;
const LENGTH = 10;

export interface FaveroSide {
  readonly hits: number;
  readonly hitLamp: boolean;
  readonly whiteLamp: boolean;
  readonly yellowLamp: boolean;
  readonly priority: boolean;
  readonly yellowCard: boolean;
  readonly redCard: boolean;
}

export interface FaveroState {
  readonly left: FaveroSide;
  readonly right: FaveroSide;
  readonly clock: string;
  readonly period: number;
}

const fromBcd = (byte: number): number => 10 * (byte >> 4) + (byte & 0xf);
const toBcd = (value: number): number => 16 * Math.floor(value / 10) + (value % 10);
const sumOf = (bytes: readonly number[]): number =>
  bytes.reduce((sum, byte) => sum + byte, 0) % 256;

function stateOf([
  ,
  right,
  left,
  seconds,
  minutes,
  lamps,
  match,
  ,
  cards,
]: readonly number[]): FaveroState {
  const bit = (byte: number, at: number): boolean => ((byte >> at) & 1) === 1;
  return {
    left: {
      hits: fromBcd(left),
      whiteLamp: bit(lamps, 0),
      hitLamp: bit(lamps, 2),
      yellowLamp: bit(lamps, 5),
      priority: bit(match, 3),
      redCard: bit(cards, 1),
      yellowCard: bit(cards, 3),
    },
    right: {
      hits: fromBcd(right),
      whiteLamp: bit(lamps, 1),
      hitLamp: bit(lamps, 3),
      yellowLamp: bit(lamps, 4),
      priority: bit(match, 2),
      redCard: bit(cards, 0),
      yellowCard: bit(cards, 2),
    },
    clock: `${minutes & 0xf}:${twoDigits(fromBcd(seconds))}`,
    period: match & 3,
  };
}

/** The sum can itself be FF and noise is common, so whatever does not add up slides on by one byte. */
export class FaveroReader {
  private readonly window: number[] = [];

  read(bytes: Uint8Array): FaveroState[] {
    const states: FaveroState[] = [];
    for (const byte of bytes) {
      if (this.window.push(byte) < LENGTH) continue;
      const isFrame = this.window[0] === START && sumOf(this.window.slice(0, -1)) === byte;
      if (isFrame) states.push(stateOf(this.window.splice(0)));
      else this.window.shift();
    }
    return states;
  }
}

/** A frame of the first period with no lamp and no card. */
export function faveroFrame(left: number, right: number, seconds: number): Uint8Array {
  const bytes = [
    START,
    toBcd(right),
    toBcd(left),
    toBcd(seconds % 60),
    Math.floor(seconds / 60),
    0,
    1,
    0,
    0,
  ];
  return Uint8Array.from([...bytes, sumOf(bytes)]);
}
