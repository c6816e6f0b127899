// Who may do what. Each role can do all that those before it can.

import type { Change, TableName } from './model';

export const ROLES = ['guest', 'viewer', 'desk', 'director', 'administrator', 'server'] as const;
export type Role = (typeof ROLES)[number];

/** Those that can be granted for one event. */
export const EVENT_ROLES = ['viewer', 'desk', 'director'] as const;
export type EventRole = (typeof EVENT_ROLES)[number];

export function reaches(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export interface Rights {
  /** In the organisation, and so in each of its events. A guest has only grants. */
  readonly role: Role;
  /** By event. */
  readonly grants: Readonly<Partial<Record<string, Role>>>;
}

export function roleIn({ role, grants }: Rights, eventId: string): Role {
  const granted = Object.hasOwn(grants, eventId) ? grants[eventId]! : 'guest';
  return reaches(role, granted) ? role : granted;
}

export function limitedTo(limit: Role, { role, grants }: Rights): Rights {
  const lower = (own: Role = 'guest'): Role => (reaches(own, limit) ? limit : own);
  const limited = Object.entries(grants).map(([eventId, granted]) => [eventId, lower(granted)]);
  return { role: lower(role), grants: Object.fromEntries(limited) as Rights['grants'] };
}

const DESK_WORK =
  /^(entry\.(add|update|attend|move|copy|remove|substitute|refresh)|(roster|result|observation|slot)\.\w+|station\.update|history\.undo)$/;

/** What a director arranges. */
const ARRANGED: readonly TableName[] = ['details', 'competitions', 'stages', 'draws', 'pictures'];

/** For a command of the kernel. One that is not listed as the desk's is the director's. */
export function roleForCommand(type: string): Role {
  return DESK_WORK.test(type) ? 'desk' : 'director';
}

/** For a plugin's command or an undo, which are judged by what they change. */
export function roleForChanges(changes: readonly Change[]): Role {
  return changes.some(({ table }) => ARRANGED.includes(table)) ? 'director' : 'desk';
}
