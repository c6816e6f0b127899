// Loads one of a plugin's own screens, and keeps its view current.

import { useQuery } from '@tanstack/react-query';
import type { ComponentType, ReactNode } from 'react';
import type { Query } from '../api/client';
import { useApi } from '../api/queries';
import { useAddress } from '../kit/address';
import { Pending } from '../kit/feedback';
import { useEvent } from './context';

/** What the default export of `screens/<id>.tsx` gets. */
export interface ScreenProps<View> {
  readonly view: View;
}

/** The view of one of the sport's screens for some query; null asks for nothing. */
export function useScreenView<View>(id: string, query: Query | null): View | undefined {
  const { stagePath } = useEvent();
  const { data } = useApi<View>(query && `${stagePath}/screens/${id}`, query ?? {}, true);
  return query ? data : undefined;
}

export function useScreenCode(
  sport: string,
  id: string,
): { Screen?: ComponentType<ScreenProps<object>>; styles: ReactNode; error: Error | null } {
  const address = `/api/v1/sports/${sport}/screens/${id}`;
  const code = useQuery({
    queryKey: ['screen', address],
    queryFn: () =>
      import(/* @vite-ignore */ `${address}.js`) as Promise<{
        default: ComponentType<ScreenProps<object>>;
      }>,
    staleTime: Infinity,
    structuralSharing: false,
  });
  const styles = <link rel="stylesheet" href={`${address}.css`} precedence="plugin" />;
  return { Screen: code.data?.default, styles, error: code.error };
}

export function PluginScreen({ id }: { id: string }): ReactNode {
  const { sport, stagePath } = useEvent();
  const { Screen, styles, ...code } = useScreenCode(sport.id, id);
  const [query] = useAddress();
  const { data: view, error } = useApi<object>(`${stagePath}/screens/${id}`, query, true);
  return (
    <>
      {styles}
      {Screen && view ? <Screen view={view} /> : <Pending error={error ?? code.error} />}
    </>
  );
}
