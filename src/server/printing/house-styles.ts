// The organisation's own templates, designs and pictures, in memory.

import { Injectable } from '@nestjs/common';
import type { OnModuleInit } from '@nestjs/common';
import { Subject } from 'rxjs';
import type { EntityManager } from 'typeorm';
import type { HouseStyle } from '../../host/printing/house-style';
import { Templates } from '../../host/printing/templates';
import type { Design } from '../../kernel/designs/design';
import type { PictureData } from '../../kernel/pictures';
import { ChangeStream } from '../live/change-stream';
import { log } from '../log';
import { Database } from '../storage/database';
import { Designs, HousePictures, OwnTemplates } from '../storage/schema';

@Injectable()
export class HouseStyles implements OnModuleInit {
  readonly changed = new Subject<void>();
  templates = new Templates();
  pictures: ReadonlyMap<string, PictureData> = new Map();
  private designs: readonly { sport: string; id: string; design: Design }[] = [];

  constructor(
    private readonly database: Database,
    changes: ChangeStream,
  ) {
    changes.subscribe(({ type }) => {
      if (type === 'reset')
        this.onModuleInit().catch((err: unknown) => log.error({ err }, 'Templates were not read'));
    });
  }

  onModuleInit(): Promise<void> {
    return this.database.read(async (manager) => {
      this.templates = new Templates(
        new Map((await manager.find(OwnTemplates)).map(({ name, source }) => [name, source])),
      );
      this.pictures = new Map(
        (await manager.find(HousePictures)).map((picture) => [picture.id, picture]),
      );
      this.designs = await manager.find(Designs);
      this.changed.next();
    });
  }

  of(sport: string): HouseStyle {
    const own = this.designs.filter((row) => row.sport === sport);
    return {
      templates: this.templates,
      pictures: this.pictures,
      designs: new Map(own.map(({ id, design }) => [id, design])),
    };
  }

  async change(work: (manager: EntityManager) => Promise<unknown>): Promise<void> {
    await this.database.write(work);
    await this.onModuleInit();
  }
}
