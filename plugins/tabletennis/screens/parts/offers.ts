// The library of formulas outlasts a tournament: those saved in the server's others are offered too.

import { fold } from 'agon/sdk/basics';
import { useRecordsElsewhere } from 'agon/sdk/ui';
import type { NamedFormula } from '../../formulas/formula';
import type { Offer } from '../../views/formula';

/** The tournament's own, then for each further name the formula of the latest tournament. */
export function useOffers(own: readonly Offer[]): Offer[] {
  const elsewhere = useRecordsElsewhere<NamedFormula>('formulas');
  const names = [...own, ...elsewhere.map(({ fields }) => fields)].map(({ name }) => fold(name));
  return [
    ...own,
    ...elsewhere
      .filter(({ fields }, at) => names.indexOf(fold(fields.name)) === own.length + at)
      .map(({ event, fields: { name, ...formula } }) => ({
        key: `elsewhere ${name}`,
        name: `${name} · ${event}`,
        formula,
      })),
  ];
}
