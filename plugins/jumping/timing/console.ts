// The timing console's keys, as observations.

import { Choice, Group, Int, message, Str } from 'agon/sdk';
import type { OperatorConsole } from 'agon/sdk';
import { WiringFields } from '../records';
import { REASONS, STATUSES } from '../rules/ride';
import { CLOCK } from '../rules/time';
import { CONSOLE } from './signals';
import type { Act, Call } from './signals';

const TYPES: readonly Act['type'][] = [
  ...(['call', 'rider', 'wire', 'countdown', 'arm', 'disarm', 'hand', 'pause', 'cancel'] as const),
  ...(['knocked', 'refused', 'corrections', 'extra', 'joker', 'status', 'times', 'sent'] as const),
];

class CallFields implements Call {
  @Int() stageId!: number;
  @Int() entryId!: number;
  @Int({ min: 1 }) round!: number;
  @Int({ min: 1 }) countdown!: number;
  @Int() zone = 0;
  @Group(WiringFields) wiring!: WiringFields;
}

const optional = true;

class Pressed {
  @Choice(TYPES) type!: Act['type'];
  @Int() at!: number;
  @Group(CallFields, { optional }) call?: CallFields;
  @Group(WiringFields, { optional }) wiring?: WiringFields;
  @Int({ optional }) entryId?: number;
  @Int({ min: 0, max: 1 }) phase = 0;
  @Str({ optional }) fence?: string;
  @Int() by = 0;
  @Choice(STATUSES, { optional }) status?: string;
  @Choice(REASONS, { optional }) reason?: string;
  @Str({ optional, pattern: CLOCK, key: 'timeOfDay' }) start?: string;
  @Str({ optional, pattern: CLOCK, key: 'timeOfDay' }) finish?: string;
  @Int({ optional, min: 0 }) net?: number;
  @Str({ maxLength: 10_000 }) ride = '';
}

export const timingConsole: OperatorConsole<Pressed> = {
  id: CONSOLE,
  data: Pressed,
  describe: ({ type }) => message(`pressed.${type}`),
};
