import { Choice, Flag, Int, List, Str } from './fields/decorators';

/** How an operator wants one print to look. */
export class PageStyle {
  /** In points. A table that does not fit is set smaller. */
  @Int({ min: 6, max: 24 }) typeSize = 10;
  @Choice([1, 2, 3], { literal: true }) pageColumns = 1;
  /** The first page ends after so many rows, which leaves room for a letterhead's foot or a stamp. */
  @Int({ min: 1, max: 500, optional: true }) firstPageRows?: number;
  @Flag() stripes = true;
  @Flag() serif = false;
  @Str({ multiline: true, maxLength: 2000, key: 'printNote' }) note = '';
  /** What stands under each line to sign on. */
  @List(Str(), { max: 4 }) signatures: string[] = [];
}
