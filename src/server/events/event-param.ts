// Opens the event that a route's address names.

import { createParamDecorator, Injectable } from '@nestjs/common';
import type { ExecutionContext, PipeTransform } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import type { Request } from 'express';
import { actorOf, knownOf } from '../http/caller';
import { requestOf } from '../http/input';
import { EventStore } from './event-store';
import type { OpenEvent } from './event-store';

@Injectable()
class OpenEventPipe implements PipeTransform {
  constructor(private readonly store: EventStore) {}

  async transform(request: Request): Promise<OpenEvent> {
    const event = await this.store.open(String(request.params.eventId), actorOf(request));
    knownOf(request).sport = event.sport.id;
    return event;
  }
}

const inject = createParamDecorator((_: unknown, context: ExecutionContext) => requestOf(context));

export function TheEvent(): ParameterDecorator {
  return (target, method, index) => {
    inject(OpenEventPipe)(target, method, index);
    ApiParam({ name: 'eventId', type: String })(
      target,
      method!,
      Object.getOwnPropertyDescriptor(target, method!)!,
    );
  };
}
