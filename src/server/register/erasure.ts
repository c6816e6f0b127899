// Erases one person everywhere: from every list, event and series of their sport in one organisation.

import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { RecordedEvent } from '../../kernel/archive/archive';
import type { Sport } from '../../kernel/contract/sport';
import { erasePlayers, playersEverIn } from '../../kernel/erasure';
import { fieldsOf } from '../../kernel/fields/decorators';
import type { Values } from '../../kernel/model';
import { nameKey, People, playerValues } from '../../kernel/people';
import { holdsPeople } from '../../toolkit/register/fields';

import type { Caller } from '../http/caller';
import { Database } from '../storage/database';
import { EventRepository } from '../storage/event-repository';
import { AllSeries } from '../storage/schema';
import { Register } from './register';
import type { LoadedList } from './register';

/** Where a person stands, by name of the list or event. */
export interface Traces {
  readonly lists: readonly string[];
  readonly events: readonly string[];
}

function playerIdsOf(sport: Sport, { journal }: RecordedEvent, person: Values): Set<number> {
  const players = new People(fieldsOf(sport.fields.player), playersEverIn(journal), playerValues);
  return new Set(players.withAnyAnimal(person).map(({ id }) => id));
}

function rowIdsOf({ fields, rows }: LoadedList, person: Values): number[] {
  return new People(fields, rows, (row) => row.values).withAnyAnimal(person).map(({ id }) => id);
}

@Injectable()
export class Erasure {
  constructor(
    private readonly register: Register,

    private readonly repository: EventRepository,
    private readonly database: Database,
  ) {}

  /** The register's rows go last, so that an erasure cut short can be asked for again. */
  async erase(sport: Sport, person: Values, caller: Caller, dryRun: boolean): Promise<Traces> {
    const { organisationId } = caller;
    const traces = { lists: [] as string[], events: [] as string[] };
    const stamp = { commandId: randomUUID(), actor: caller.name, at: new Date().toISOString() };
    for (const { id, name } of (await this.repository.list(organisationId)).filter(
      (event) => event.sport === sport.id,
    )) {
      await this.repository.rewrite(id, (recorded) => {
        const ids = playerIdsOf(sport, recorded, person);
        if (ids.size > 0) traces.events.push(name);
        return ids.size > 0 && !dryRun ? erasePlayers(sport, recorded, ids, stamp) : null;
      });
    }
    if (!dryRun) await this.dropCarriedPoints(organisationId, sport, person);
    for (const { id, name } of (await this.register.lists(organisationId)).filter(
      (list) => list.sport === sport.id && holdsPeople(list.kind),
    )) {
      if (rowIdsOf(await this.register.open(organisationId, id), person).length === 0) continue;
      traces.lists.push(name);
      if (!dryRun)
        await this.register.change(organisationId, id, (list) => ({
          remove: rowIdsOf(list, person),
        }));
    }
    if (!dryRun) await this.database.forgetOldPages();
    return traces;
  }

  private dropCarriedPoints(organisationId: string, sport: Sport, person: Values): Promise<void> {
    return this.database.write(async (manager) => {
      for (const { id, rules } of await manager.findBy(AllSeries, {
        organisationId,
        sport: sport.id,
      })) {
        const carried = rules.carried.filter((line) => nameKey(line) !== nameKey(person));
        await manager.update(AllSeries, { id }, { rules: { ...rules, carried } });
      }
    });
  }
}
