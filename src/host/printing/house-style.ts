import type { SavedDesigns } from '../../kernel/designs/documents';
import type { PictureData } from '../../kernel/pictures';
import type { EventState } from '../../kernel/state';
import { Templates } from './templates';

/** What an organisation has made its own, for one sport. */
export interface HouseStyle {
  readonly templates: Templates;
  readonly designs: SavedDesigns;
  /** Those of designs by id, and by name those that stand in for an event's. */
  readonly pictures: ReadonlyMap<string, PictureData>;
}

export const AS_SHIPPED: HouseStyle = {
  templates: new Templates(),
  designs: new Map(),
  pictures: new Map(),
};

/** The event's own come first. */
export function picturesFor(state: EventState | null, house: HouseStyle): Map<string, PictureData> {
  const own = state?.all('pictures').map((picture) => [picture.name, picture] as const) ?? [];
  return new Map([...house.pictures, ...own]);
}
