// Each organisation's own templates, designs and pictures, in memory.

import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import { Subject } from 'rxjs';
import type { EntityManager } from 'typeorm';
import { AS_SHIPPED } from '../../host/printing/house-style';
import type { HouseStyle } from '../../host/printing/house-style';
import { Templates } from '../../host/printing/templates';
import type { Design } from '../../kernel/designs/design';
import { Organisations } from '../storage/access-tables';
import { Database } from '../storage/database';
import type { Work } from '../storage/database';
import { KeptRows } from '../storage/kept-rows';
import { Designs, HousePictures, OwnTemplates } from '../storage/schema';

interface House extends Omit<HouseStyle, 'designs'> {
  readonly designs: readonly { sport: string; id: string; design: Design }[];
}

async function readHouse(manager: EntityManager, organisationId: string): Promise<House> {
  const where = { organisationId };
  return {
    templates: new Templates(
      new Map(
        (await manager.findBy(OwnTemplates, where)).map(({ name, source }) => [name, source]),
      ),
    ),
    pictures: new Map(
      (await manager.findBy(HousePictures, where)).map((picture) => [picture.id, picture]),
    ),
    designs: await manager.find(Designs, { where, order: { id: 'ASC' } }),
  };
}

@Injectable()
export class HouseStyles implements OnModuleInit {
  readonly changed = new Subject<void>();
  private readonly houses = new Map<string, House>();
  private readonly rows: KeptRows;

  constructor(database: Database) {
    this.rows = new KeptRows(database, 'house', async (organisationId) => {
      await database.read(async (manager) => {
        const ids = organisationId
          ? [organisationId]
          : (await manager.find(Organisations)).map(({ id }) => id);
        for (const id of ids) this.houses.set(id, await readHouse(manager, id));
      });
      this.changed.next();
    });
  }

  onModuleInit(): Promise<void> {
    return this.rows.refresh();
  }

  /** Without a sport it has no designs. */
  of(organisationId: string, sport?: string): HouseStyle {
    const house = this.houses.get(organisationId);
    const own = house?.designs.filter((row) => row.sport === sport) ?? [];
    return {
      ...(house ?? AS_SHIPPED),
      designs: new Map(own.map(({ id, design }) => [id, design])),
    };
  }

  change(organisationId: string, work: Work<unknown>): Promise<void> {
    return this.rows.write(organisationId, work);
  }
}
