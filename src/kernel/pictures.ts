import { LIMITS } from './limits';
import { refuse } from './messages';
import type { Picture } from './model';

export type PictureData = Pick<Picture, 'mediaType' | 'base64'>;

/** How each kind of picture begins, in base 64. The bytes decide, never the sender. */
const PICTURE_TYPES = [
  ['iVBORw0KGgo', 'image/png'],
  ['/9j/', 'image/jpeg'],
  ['R0lGOD', 'image/gif'],
] as const;

export function checkedPicture(base64: string): PictureData {
  if (base64.length * 0.75 > LIMITS.pictureBytes) {
    refuse('picture.tooLarge', { megabytes: LIMITS.pictureBytes / 2 ** 20 });
  }
  const known = PICTURE_TYPES.find(([start]) => base64.startsWith(start));
  if (!known || /[^A-Za-z0-9+/=]/.test(base64)) refuse('picture.unknown');
  return { mediaType: known[1], base64 };
}

export function dataAddress({ mediaType, base64 }: PictureData): string {
  return `data:${mediaType};base64,${base64}`;
}
