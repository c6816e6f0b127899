// What a bridge and its server say to each other, several times a second.

import { Sighting } from '../../kernel/commands/observations';
import type { Surroundings } from '../../kernel/devices/machine';
import type { LinkSetup } from '../../kernel/devices/setup';
import { Choice, Data, Flag, Group, Int, List, Str } from '../../kernel/fields/decorators';

export class Spooled extends Sighting {
  /** The bridge's own name for it. */
  @Str() id!: string;
  /** Those that the link served when it was received. */
  @List(Str(), { min: 1, max: 32 }) eventIds!: string[];
}

class ChunkShape {
  @Int({ min: 0, max: 8_000_000_000_000 }) at!: number;
  @Choice(['in', 'out']) way!: 'in' | 'out';
  @Str() peer = '';
  @Str({ maxLength: 200_000, pattern: '[0-9A-F ]*' }) hex = '';
}

class ProblemShape {
  @Choice(['error', 'warning', 'notice']) severity!: 'error' | 'warning' | 'notice';
  @Data() message!: unknown;
}

export class BridgeReport {
  @Flag() connected = false;
  @Group(ProblemShape, { optional: true }) problem?: ProblemShape;
  @Data() panels: unknown = [];
  @List(Group(ChunkShape), { max: 1000 }) traffic: ChunkShape[] = [];
  @List(Group(Spooled), { max: 1000 }) observations: Spooled[] = [];
}

export interface LinkRequest {
  /** Its own, since two nodes may both hand it over. */
  readonly key: string;
  readonly id: string;
  readonly input: object;
}

export interface BridgeOrders {
  readonly setup: LinkSetup;
  readonly outlooks: Surroundings['outlooks'];
  readonly requests: readonly LinkRequest[];
  /** The ids of the observations that are now on the server's disk. */
  readonly stored: readonly string[];
}
