import { Controller, Delete, Get, HttpCode, Param, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { barcodeSvg } from '../../host/printing/barcodes';
import { OnStage } from '../../kernel/commands/command';
import type { DesignDocument } from '../../kernel/contract/document';
import { checkedDesign, Design, SYMBOLOGIES } from '../../kernel/designs/design';
import type { DesignItem } from '../../kernel/designs/design';
import { designOf, documentsOf } from '../../kernel/designs/documents';
import type { Merged } from '../../kernel/designs/layout';
import { mergeFieldsOf } from '../../kernel/designs/merge-fields';
import { DesignOptions, subjectsOf } from '../../kernel/designs/selection';
import { documentContext } from '../../kernel/documents';
import { Choice, Flag, Str } from '../../kernel/fields/decorators';
import { refuse } from '../../kernel/messages';
import { viewStage } from '../../kernel/stage-view';
import { Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { replaceRow } from '../storage/rows';
import { Designs } from '../storage/schema';
import { HouseStyles } from './house-styles';

const SAMPLES = 200;

class Sampling extends OnStage {
  @Flag() perPerson = false;
}

class Barcode {
  @Choice(SYMBOLOGIES) symbology!: DesignItem['symbology'];
  @Str({ maxLength: 2000 }) text!: string;
}

export interface DesignView {
  readonly id: string;
  readonly design: Design;
  readonly origin: 'ready' | 'changed' | 'own';
}

export interface MergeView {
  readonly fields: readonly { readonly id: string; readonly label: string }[];
  /** The values of the first entries, best placed first. */
  readonly samples: readonly Merged[];
}

@ApiTags('Printing')
@Controller('api/v1')
export class DesignsController {
  constructor(
    private readonly house: HouseStyles,
    private readonly sports: Sports,
  ) {}

  @Get('events/:eventId/designs')
  @Needs('viewer')
  @Summary(
    "The sport's labels, cards and certificates, in the event's language. Each id is a document's.",
  )
  list(@TheEvent() { sport, state, organisationId }: OpenEvent): { designs: DesignView[] } {
    const { designs: saved } = this.house.of(organisationId, sport.id);
    const { t } = this.sports.speech([state.event.language], sport.id);
    const ready = documentsOf(sport).map(({ id }) => id);
    const documents = documentsOf(sport, saved).filter(
      (document): document is DesignDocument => 'design' in document,
    );
    return {
      designs: documents.map((document) => ({
        id: document.id,
        design: designOf(document, saved, t),
        origin: !saved.has(document.id) ? 'ready' : ready.includes(document.id) ? 'changed' : 'own',
      })),
    };
  }

  @Put('sports/:sport/designs/:id')
  @Needs('director')
  @HttpCode(204)
  @Summary('Stores a design for all events of a sport.')
  save(
    @Param('sport') sport: string,
    @Param('id') id: string,
    @JsonBody(Design) given: Design,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    const isTaken = this.sports
      .get(sport)
      .sport.documents.some((document) => document.id === id && !('design' in document));
    if (isTaken || !/^[\w-]{1,60}$/.test(id)) refuse('design.badId', { id });
    const design = checkedDesign(given);
    return this.house.change(organisationId, (manager) =>
      replaceRow(
        manager,
        Designs,
        { organisationId, sport, id },
        { organisationId, sport, id, design },
      ),
    );
  }

  @Delete('sports/:sport/designs/:id')
  @Needs('director')
  @HttpCode(204)
  @Summary('Deletes a design; a ready one returns to what it was.')
  remove(
    @Param('sport') sport: string,
    @Param('id') id: string,
    @Who() { organisationId }: Caller,
  ): Promise<void> {
    return this.house.change(organisationId, (manager) =>
      manager.delete(Designs, { organisationId, sport, id }),
    );
  }

  @Get('events/:eventId/merge-fields')
  @Needs('viewer')
  @Summary('What a design can say of an entry, with the values of real ones.')
  mergeFields(
    @TheEvent() event: OpenEvent,
    @QueryString(Sampling) { stageId, perPerson }: Sampling,
  ): MergeView {
    const { sport, state } = event;
    const stage = viewStage(state, stageId);
    const chosen = { stage, rounds: [stage.lastPlayedRound], options: new DesignOptions() };
    const printed = documentContext(
      sport,
      state,
      chosen,
      this.sports.speech([state.event.language], sport.id),
    );
    const fields = mergeFieldsOf(sport, printed);
    return {
      fields: mergeFieldsOf(sport, documentContext(sport, state, chosen, event)).map(
        ({ id, label }) => ({ id, label }),
      ),
      samples: subjectsOf(sport, { order: 'place' }, { perPerson }, printed)
        .slice(0, SAMPLES)
        .map((subject) =>
          Object.fromEntries(fields.map((field) => [field.id, field.value(subject)])),
        ),
    };
  }

  @Get('barcode')
  @Needs('guest')
  @Summary('A barcode as SVG.')
  barcode(@QueryString(Barcode) { symbology, text }: Barcode, @Res() response: Response): void {
    response.type('svg').send(barcodeSvg(symbology, text));
  }
}
