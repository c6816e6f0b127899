// Erases people from an event and from its whole journal. Their games and results stay.

import type { RecordedEvent } from './archive/archive';
import type { Sport } from './contract/sport';
import { fieldsOf } from './fields/decorators';
import { isRequired } from './fields/field';
import { pickValues, validate } from './fields/validate';
import { message } from './messages';
import type { Message, MessageParams } from './messages';
import type { Change, JournalEntry, JournalLine, Player, PlayerId } from './model';
import { fullName } from './names';
import { EventState } from './state';

export const ERASURE = 'person.erase';

const labelOf = (id: PlayerId): string => `N. N. ${id}`;

/** What is public, such as a rank, stays, since scores derive from it; so does what is required. */
function erased(sport: Sport, player: Player): Player {
  const declared = fieldsOf(sport.fields.player);
  const kept = declared.filter((field) => (field.public && !field.identifies) || isRequired(field));
  const fields = validate(declared, pickValues(kept, player.fields));
  return { ...player, name: labelOf(player.id), firstName: '', club: '', fields };
}

/** In the history a name stands alone, or among others as `describeMatch` joins them. */
function renamed(text: string, labels: ReadonlyMap<string, string>): string {
  return [...labels].reduce((result, [name, label]) => {
    const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return result.replace(new RegExp(`(?<=^|, | – )${literal}(?=$|, | – )`, 'g'), label);
  }, text);
}

function scrubbed(summary: Message, labels: ReadonlyMap<string, string>): Message {
  const scrub = (value: unknown): unknown => {
    if (typeof value === 'string') return renamed(value, labels);
    if (Array.isArray(value)) return value.map(scrub);
    return typeof value === 'object' ? scrubbed(value as Message, labels) : value;
  };
  const params = Object.entries(summary.params ?? {}).map(([name, value]) => [name, scrub(value)]);
  return summary.params
    ? { ...summary, params: Object.fromEntries(params) as MessageParams }
    : summary;
}

/** Every player that the journal has ever held, in each of their versions. */
export function playersEverIn(journal: readonly JournalEntry[]): Player[] {
  return journal.flatMap(({ changes }) =>
    changes.flatMap(({ table, after }) => (table === 'players' && after ? [after] : [])),
  );
}

export function erasePlayers(
  sport: Sport,
  { state, journal }: RecordedEvent,
  ids: ReadonlySet<PlayerId>,
  stamp: Pick<JournalLine, 'commandId' | 'actor' | 'at'>,
): RecordedEvent {
  const versions = playersEverIn(journal).filter(({ id }) => ids.has(id));
  const labels = new Map(versions.map((player) => [fullName(player), labelOf(player.id)]));
  const clean = (player: Player | null): Player | null =>
    player && ids.has(player.id) ? erased(sport, player) : player;
  const cleanChange = (change: Change): Change =>
    change.table === 'players'
      ? { ...change, before: clean(change.before), after: clean(change.after) }
      : change;
  const history = journal.map((entry) => ({
    ...entry,
    summary: scrubbed(entry.summary, labels),
    reason:
      entry.reason &&
      [...labels].reduce((text, [name, label]) => text.replaceAll(name, label), entry.reason),
    changes: entry.changes.map(cleanChange),
  }));
  const revision = state.revision + 1;
  const rows = {
    ...state.snapshot(),
    players: state.all('players').flatMap((player) => clean(player) ?? []),
  };
  const line = {
    ...stamp,
    revision,
    type: ERASURE,
    summary: message('did.erase'),
    desk: null,
    reason: null,
    undoes: null,
  };
  return {
    state: EventState.from(rows, revision, state.lastId),
    journal: [...history, { ...line, changes: [] }],
  };
}
