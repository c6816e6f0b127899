// The kernel's views, for a sport's own screens.

import type { GroupsView } from '../../src/kernel/views/groups';
import type { StationsView } from '../../src/kernel/views/stations';
import { useApi } from '../api/queries';
import { useEvent } from './context';

/** The pools or the bracket of any stage of the event; undefined until they have arrived. */
export function useGroupsView(stageId: number): GroupsView | undefined {
  return useApi<GroupsView>(`${useEvent().path}/stages/${stageId}/groups`).data;
}

/** What is on each station and what waits; undefined until that has arrived. */
export function useStationsView(): StationsView | undefined {
  return useApi<StationsView>(`${useEvent().path}/stations`).data;
}
