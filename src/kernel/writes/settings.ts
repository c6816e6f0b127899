// Settings cascade from the event to a competition, a stage and a round.

import type { Preset, Sport } from '../contract/sport';
import { fieldsOf } from '../fields/decorators';
import { labelOf } from '../fields/field';
import { validate } from '../fields/validate';
import { refuse } from '../messages';
import type { Values } from '../model';
import { plannedRounds } from '../stage-view';
import type { Transaction } from '../transaction';

export function presetOf(sport: Sport, id: string | undefined): Preset {
  if (id === undefined) return sport.presets[0];
  return (
    sport.presets.find((preset) => preset.id === id) ??
    refuse('preset.unknown', { preset: id, known: sport.presets.map((preset) => preset.id) })
  );
}

export function wholeSettings(sport: Sport, values: object): Values {
  return validate(fieldsOf(sport.fields.settings), values);
}

function checkDrawnRoundsRemain(tx: Transaction): void {
  for (const { id } of tx.state.all('stages')) {
    const stage = tx.stage(id);
    const last = stage.rounds.at(-1)?.number ?? 0;
    if (plannedRounds(tx.sport, stage) < last) refuse('settings.roundsInUse', { round: last });
  }
}

export function updateEventSettings(tx: Transaction, patch: object): void {
  const { event } = tx.state;
  tx.put('details', {
    ...event,
    settings: wholeSettings(tx.sport, { ...event.settings, ...patch }),
  });
  checkDrawnRoundsRemain(tx);
}

/** Below the event only overrides are kept, and null takes one away. */
export function overrideSettings(
  tx: Transaction,
  table: 'competitions' | 'stages' | 'rounds',
  id: number,
  patch: object,
): void {
  const row = tx.state.get(table, id);
  const wanted = Object.entries({ ...row.settings, ...patch }).filter(
    ([, value]) => value !== null,
  );
  const whole = wholeSettings(tx.sport, {
    ...tx.state.event.settings,
    ...Object.fromEntries(wanted),
  });
  const fixed = fieldsOf(tx.sport.fields.settings).find(
    (field) => table === 'rounds' && !field.perRound && field.name in patch,
  );
  if (fixed) refuse('settings.notPerRound', { field: labelOf(fixed) });
  const settings = Object.fromEntries(wanted.map(([name]) => [name, whole[name]]));
  tx.put(table, { ...row, settings });
  if (Object.keys(patch).length > 0) checkDrawnRoundsRemain(tx);
}
