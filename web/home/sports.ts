import type { UseQueryResult } from '@tanstack/react-query';
import type { SportListing } from '../../src/kernel/views/sport';
import { useSession } from '../access/session';
import { useApi } from '../api/queries';
import type { Choice } from '../kit/FieldInput';
import { useWords } from '../kit/words';

export type NamedSport = SportListing & Choice;

/** The app shows nothing until it is known, so that no form opens without its sports. */
export function useListing(): UseQueryResult<{ sports: SportListing[] }> {
  return useApi('/sports', undefined, false, Infinity);
}

/** The sports that this server runs, by name. */
export function useInstalledSports(): NamedSport[] {
  const { of, language } = useWords();
  const sports = useListing().data!.sports;
  return sports
    .map((sport) => ({ ...sport, value: sport.id, label: of(sport.id)('sport.name') }))
    .sort((first, second) => first.label.localeCompare(second.label, language));
}

/** Those in which the organisation can start something. */
export function useSports(): NamedSport[] {
  const enabled = useSession().organisation?.sports;
  return useInstalledSports().filter(({ id }) => enabled?.includes(id));
}
