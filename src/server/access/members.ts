// An organisation's accounts, and what each may do.

import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import type { EntityManager } from 'typeorm';
import { refuse } from '../../kernel/messages';
import { compareNames } from '../../kernel/names';
import type { EventRole } from '../../kernel/roles';
import type { Member } from '../http/caller';
import { log } from '../log';
import { Credentials, Invitations, Users } from '../storage/access-tables';
import type { User } from '../storage/access-tables';
import { Database } from '../storage/database';
import { demand } from './access.guard';

async function fellowOf(
  manager: EntityManager,
  { organisationId }: Member,
  id: string,
): Promise<User> {
  return (
    (await manager.findOneBy(Users, { id, organisationId })) ??
    refuse('member.notFound', undefined, 'missing')
  );
}

@Injectable()
export class Members {
  constructor(private readonly database: Database) {}

  async of(organisationId: string): Promise<User[]> {
    const users = await this.database.read((manager) => manager.findBy(Users, { organisationId }));
    return users.sort((first, second) => compareNames(first.name, second.name));
  }

  /** Somebody of the same organisation who does not rank higher. */
  async under(by: Member, userId: string): Promise<User> {
    const user = await this.database.read((manager) => fellowOf(manager, by, userId));
    demand(by.role, user.role);
    return user;
  }

  /** Links that they made, or that were made for them, end with the rights that they had. */
  async change(
    by: Member,
    userId: string,
    patch: Partial<Pick<User, 'role' | 'blocked'>>,
  ): Promise<void> {
    if (patch.role) demand(by.role, patch.role);
    await this.database.write(
      async (manager) => {
        const user = await fellowOf(manager, by, userId);
        demand(by.role, user.role);
        if (userId === by.userId) refuse('member.notYourself');
        if (!(await manager.existsBy(Users, { role: 'server', blocked: false, id: Not(userId) })))
          refuse('member.lastAdministrator');
        await manager.update(Users, { id: userId }, { role: user.role, ...patch });
        await manager.delete(Invitations, { createdBy: userId });
        await manager.delete(Invitations, { userId });
        if (patch.blocked) await manager.delete(Credentials, { userId });
      },
      { news: { type: 'access', userId } },
    );
    log.info({ by: by.userId, userId, ...patch }, 'An account was changed');
  }

  /** Without a role, the grant is taken away. */
  async grant(by: Member, eventId: string, userId: string, role?: EventRole): Promise<void> {
    await this.database.write(
      async (manager) => {
        const { [eventId]: old, ...others } = (await fellowOf(manager, by, userId)).grants;
        await manager.update(
          Users,
          { id: userId },
          { grants: role ? { ...others, [eventId]: role } : others },
        );
        if (old === 'director' && role !== old)
          await manager.delete(Invitations, { createdBy: userId, eventId });
      },
      { news: { type: 'access', userId } },
    );
    log.info({ by: by.userId, userId, eventId, role }, 'A grant was changed');
  }
}
