// Who is signed in, and what they may do. The server decides; this only keeps useless buttons away.

import { useContext } from 'react';
import { reaches, roleIn } from '../../src/kernel/roles';
import type { Role } from '../../src/kernel/roles';
import type { SessionView } from '../../src/server/access/access.controller';
import { useApi } from '../api/queries';
import { EventContext } from '../event/context';

/** The app shows nothing until it is known. */
export function useSession(): SessionView {
  return useApi<SessionView>('/session', undefined, false, Infinity).data!;
}

/** In the organisation. */
export function useIs(role: Role): boolean {
  return reaches(useSession().role, role);
}

/** In that event, or else in the one that is open. */
export function useMay(role: Role, eventId?: string): boolean {
  const open = useContext(EventContext);
  return reaches(roleIn(useSession(), eventId ?? open?.id ?? ''), role);
}
