// What an event keeps from the public. It travels with the event; whether it is published does not.

import type { Sport } from '../contract/sport';
import type { Entrant } from '../contract/stage';
import { entryFieldsOf } from '../entry-fields';
import { Colour, fieldsOf, Flag, Int, List, Str } from '../fields/decorators';
import type { Player, Values } from '../model';
import { fold } from '../names';
import { nameKey } from '../people';
import { groupOf } from '../ranking/groups';
import { entrantOf } from '../stage-view';
import type { EventState } from '../state';

export class Publicity {
  @Flag() embargo = false;
  /** When the embargo ends by itself, as an ISO date and time. */
  @Str({ optional: true, pattern: '\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d[\\d:.]*Z' })
  embargoUntil?: string;

  @List(Int({ min: 1 }), { distinct: true }) hiddenPlayers: number[] = [];
  /** Each as `competition=<id>`, or as `<field>=<value>` for a field declared `grouping`. */
  @List(Str({ maxLength: 300 }), { distinct: true }) hiddenGroups: string[] = [];
  /** By the year of the event; 0 for nobody. */
  @Int({ min: 0, max: 120 }) hiddenBelowAge = 0;
  @List(Int({ min: 1 }), { distinct: true }) withheldCompetitions: number[] = [];
  @List(Str(), { distinct: true }) withheldDocuments: string[] = [];

  @Str({ multiline: true, maxLength: 4000, key: 'publicNote' }) note = '';
  @Colour({ key: 'publicColour' }) colour = '#0b7268';
}

export function isEmbargoed({ embargo, embargoUntil }: Publicity, now: number): boolean {
  return embargo && !(embargoUntil && Date.parse(embargoUntil) <= now);
}

/** The groups that an entrant is in, as `hiddenGroups` writes them. */
export function groupsOf(sport: Sport): (entrant: Entrant) => string[] {
  const fields = entryFieldsOf(sport).filter(({ grouping }) => grouping);
  return (entrant) => [
    `competition=${entrant.competitionId}`,
    ...fields.flatMap(({ name }) =>
      groupOf(entrant, name) ? `${name}=${groupOf(entrant, name)}` : [],
    ),
  ];
}

/** Whoever is hidden in one entry is hidden in all, and so is a namesake. */
export function hiddenPlayers(sport: Sport, state: EventState): Set<number> {
  const { date, publicity } = state.event;
  const ids = new Set(publicity.hiddenPlayers);
  const groups = new Set(publicity.hiddenGroups.map(fold));
  const groupsIn = groupsOf(sport);
  for (const { id, members, roster } of groups.size > 0 ? state.each('entries') : []) {
    if (!groupsIn(entrantOf(state, id)).some((group) => groups.has(fold(group)))) continue;
    for (const playerId of [...members.map((member) => member.playerId), ...roster])
      ids.add(playerId);
  }
  const birth = fieldsOf(sport.fields.player).find((field) => field.birth)?.name;
  const isTooYoung = ({ fields }: Player): boolean =>
    birth !== undefined &&
    parseInt(date) - parseInt(String((fields as Values)[birth])) < publicity.hiddenBelowAge;
  if (ids.size === 0 && publicity.hiddenBelowAge === 0) return ids;
  const players = [...state.each('players')];
  const names = new Set(
    players.filter((player) => ids.has(player.id) || isTooYoung(player)).map(nameKey),
  );
  return new Set(players.filter((player) => names.has(nameKey(player))).map(({ id }) => id));
}
