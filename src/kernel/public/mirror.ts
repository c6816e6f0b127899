// The event as the public may see it. Pages derive from this copy alone, so that no document can
// show a hidden name or an embargoed result, and each keeps its caches until its own rows change.

import type { Sport } from '../contract/sport';
import { fieldsOf } from '../fields/decorators';
import { TABLE_NAMES } from '../model';
import type { Match, Player, Row, TableName, Tables } from '../model';
import { sameData } from '../same';
import { EventState } from '../state';
import { hiddenPlayers, isEmbargoed } from './publicity';

/** Null leaves the row out. */
type Censors = { readonly [Table in TableName]?: (row: Tables[Table]) => Tables[Table] | null };

/** A call sign or a nickname would give the person away. What ranks or groups them stays. */
function anonymous(sport: Sport, player: Player): Player {
  const telling = fieldsOf(sport.fields.player).filter(
    ({ type, grouping, name }) => type === 'text' && !grouping && name in player.fields,
  );
  const fields = { ...player.fields, ...Object.fromEntries(telling.map(({ name }) => [name, ''])) };
  return { ...player, name: `N. N. ${player.id}`, firstName: '', fields };
}

function unplayed(match: Match): Match {
  const sides = match.sides.map(({ empty, ...side }) =>
    side.source || side.rule ? { ...side, entries: [] } : { ...side, ...(empty && { empty }) },
  );
  return { ...match, sides, result: null, partial: null, endedAt: null };
}

export class PublicMirror {
  readonly state = new EventState();
  embargoed = false;

  constructor(private readonly sport: Sport) {}

  update(source: EventState, now: number): void {
    const { sport, state } = this;
    const hidden = hiddenPlayers(sport, source);
    const ofPlay = (sport.records ?? []).filter((list) => list.ofPlay).map(({ id }) => id);
    this.embargoed = isEmbargoed(source.event.publicity, now);
    const censors: Censors = {
      players: (player) => (hidden.has(player.id) ? anonymous(sport, player) : player),
      ...(this.embargoed && {
        matches: unplayed,
        observations: () => null,
        decisions: () => null,
        records: (record) => (ofPlay.includes(record.list) ? null : record),
      }),
    };
    for (const table of TABLE_NAMES) {
      const censor = censors[table] as ((row: Row) => Row | null) | undefined;
      for (const row of source.each(table)) {
        const wanted = censor ? censor(row) : row;
        const shown = state.find(table, row.id) ?? null;
        const isCurrent = wanted === shown || (wanted !== row && sameData(wanted, shown));
        if (!isCurrent) state.write(table, row.id, wanted);
      }
      for (const { id } of state.each(table))
        if (!source.find(table, id)) state.write(table, id, null);
    }
    state.revision = source.revision;
  }
}
