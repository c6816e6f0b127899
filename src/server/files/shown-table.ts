import { Int, List, Str } from '../../kernel/fields/decorators';
import { LIMITS } from '../../kernel/limits';

/** A table as a screen shows it. */
export class ShownTable {
  @Str() name!: string;
  /** The first is the head. */
  @List(List(Str({ maxLength: 10_000 }), { max: 500 }), { max: LIMITS.entries + 1 })
  rows: string[][] = [];
  /** The positions of the columns that hold numbers. */
  @List(Int({ min: 0 })) figures: number[] = [];
}
