// Plans a draw in a worker, outside the event's lock, and stores it if its inputs still hold.

import { createHash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { drawInputs, drawOperation, fingerprint } from '../../kernel/drawing/draw';
import { nextRounds } from '../../kernel/drawing/task';
import { error, Refusal, refuse } from '../../kernel/messages';
import type { DrawRequest } from '../../kernel/model';
import { viewStage } from '../../kernel/stage-view';
import type { CommandOutcome } from '../../kernel/views/history';
import type { Caller } from '../http/caller';
import { Jobs } from '../jobs/jobs';
import { Database } from '../storage/database';
import type { DrawInput } from './command-shapes';
import { EventStore } from './event-store';
import type { OpenEvent, Sent } from './event-store';

/** How often a draw starts again because another desk changed its inputs meanwhile. */
const ATTEMPTS = 4;

class InputsChanged extends Refusal {
  constructor() {
    super([error('draw.inputsChanged')], 'conflict');
  }
}

/** A draw that is sent again to be confirmed gives the draw that was warned about. */
function seedFrom(commandId: string): number {
  return createHash('sha256').update(commandId).digest().readUInt32BE() % 1_000_000;
}

export function drawRequest(
  { sport, state }: OpenEvent,
  input: DrawInput,
  seed: number,
): DrawRequest {
  const rounds =
    input.rounds?.toSorted((a, b) => a - b) ?? nextRounds(sport, viewStage(state, input.stageId));
  return { ...input, rounds, seed: input.seed ?? seed };
}

@Injectable()
export class Draws {
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly store: EventStore,
    private readonly jobs: Jobs,
    private readonly database: Database,
  ) {
    database.changes.subscribe(
      (news) => news.type === 'cancel' && this.running.get(news.job)?.abort(),
    );
  }

  async draw(
    event: OpenEvent,
    caller: Caller,
    sent: Sent,
    input: DrawInput,
  ): Promise<CommandOutcome> {
    const commandId = sent.id ?? randomUUID();
    // The rounds are fixed now: two desks that both ask for "the next" must not get two.
    const request = drawRequest(event, input, seedFrom(commandId));
    const key = `${event.id} ${commandId}`;
    const control = new AbortController();
    this.running.set(key, control);
    try {
      for (let attempt = 1; ; attempt++) {
        try {
          return await this.attempt(
            event.id,
            caller,
            { ...sent, id: commandId },
            request,
            control.signal,
          );
        } catch (thrown) {
          if (!(thrown instanceof InputsChanged) || attempt === ATTEMPTS) throw thrown;
        }
      }
    } finally {
      this.running.delete(key);
    }
  }

  cancel(eventId: string, commandId: string): void {
    const job = `${eventId} ${commandId}`;
    if (this.running.has(job)) this.running.get(job)!.abort();
    else if (this.database.isShared) this.database.tellOthers({ type: 'cancel', job });
    else refuse('job.notRunning', undefined, 'missing');
  }

  private async attempt(
    eventId: string,
    caller: Caller,
    sent: Sent & { readonly id: string },
    request: DrawRequest,
    signal: AbortSignal,
  ): Promise<CommandOutcome> {
    const event = await this.store.open(eventId, caller);
    const earlier = await this.store.earlierOutcome(event, sent.id);
    if (earlier) return earlier;
    const inputs = drawInputs(event.state, request.stageId);
    const progress = (fraction: number): void => {
      const news = {
        type: 'progress',
        organisationId: event.organisationId,
        eventId,
        commandId: sent.id,
        fraction,
      } as const;
      this.database.changes.next(news);
      this.database.tellOthers(news);
    };
    const plan = await this.jobs.run(
      'draw',
      { folder: event.installed.folder, inputs, request },
      { signal, progress },
    );
    return this.store.perform(eventId, caller, sent, ({ state }) => {
      if (fingerprint(drawInputs(state, request.stageId)) !== fingerprint(inputs))
        throw new InputsChanged();
      return drawOperation(request, plan);
    });
  }
}
