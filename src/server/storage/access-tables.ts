// Organisations, their accounts, and the secrets that let people in. Of a secret only the hash is kept.

import type { EventRole, Role } from '../../kernel/roles';
import { flag, json, key, nullable, table, text } from './columns';

/** Every server has this one from the start, and a club never has another. */
export const FIRST_ORGANISATION = 'main';

export interface Organisation {
  id: string;
  name: string;
  /** Those in which it can start events; empty for all. */
  sports: string[];
}

export const Organisations = table<Organisation>('organisations', {
  id: key(text),
  name: text,
  sports: json,
});

export interface User {
  /** The name without case or accents. */
  id: string;
  name: string;
  passwordHash: string;
  organisationId: string;
  role: Role;
  /** By event. */
  grants: Partial<Record<string, EventRole>>;
  /** Kept rather than removed, so that its name stays its own in every history, and no backup brings it back. */
  blocked: boolean;
}

export const Users = table<User>('users', {
  id: key(text),
  name: text,
  passwordHash: text,
  organisationId: text,
  role: text,
  grants: json,
  blocked: flag,
});

/** A sign-in or an API token. */
export interface Credential {
  hash: string;
  userId: string;
  /** Where it acts. Only a server administrator's can be another than the account's. */
  organisationId: string;
  /** A token may be able to do less than its owner. */
  limit: Role | null;
  kind: 'session' | 'token';
  label: string;
  createdAt: string;
  expiresAt: string | null;
}

export const Credentials = table<Credential>('credentials', {
  hash: key(text),
  userId: text,
  organisationId: text,
  limit: nullable(text),
  kind: text,
  label: text,
  createdAt: text,
  expiresAt: nullable(text),
});

/** A link that works once: it makes an account, or gives one a new password. */
export interface Invitation {
  hash: string;
  organisationId: string;
  role: Role;
  /** Makes the role a grant for this event. */
  eventId: string | null;
  /** The account that gets a new password. */
  userId: string | null;
  /** Empty for the link that creates the first administrator. */
  createdBy: string;
  label: string;
  expiresAt: string;
}

export const Invitations = table<Invitation>('invitations', {
  hash: key(text),
  organisationId: text,
  role: text,
  eventId: nullable(text),
  userId: nullable(text),
  createdBy: text,
  label: text,
  expiresAt: text,
});

/** The last minute's failed sign-ins, by a hash of their address or account. */
export const Failures = table<{ id: string; subject: string; at: string }>('failed_sign_ins', {
  id: key(text),
  subject: key(text),
  at: text,
});
