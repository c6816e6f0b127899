// The rules of a series: those that any sport has, and its own methods' options.

import type { Sport } from './contract/sport';
import { Choice, Decimal, fieldsOf, Group, Int, List, Str } from './fields/decorators';
import type { Field } from './fields/field';

const METHODS = ['totals', 'places'];
const when = { method: METHODS };

class CarriedPoints {
  @Str() name!: string;
  @Decimal({ min: -1e9, max: 1e9, key: 'carriedPoints' }) points!: number;
}

/** How `rankSeries` adds up: by totals or places, with dropped results and carried-in points. */
export class SeriesRules {
  @Choice(METHODS, { key: 'seriesMethod' }) method = 'totals';

  @List(Int({ min: 0, max: 1_000_000 }), { max: 500, when: { method: ['places'] } })
  placePoints: number[] = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];

  @Int({ min: 0, max: 100, when }) dropped = 0;
  @Int({ min: 0, max: 100, when }) minimumParts = 0;
  @List(Group(CarriedPoints), { when }) carried: CarriedPoints[] = [];
}

/** A sport that has methods of its own starts with the first of them. */
export function seriesFieldsOf({ series = [] }: Sport): Field[] {
  const options = [...series.map(({ id }) => id), ...METHODS];
  return [
    ...fieldsOf(SeriesRules).map((field) =>
      field.type === 'choice' ? { ...field, options, default: options[0] } : field,
    ),
    ...series.flatMap(({ id, options: own }) =>
      fieldsOf(own).map((field) => ({ ...field, when: { ...field.when, method: [id] } })),
    ),
  ];
}
