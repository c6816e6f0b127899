import type { Observed } from '../contract/device';
import { observerOf } from '../devices/observers';
import { fieldsOf } from '../fields/decorators';
import { validate } from '../fields/validate';
import type { Transaction } from '../transaction';

export interface NewObservation extends Omit<Observed, 'eventId'> {
  /** One of the sport's drivers, whose `data` it must fit. */
  readonly device: string;
  readonly at?: string;
}

/** Leaves out those whose key the event has. */
export function addObservations(
  tx: Transaction,
  source: string,
  observations: readonly NewObservation[],
): void {
  for (const { device, key, subject, at = tx.now, data } of observations) {
    const checked = validate(fieldsOf(observerOf(tx.sport, device).data), data);
    if (!tx.state.hasObservation(device, key))
      tx.insert('observations', {
        device,
        source,
        key,
        subject,
        at,
        data: checked,
        status: 'open',
      });
  }
}
