// What is kept about a player, an entry and a game.

import { Flag, Int, List, Str } from 'agon/sdk';
import { MOST_LANES } from './settings';

export class PlayerFields {
  @Str({
    optional: true,
    identifies: true,
    advanced: true,
    maxLength: 40,
    aliases: ['license', 'lizenznummer'],
  })
  licence?: string;
}

export class EntryFields {
  /** In a supermêlée, those who share it are not drawn as partners. */
  @Str({ optional: true, advanced: true, maxLength: 40, aliases: ['setzposition', 'group'] })
  apart?: string;

  /** Tête de série. */
  @Flag({ advanced: true, public: true })
  seeded = false;

  /** The players' ids of partners on earlier days of the season. */
  @List(Int(), { hidden: true })
  earlierPartners: number[] = [];
}

export class GameFields {
  @Int({ min: 1, max: MOST_LANES, optional: true, public: true })
  lane?: number;

  /** From the second on: the game waits for the one before it on its lane. */
  @Int({ min: 1, max: 9999, optional: true, public: true })
  wave?: number;
}
