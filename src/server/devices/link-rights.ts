// Who may see and change a device link.

import type { LinkSetup } from '../../kernel/devices/setup';
import { opensPort } from '../../kernel/devices/setup';
import { reaches, roleIn } from '../../kernel/roles';
import type { Rights, Role } from '../../kernel/roles';
import { sameData } from '../../kernel/same';

/** The highest that somebody has in the organisation, or in one of the link's events. */
export function roleAt(rights: Rights, { eventIds }: LinkSetup): Role {
  return eventIds
    .map((id) => roleIn(rights, id))
    .reduce((best, role) => (reaches(best, role) ? best : role), rights.role);
}

export function roleToSetUp({ kind }: LinkSetup): Role {
  return opensPort(kind) ? 'server' : 'director';
}

/** A desk may say which events a link serves. All else is setting it up. */
export function roleToChange(old: LinkSetup, wanted: LinkSetup): Role {
  if (sameData({ ...wanted, eventIds: [] }, { ...old, eventIds: [] })) return 'desk';
  return [old, wanted].some((setup) => roleToSetUp(setup) === 'server') ? 'server' : 'director';
}
