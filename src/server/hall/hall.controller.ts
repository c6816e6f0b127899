import { Controller, Delete, Get, HttpCode, Param, Patch, Post, Put, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { screenSlides } from '../../host/public/slides';
import { asValues } from '../../kernel/commands/command';
import { Choice, Data, Int, Str } from '../../kernel/fields/decorators';
import { refuse } from '../../kernel/messages';
import { DisplaySetup } from '../../kernel/public/hall-setup';
import type { HallSetup, RoundClock } from '../../kernel/public/hall-setup';
import { roleIn } from '../../kernel/roles';
import { demand, Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, Summary } from '../http/input';
import { Displays } from './displays';
import { Halls, originOf } from './halls';

class HallPatch {
  @Data() values!: unknown;
}

class ClockOrder {
  @Choice(['start', 'pause', 'resume', 'add', 'clear']) action!:
    'start' | 'pause' | 'resume' | 'add' | 'clear';
  /** To start with, or to add. */
  @Int({ min: -600, max: 1440, key: 'clockMinutes' }) minutes = 0;
}

class NewDisplay extends DisplaySetup {
  @Str({ key: 'displayCode' }) code!: string;
}

export interface HallView {
  readonly setup: HallSetup;
  /** The server's time, in milliseconds since 1970. */
  readonly now: number;
  /** The server's, for other devices; they reach it only if `reachable`. */
  readonly address: string;
  readonly reachable: boolean;
  /** The sport's own screens, as slides. */
  readonly screens: readonly { readonly key: string; readonly title: string }[];
  readonly displays: readonly {
    readonly id: string;
    readonly setup: DisplaySetup;
    readonly connected: boolean;
  }[];
}

function clockAfter(
  { endsAt, left }: RoundClock,
  { action, minutes }: ClockOrder,
  now: number,
): RoundClock {
  const rest = endsAt === undefined ? left : Math.max(0, endsAt - now);
  const span = minutes * 60_000;
  if (action === 'start') return { endsAt: now + span };
  if (action === 'clear' || rest === undefined) return {};
  const runs = action === 'add' ? endsAt !== undefined : action === 'resume';
  const then = Math.max(0, rest + (action === 'add' ? span : 0));
  return runs ? { endsAt: now + then } : { left: then };
}

@ApiTags('Hall')
@Controller('api/v1/halls/:eventId')
export class HallController {
  constructor(
    private readonly halls: Halls,
    private readonly displays: Displays,
  ) {}

  @Get()
  @Needs('viewer')
  @Summary('Whether an event is published, its message and clock, and its displays.')
  view(@TheEvent() { id, sport, state, t }: OpenEvent, @Req() request: Request): HallView {
    return {
      setup: this.halls.of(id),
      now: Date.now(),
      ...this.halls.addressFor(id, originOf(request)),
      screens: screenSlides(sport, state, t).map(({ key, title }) => ({ key, title })),
      displays: this.displays.of(id),
    };
  }

  @Patch()
  @Needs('desk')
  @HttpCode(204)
  @Summary('Changes `message`; a director also `published`, `address` and `confirmPhones`.')
  update(
    @TheEvent() { id }: OpenEvent,
    @JsonBody(HallPatch) { values }: HallPatch,
    @Who() caller: Caller,
  ): Promise<void> {
    const patch = asValues(values);
    if (Object.keys(patch).some((name) => name !== 'message'))
      demand(roleIn(caller, id), 'director');
    return this.halls.update(id, () => patch);
  }

  @Post('clock')
  @Needs('desk')
  @HttpCode(204)
  @Summary('Works the round clock.')
  clock(@TheEvent() { id }: OpenEvent, @JsonBody(ClockOrder) order: ClockOrder): Promise<void> {
    return this.halls.update(id, ({ clock }) => ({ clock: clockAfter(clock, order, Date.now()) }));
  }

  @Post('displays')
  @Needs('desk')
  @Summary('Takes the browser that shows a code into the event.')
  async addDisplay(
    @TheEvent() { id: eventId }: OpenEvent,
    @JsonBody(NewDisplay) { code, ...setup }: NewDisplay,
  ): Promise<{ id: string }> {
    const id = this.displays.showing(code);
    await this.displays.set(id, { id, eventId, setup });
    return { id };
  }

  @Put('displays/:displayId')
  @Needs('desk')
  @HttpCode(204)
  @Summary('Changes what a display shows.')
  steer(
    @TheEvent() event: OpenEvent,
    @Param('displayId') id: string,
    @JsonBody(DisplaySetup) setup: DisplaySetup,
  ): Promise<void> {
    return this.displays.set(this.own(event, id), { id, eventId: event.id, setup });
  }

  @Delete('displays/:displayId')
  @Needs('desk')
  @HttpCode(204)
  @Summary('Lets a display go. It shows its code again.')
  release(@TheEvent() event: OpenEvent, @Param('displayId') id: string): Promise<void> {
    return this.displays.set(this.own(event, id), null);
  }

  private own(event: OpenEvent, id: string): string {
    return this.displays.of(event.id).some((display) => display.id === id)
      ? id
      : refuse('http.notFound', undefined, 'missing');
  }
}
