// The clubs and federations on one server.

import { Injectable } from '@nestjs/common';
import type { InstalledSport } from '../../host/installed-sports';
import { refuse } from '../../kernel/messages';
import { compareNames, fold } from '../../kernel/names';
import { Sports } from '../sports/sports';
import {
  Credentials,
  FIRST_ORGANISATION,
  Organisations as Rows,
  Users,
} from '../storage/access-tables';
import type { Organisation } from '../storage/access-tables';
import { Database, EVERYTHING } from '../storage/database';
import { Events } from '../storage/event-tables';
import { replaceRow } from '../storage/rows';
import { OF_ORGANISATION, RegisterLists, RegisterRows } from '../storage/schema';

@Injectable()
export class Organisations {
  constructor(
    private readonly database: Database,
    private readonly sports: Sports,
  ) {}

  async all(): Promise<Organisation[]> {
    const all = await this.database.read((manager) => manager.find(Rows));
    return all.sort((first, second) => compareNames(first.name, second.name));
  }

  async get(id: string): Promise<Organisation> {
    return (
      (await this.database.read((manager) => manager.findOneBy(Rows, { id }))) ??
      refuse('organisation.notFound', undefined, 'missing')
    );
  }

  async sportsOf(id: string): Promise<InstalledSport[]> {
    const { sports } = await this.get(id);
    return this.sports.all.filter(({ sport }) => sports.length === 0 || sports.includes(sport.id));
  }

  /** Refuses one in which the organisation cannot start anything. */
  async sport(id: string, sportId: string): Promise<InstalledSport> {
    const installed = this.sports.get(sportId);
    return (await this.sportsOf(id)).includes(installed)
      ? installed
      : refuse('organisation.otherSport', { sport: sportId });
  }

  save(organisation: Organisation): Promise<void> {
    const { id, name } = organisation;
    return this.database.write(
      async (manager) => {
        const all = await manager.find(Rows);
        if (all.some((other) => other.id !== id && fold(other.name) === fold(name)))
          refuse('organisation.nameTaken', { name });
        const kept = all.find((other) => other.id === id)?.sports ?? [];
        for (const sport of organisation.sports) if (!kept.includes(sport)) this.sports.get(sport);
        await replaceRow(manager, Rows, { id }, organisation);
      },
      { news: { type: 'reset', organisationId: id } },
    );
  }

  /** With its accounts, register and templates. Its events have to go first. */
  remove(organisationId: string): Promise<void> {
    return this.database.write(
      async (manager) => {
        if (
          organisationId === FIRST_ORGANISATION ||
          (await manager.existsBy(Users, { organisationId, role: 'server' }))
        )
          refuse('organisation.runsServer', undefined, 'conflict');
        const count = await manager.countBy(Events, { organisationId });
        if (count > 0) refuse('organisation.hasEvents', { count }, 'conflict');
        for (const { id: listId } of await manager.findBy(RegisterLists, { organisationId }))
          await manager.delete(RegisterRows, { listId });
        for (const { id: userId, organisationId: home } of await manager.findBy(Users, {
          role: 'server',
        }))
          await manager.update(
            Credentials,
            { userId, organisationId, kind: 'session' },
            { organisationId: home },
          );
        for (const table of OF_ORGANISATION) await manager.delete(table, { organisationId });
        await manager.delete(Rows, { id: organisationId });
      },
      { lock: EVERYTHING, news: { type: 'reset' } },
    );
  }
}
