// Users, their sign-ins and their API tokens.

import { createHash, randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { parse } from 'cookie';
import { LessThan } from 'typeorm';
import { refuse } from '../../kernel/messages';
import { fold } from '../../kernel/names';
import { Database, insertAll } from '../storage/database';
import { Credentials, Users } from '../storage/schema';
import type { Credential, User } from '../storage/schema';
import { hashPassword, passwordFits } from './passwords';

export const SESSION_COOKIE = 'agon_session';
export const SESSION_MS = 30 * 24 * 60 * 60 * 1000;

export const newSecret = (): string => randomBytes(24).toString('base64url');
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
export const userIdOf = (name: string): string => fold(name) || name;

function secretIn({ headers }: IncomingMessage): string | undefined {
  return (
    /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1] ??
    parse(headers.cookie ?? '')[SESSION_COOKIE]
  );
}

@Injectable()
export class Accounts {
  /** Links live only as long as this process: one to create the administrator, or the demo's. */
  private setupHash: string | null = null;
  private demo: { readonly hash: string; readonly user: User } | null = null;

  constructor(private readonly database: Database) {}

  async hasUsers(): Promise<boolean> {
    return (await this.database.read((manager) => manager.count(Users))) > 0;
  }

  /** The secret of the link that creates the administrator; null once there is one. */
  async openSetup(): Promise<string | null> {
    if (await this.hasUsers()) return null;
    const secret = newSecret();
    this.setupHash = hashOf(secret);
    return secret;
  }

  async createAdministrator(secret: string, name: string, password: string): Promise<User | null> {
    if (hashOf(secret) !== this.setupHash) return null;
    const user = { id: userIdOf(name), name, passwordHash: await hashPassword(password) };
    return this.database.write(async (manager) => {
      if ((await manager.count(Users)) > 0) return null;
      await insertAll(manager, Users, [user]);
      this.setupHash = null;
      return user;
    });
  }

  /** The secret of a link that signs anyone in, for a server on throwaway data. */
  async openDemo(name: string): Promise<string> {
    const user = { id: userIdOf(name), name, passwordHash: await hashPassword(newSecret()) };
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
      manager.findOneBy(Users, { id: userIdOf(name) }),
    );
    return (await passwordFits(password, user?.passwordHash)) ? user : null;
  }

  /** Ends every sign-in of that user. API tokens stay. */
  async setPassword(name: string, password: string): Promise<void> {
    const passwordHash = await hashPassword(password);
    const id = userIdOf(name);
    await this.database.write(async (manager) => {
      const known = await manager.find(Users);
      if (!known.some((user) => user.id === id)) {
        refuse('access.noSuchUser', { name, known: known.map((user) => user.name) }, 'missing');
      }
      await manager.update(Users, { id }, { passwordHash });
      await manager.delete(Credentials, { userId: id, kind: 'session' });
    });
  }

  /** Returns the secret, which is not kept. */
  async issue(userId: string, kind: Credential['kind'], label = ''): Promise<string> {
    const secret = newSecret();
    const createdAt = new Date().toISOString();
    const expiresAt = kind === 'session' ? new Date(Date.now() + SESSION_MS).toISOString() : null;
    await this.database.write(async (manager) => {
      await manager.delete(Credentials, { expiresAt: LessThan(createdAt) });
      await insertAll(manager, Credentials, [
        { hash: hashOf(secret), userId, kind, label, createdAt, expiresAt },
      ]);
    });
    return secret;
  }

  userOf(request: IncomingMessage): Promise<User | null> {
    const secret = secretIn(request);
    return this.database.read(async (manager) => {
      const credential = secret && (await manager.findOneBy(Credentials, { hash: hashOf(secret) }));
      const expired =
        credential && credential.expiresAt && credential.expiresAt < new Date().toISOString();
      return credential && !expired ? manager.findOneBy(Users, { id: credential.userId }) : null;
    });
  }

  async signOut(request: IncomingMessage): Promise<void> {
    const hash = hashOf(secretIn(request) ?? '');
    await this.database.write((manager) => manager.delete(Credentials, { hash, kind: 'session' }));
  }

  tokensOf(userId: string): Promise<Credential[]> {
    return this.database.read((manager) => manager.findBy(Credentials, { userId, kind: 'token' }));
  }

  async revoke(userId: string, hash: string): Promise<void> {
    await this.database.write((manager) =>
      manager.delete(Credentials, { userId, hash, kind: 'token' }),
    );
  }
}
