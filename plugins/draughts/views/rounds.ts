// The round that a screen's address chooses.

import { oneTo } from 'agon/sdk/basics';

export interface RoundChoice {
  readonly rounds: readonly number[];
  readonly round: number;
}

export function chooseRound(last: number, asked: string | undefined, usual: number): RoundChoice {
  const rounds = oneTo(Math.max(1, last));
  return { rounds, round: rounds.includes(Number(asked)) ? Number(asked) : usual };
}
