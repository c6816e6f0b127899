import { useEvent, useLinks } from 'agon/sdk/ui';

/** The SPORTident links that serve this event. */
export function useStations(): NonNullable<ReturnType<typeof useLinks>> {
  const { id } = useEvent();
  return (useLinks() ?? []).filter(
    ({ setup }) => setup.device === 'sportident' && setup.eventIds.includes(id),
  );
}
