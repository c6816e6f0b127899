// The event itself: creating it, its details, settings, logo and competitions.

import { EventDetails } from '../event-fields';
import { Choice, Data, fieldsOf, Str } from '../fields/decorators';
import { labelOf } from '../fields/field';
import type { Field } from '../fields/field';
import { pickValues, validateAs } from '../fields/validate';
import { LIMITS } from '../limits';
import { message, refuse } from '../messages';
import type { Message } from '../messages';
import { COLOURS, PICTURE_NAMES, SHELVES } from '../model';
import type { Competition, Shelf } from '../model';
import { checkedPicture } from '../pictures';
import { Publicity } from '../public/publicity';
import { isDrawn, stagesOf } from '../stage-view';
import type { Operation, Transaction } from '../transaction';
import { dataVersionOf } from '../upgrading';
import {
  addCompetition,
  findCompetition,
  removeCompetition,
  renameCompetition,
  replaceStages,
  stagePlansOf,
} from '../writes/competitions';
import { ensureRound } from '../writes/matches';
import { putRecord } from '../writes/records';
import { overrideSettings, presetOf, updateEventSettings, wholeSettings } from '../writes/settings';
import { asValues, command, RoundNumber, RowId } from './command';

export interface NewEvent {
  readonly preset?: string;
  readonly details: object;
  readonly settings?: object;
}

function checkedDetails(
  values: object,
): Omit<EventDetails, 'endDate'> & { endDate: string | null } {
  const details = validateAs(EventDetails, values);
  if (details.endDate && details.endDate < details.date) refuse('event.endsBeforeStart');
  return { ...details, endDate: details.endDate ?? null };
}

export function createEvent(event: NewEvent): Operation {
  return {
    type: 'event.create',
    run(tx) {
      const preset = presetOf(tx.sport, event.preset);
      const { name } = tx.insert('details', {
        ...checkedDetails(event.details),
        sport: tx.sport.id,
        dataVersion: dataVersionOf(tx.sport),
        preset: preset.id,
        shelf: 'active',
        publicity: validateAs(Publicity, {}),
        settings: wholeSettings(tx.sport, { ...preset.settings, ...event.settings }),
      });
      for (const plan of preset.competitions ?? [{ name: '' }]) addCompetition(tx, plan);
      for (const [list, rows] of Object.entries(preset.records ?? {}))
        for (const row of rows) putRecord(tx, list, row);
      return message('did.createEvent', { name });
    },
  };
}

export function updateDetails(tx: Transaction, patch: object): void {
  const { event } = tx.state;
  const details = checkedDetails({ ...pickValues(fieldsOf(EventDetails), event), ...patch });
  if (details.rehearsal && !event.rehearsal && tx.state.count('matches') > 0) {
    tx.warn(message('event.becomesRehearsal'));
  }
  tx.put('details', { ...event, ...details });
}

/**
 * Returns to a preset. Settings declared `keptByPreset`, such as the rounds, stay. Where it has
 * competitions, they take the place of those without entries.
 */
export function applyPreset(tx: Transaction, id: string): void {
  const preset = presetOf(tx.sport, id);
  const plans = stagePlansOf(preset);
  for (const { id: competitionId } of tx.state.all('competitions')) {
    const stages = stagesOf(tx.state, competitionId);

    if (!stages.some(isDrawn)) replaceStages(tx, competitionId, plans);
    else if (stages.map(({ format }) => format).join() !== plans.map(({ format }) => format).join())
      refuse('preset.otherFormat');
  }
  tx.put('details', { ...tx.state.event, preset: preset.id });
  const kept = fieldsOf(tx.sport.fields.settings).filter((field) => field.keptByPreset);
  const defaults = fieldsOf(tx.sport.fields.settings).map(({ name }) => [name, null]);
  updateEventSettings(tx, {
    ...Object.fromEntries(defaults),
    ...preset.settings,
    ...pickValues(kept, tx.state.event.settings),
  });
  if (!preset.competitions) return;
  const unused = new Set(
    tx.state
      .all('competitions')
      .filter(({ id }) => tx.state.pointingAt('entries', id).length === 0),
  );
  for (const plan of preset.competitions) {
    const old = findCompetition(tx, plan.name);
    if (!old) addCompetition(tx, plan);
    else {
      unused.delete(old);
      const own = { ...plan.settings, ...pickValues(kept, old.settings) };
      overrideSettings(tx, 'competitions', old.id, { ...Object.fromEntries(defaults), ...own });
    }
  }
  for (const { id } of unused) removeCompetition(tx, id);
}

function changed(fields: readonly Field[], values: object): Message {
  const names = fields.filter((field) => field.name in values).map(labelOf);
  return message('did.updateSettings', { fields: names });
}

class Patch {
  @Data() values!: unknown;
}

class SettingsPatch extends Patch {
  @RowId({ optional: true }) competitionId?: number;
  @RowId({ optional: true }) stageId?: number;
  @RoundNumber({ optional: true }) round?: number;
}

class PresetChoice {
  @Str() preset!: string;
}

class Shelving {
  @Choice(SHELVES) shelf!: Shelf;
}

class Logo {
  @Choice(PICTURE_NAMES) name: string = 'logo';
  @Str({ optional: true, maxLength: LIMITS.uploadBytes }) base64?: string;
}

class NewCompetition {
  @Str({ key: 'competitionName' }) name!: string;
}

class OnCompetition {
  @RowId() competitionId!: number;
}

class Renaming extends OnCompetition {
  @Str({ key: 'competitionName' }) name = '';
  @Choice(COLOURS, { optional: true }) colour?: Competition['colour'];
}

export const eventCommands = [
  command('event.update', "Changes the event's details.", Patch, (tx, input) => {
    const values = asValues(input.values);
    updateDetails(tx, values);
    return changed(fieldsOf(EventDetails), values);
  }),

  command('event.shelve', 'Archives, bins or restores the event.', Shelving, (tx, { shelf }) => {
    tx.put('details', { ...tx.state.event, shelf });
    return message(`did.shelve.${shelf}`);
  }),

  command(
    'event.logo',
    'Sets the logo or another picture (PNG, JPEG or GIF), or removes it.',
    Logo,
    (tx, { name, base64 }) => {
      for (const picture of tx.state.all('pictures')) {
        if (picture.name === name) tx.remove('pictures', picture.id);
      }
      if (base64) tx.insert('pictures', { name, ...checkedPicture(base64) });
      return message(base64 ? 'did.setPicture' : 'did.removePicture', {
        name: message(`picture.${name}`),
      });
    },
  ),

  command('event.publicity', 'Changes what is kept from the public.', Patch, (tx, input) => {
    const { event } = tx.state;
    const publicity = validateAs(Publicity, { ...event.publicity, ...asValues(input.values) });
    tx.put('details', { ...event, publicity });
    return message('did.changePublicity');
  }),

  command(
    'settings.update',
    'Changes settings of the event, or overrides them for a competition, a stage or a round.',
    SettingsPatch,
    (tx, { competitionId, stageId, round, ...input }) => {
      const values = asValues(input.values);
      if (stageId && round)
        overrideSettings(tx, 'rounds', ensureRound(tx, stageId, round).id, values);
      else if (round) refuse('value.required', { field: 'stageId' });
      else if (stageId) overrideSettings(tx, 'stages', stageId, values);
      else if (competitionId) overrideSettings(tx, 'competitions', competitionId, values);
      else updateEventSettings(tx, values);
      return changed(fieldsOf(tx.sport.fields.settings), values);
    },
  ),

  command('settings.preset', 'Resets the settings to a preset.', PresetChoice, (tx, { preset }) => {
    applyPreset(tx, preset);
    const name = message(`preset.${preset}.label`);
    tx.warn(message('preset.resets', { name }));
    return message('did.applyPreset', { name });
  }),

  command('competition.add', 'Adds a competition.', NewCompetition, (tx, { name }) => {
    addCompetition(tx, { name });
    return message('did.addCompetition', { name });
  }),

  command(
    'competition.rename',
    "Changes a competition's name or colour.",
    Renaming,
    (tx, input) => {
      const { competitionId, name } = input;
      renameCompetition(tx, competitionId, name, input.colour);
      return message('did.renameCompetition', { name });
    },
  ),

  command('competition.remove', 'Removes an empty competition.', OnCompetition, (tx, input) => {
    const { id, name } = tx.state.get('competitions', input.competitionId);
    removeCompetition(tx, id);
    return message('did.removeCompetition', { name });
  }),
];
