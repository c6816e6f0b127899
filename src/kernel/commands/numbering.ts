import { Choice, Int } from '../fields/decorators';

/** How start numbers are given out. The desk's form is made from it too. */
export class Numbering {
  @Choice(['entry', 'name', 'club', 'lot'], { key: 'numberBy' }) by = 'entry';
  @Int({ min: 1, max: 900_000, key: 'firstNumber' }) first = 1;
}
