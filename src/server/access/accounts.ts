// Passwords, sign-ins and API tokens.

import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { parse } from 'cookie';
import { LessThan } from 'typeorm';
import type { EntityManager } from 'typeorm';
import { refuse } from '../../kernel/messages';
import { fold } from '../../kernel/names';
import { limitedTo } from '../../kernel/roles';
import type { Member } from '../http/caller';
import { Credentials, FIRST_ORGANISATION, Users } from '../storage/access-tables';
import type { Credential, User } from '../storage/access-tables';
import { Database } from '../storage/database';
import { insertAll } from '../storage/rows';
import { hashPassword, passwordFits } from './passwords';
import { hashOf, newSecret } from './secrets';

export const SESSION_COOKIE = 'agon_session';
export const SESSION_MS = 30 * 24 * 60 * 60 * 1000;

export const userIdOf = (name: string): string => fold(name) || name;

type Presented = Pick<Credential, 'userId' | 'organisationId' | 'limit' | 'expiresAt'> &
  Pick<User, 'name' | 'role'> & { grants: string; home: string };

/** Ends every sign-in of that user. API tokens stay. */
export async function replacePassword(
  manager: EntityManager,
  id: string,
  passwordHash: string,
): Promise<void> {
  await manager.update(Users, { id }, { passwordHash });
  await manager.delete(Credentials, { userId: id, kind: 'session' });
}

@Injectable()
export class Accounts {
  /** The demo's link lives only as long as this process. */
  private demo: { readonly hash: string; readonly user: User } | null = null;

  constructor(private readonly database: Database) {}

  hasUsers(): Promise<boolean> {
    return this.database.read((manager) => manager.exists(Users));
  }

  /** The secret of a link that signs anyone in, for a server on throwaway data. */
  async openDemo(name: string): Promise<string> {
    const passwordHash = await hashPassword(newSecret());
    const user: User = {
      id: userIdOf(name),
      name,
      passwordHash,
      organisationId: FIRST_ORGANISATION,
      role: 'server',
      grants: {},
      blocked: false,
    };
    await this.database.write((manager) => insertAll(manager, Users, [user]));
    const secret = newSecret();
    this.demo = { hash: hashOf(secret), user };
    return secret;
  }

  userOfLink(secret: string): User | null {
    return this.demo?.hash === hashOf(secret) ? this.demo.user : null;
  }

  async userWithPassword(name: string, password: string): Promise<User | null> {
    const user = await this.database.read((manager) =>
      manager.findOneBy(Users, { id: userIdOf(name), blocked: false }),
    );
    return (await passwordFits(password, user?.passwordHash)) ? user : null;
  }

  async setPassword(name: string, password: string): Promise<void> {
    const passwordHash = await hashPassword(password);
    const userId = userIdOf(name);
    await this.database.write(
      async (manager) => {
        if (!(await manager.existsBy(Users, { id: userId }))) {
          const known = await manager.findBy(Users, { role: 'server' });
          refuse('access.noSuchUser', { name, known: known.map((user) => user.name) }, 'missing');
        }
        await replacePassword(manager, userId, passwordHash);
      },
      { news: { type: 'access', userId } },
    );
  }

  /** Returns the secret, which is not kept. */
  async issue(
    given: Pick<Credential, 'userId' | 'organisationId' | 'kind' | 'limit' | 'label'>,
  ): Promise<string> {
    const secret = newSecret();
    const createdAt = new Date().toISOString();
    const expiresAt =
      given.kind === 'session' ? new Date(Date.now() + SESSION_MS).toISOString() : null;
    await this.database.transaction('credentials', async (manager) => {
      await manager.delete(Credentials, { expiresAt: LessThan(createdAt) });
      await insertAll(manager, Credentials, [
        { ...given, hash: hashOf(secret), createdAt, expiresAt },
      ]);
    });
    return secret;
  }

  async memberOf({ headers }: IncomingMessage): Promise<Member | null> {
    const secret =
      /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1] ??
      parse(headers.cookie ?? '')[SESSION_COOKIE];
    return secret ? this.memberWith(hashOf(secret)) : null;
  }

  /** Asked with every request, and never cached, so that what is revoked ends at once on every node. */
  async memberWith(credential: string): Promise<Member | null> {
    const [found] = await this.database.read(
      (manager) => manager.sql<Presented[]>`
      SELECT c."userId", c."organisationId", c."limit", c."expiresAt", u.name, u.role, u.grants, u."organisationId" AS home
      FROM credentials c JOIN users u ON u.id = c."userId" WHERE c.hash = ${credential} AND NOT u.blocked`,
    );
    if (!found || (found.expiresAt && found.expiresAt < new Date().toISOString())) return null;
    const { userId, name, role, organisationId, limit, home } = found;
    const runsServer = role === 'server';
    if (!runsServer && organisationId !== home) return null;
    const rights = limitedTo(limit ?? 'server', {
      role,
      grants: JSON.parse(found.grants) as User['grants'],
    });
    return {
      ...rights,
      userId,
      name,
      organisationId,
      runsServer,
      isLimited: limit !== null,
      credential,
    };
  }

  /** Lets a server administrator's sign-in act in another organisation. */
  async move({ userId, credential: hash }: Member, organisationId: string): Promise<void> {
    await this.database.write(
      (manager) => manager.update(Credentials, { hash, kind: 'session' }, { organisationId }),
      { news: { type: 'access', userId } },
    );
  }

  tokensOf(userId: string): Promise<Credential[]> {
    return this.database.read((manager) =>
      manager.find(Credentials, { where: { userId, kind: 'token' }, order: { createdAt: 'ASC' } }),
    );
  }

  async revoke(which: Pick<Credential, 'userId' | 'hash' | 'kind'>): Promise<void> {
    await this.database.write((manager) => manager.delete(Credentials, which), {
      news: { type: 'access', userId: which.userId },
    });
  }
}
