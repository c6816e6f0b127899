import { Injectable } from '@nestjs/common';
import { Subject } from 'rxjs';
import type { TableName } from '../../kernel/model';

export type LiveMessage =
  /** A command was committed. */
  | {
      readonly type: 'change';
      readonly eventId: string;
      readonly revision: number;
      readonly tables: readonly TableName[];
    }
  /** How far a draw has come, from 0 to 1. */
  | {
      readonly type: 'progress';
      readonly eventId: string;
      readonly commandId: string;
      readonly fraction: number;
    }
  /** Anything may have changed: an event came, went or was rewritten, or a backup was restored. */
  | { readonly type: 'reset' }
  /** Sent every few seconds, so that a client notices a dead connection. */
  | { readonly type: 'beat' };

/** Everything that was committed, in order, for whoever follows it. */
@Injectable()
export class ChangeStream extends Subject<LiveMessage> {}
