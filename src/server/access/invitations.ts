// Links that work once: for the first administrator, for a new account, and for a new password.

import { Injectable } from '@nestjs/common';
import { IsNull, LessThan, MoreThan } from 'typeorm';
import type { FindOptionsWhere } from 'typeorm';
import { refuse } from '../../kernel/messages';
import type { EventRole } from '../../kernel/roles';
import { FIRST_ORGANISATION, Invitations as Rows, Users } from '../storage/access-tables';
import type { Invitation, User } from '../storage/access-tables';
import { Database } from '../storage/database';
import { insertAll } from '../storage/rows';
import { replacePassword, userIdOf } from './accounts';
import { hashPassword } from './passwords';
import { hashOf, newSecret } from './secrets';

const LASTS_MS = 7 * 24 * 60 * 60 * 1000;

type NewInvitation = Pick<Invitation, 'organisationId' | 'role' | 'createdBy'> &
  Partial<Pick<Invitation, 'eventId' | 'userId' | 'label'>>;

const valid = (): FindOptionsWhere<Invitation> => ({
  expiresAt: MoreThan(new Date().toISOString()),
});

@Injectable()
export class Invitations {
  constructor(private readonly database: Database) {}

  /** Returns the secret, which is not kept. */
  async issue({
    eventId = null,
    userId = null,
    label = '',
    ...given
  }: NewInvitation): Promise<string> {
    const secret = newSecret();
    const expiresAt = new Date(Date.now() + LASTS_MS).toISOString();
    await this.database.write(async (manager) => {
      await manager.delete(Rows, { expiresAt: LessThan(new Date().toISOString()) });
      if (userId) await manager.delete(Rows, { userId });
      await insertAll(manager, Rows, [
        { ...given, eventId, userId, label, expiresAt, hash: hashOf(secret) },
      ]);
    });
    return secret;
  }

  /** The secret of the link that creates the administrator; null once there is one. */
  async openSetup(): Promise<string | null> {
    const hasUsers = await this.database.read((manager) => manager.exists(Users));
    return hasUsers
      ? null
      : this.issue({ organisationId: FIRST_ORGANISATION, role: 'server', createdBy: '' });
  }

  find(secret: string): Promise<Invitation | null> {
    return this.database.read((manager) =>
      manager.findOneBy(Rows, { ...valid(), hash: hashOf(secret) }),
    );
  }

  /** Those for new accounts: an organisation's, or one event's. */
  open(organisationId: string, eventId?: string): Promise<Invitation[]> {
    const where = { ...valid(), organisationId, userId: IsNull(), ...(eventId && { eventId }) };
    return this.database.read((manager) =>
      manager.find(Rows, { where, order: { expiresAt: 'ASC' } }),
    );
  }

  async withdraw(organisationId: string, hash: string, eventId?: string): Promise<void> {
    await this.database.write((manager) =>
      manager.delete(Rows, { organisationId, hash, ...(eventId && { eventId }) }),
    );
  }

  /** Null for a link that is made up, used or out of date. */
  async accept(secret: string, name: string, password: string): Promise<User | null> {
    const invitation = await this.find(secret);
    if (!invitation) return null;
    const { hash, organisationId, role, eventId, userId, createdBy } = invitation;
    const passwordHash = await hashPassword(password);
    const id = userId ?? userIdOf(name);
    return this.database.write(
      async (manager) => {
        if ((await manager.delete(Rows, { hash })).affected !== 1) return null;
        if (!createdBy && (await manager.exists(Users))) return null;
        if (userId) await replacePassword(manager, userId, passwordHash);
        else {
          if (!name) refuse('access.needsName');
          if (await manager.existsBy(Users, { id })) refuse('access.nameTaken', { name });
          const rights = eventId
            ? { role: 'guest' as const, grants: { [eventId]: role as EventRole } }
            : { role, grants: {} };
          await insertAll(manager, Users, [
            { ...rights, id, name, passwordHash, organisationId, blocked: false },
          ]);
        }
        await manager.delete(Rows, { createdBy: '' });
        return manager.findOneBy(Users, { id, blocked: false });
      },
      { news: { type: 'access', userId: id } },
    );
  }
}
