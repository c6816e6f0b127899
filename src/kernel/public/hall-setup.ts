// How one server shows an event to its hall. None of this is in the event's history or archive.

import { Choice, Flag, Group, Int, List, Str } from '../fields/decorators';

/** It travels as its end, so that every display counts down by itself. */
export class RoundClock {
  /** In milliseconds since 1970, while it runs. */
  @Int({ optional: true }) endsAt?: number;
  /** In milliseconds, while it is paused. */
  @Int({ optional: true }) left?: number;
}

export class HallSetup {
  @Flag() published = false;
  /** Where phones reach this server; by default its address on the local network. */
  @Str({ key: 'hallAddress', pattern: 'https?://[^\\s/]+/?' }) address = '';
  @Flag() confirmPhones = true;
  @Str({ key: 'hallMessage' }) message = '';
  @Group(RoundClock) clock = new RoundClock();
}

export class SlideChoice {
  /** A public document's id, or `@stations`, `@address`, `@clock` or `@screen/<id>?<query>`. */
  @Str() document!: string;
  /** By default each competition in turn. */
  @Int({ min: 1, optional: true }) competitionId?: number;
}

export class DisplaySetup {
  @Str({ key: 'displayName', maxLength: 60 }) name!: string;
  @List(Group(SlideChoice), { max: 50, hidden: true }) slides: SlideChoice[] = [];
  /** For a slide that needs no scrolling. */
  @Int({ min: 3, max: 600, key: 'slideSeconds' }) seconds = 12;
  /** In percent. */
  @Int({ min: 40, max: 250, key: 'displaySize' }) size = 100;
  @Choice(['dark', 'light', 'clear'], { key: 'displayTheme' }) theme = 'dark';
}
