// Typing a relay: what the screen is given, and the command that takes the sheet.

import { Group, groupLabel, message, refuse, sameData, validateAs } from 'agon/sdk';
import type { SportCommand, SportScreen, Translate } from 'agon/sdk';
import { fencersOf, relayOf, scoring } from '../bout';
import type { Bout, Fencing, Stage } from '../fields';
import { whereAndWho } from '../pools/grid-entry';
import { fencerInLeg, LEGS, Relay, relayFault, relayScore } from './relay';

export interface RelayMatch {
  readonly id: number;
  readonly label: string;
  readonly details: string;
  readonly result: string;
  readonly teams: readonly {
    readonly name: string;
    readonly people: readonly { readonly id: number; readonly name: string }[];
  }[];
  readonly relay: Relay;
  readonly legs: readonly {
    readonly target: number;
    /** By side. `hits` are those of this leg alone. */
    readonly fencers: readonly {
      number: number;
      name: string;
      hits: number | null;
      total: number | null;
    }[];
  }[];
}

export interface RelayView {
  readonly matches: readonly RelayMatch[];
}

export const hasBothSides = ({ sides }: Bout): boolean =>
  sides.every(({ entries }) => entries.length > 0);

/** "Table of 16, no. 3". */
export function boutLabel(stage: Stage, bout: Bout, t: Translate): string {
  const group = stage.groups.find(({ id }) => id === bout.groupId)!;
  return t('queue.match', { group: groupLabel(group, bout.round), number: bout.number ?? 0 });
}

export function relayMatch(stage: Stage, match: Bout, t: Translate): RelayMatch {
  const relay = relayOf(match) ?? new Relay();
  const teams = fencersOf(match).map((id) => ({
    name: stage.entrant(id).name,
    people: stage.entrant(id).people.map((person) => ({
      id: person.id,
      name: `${person.name} ${person.firstName}`.trim(),
    })),
  }));
  const legs = LEGS.map((_, leg) => ({
    target: stage.settings.relayStep * (leg + 1),
    fencers: relay.teams.map(({ totals }, side) => {
      const { number, person } = fencerInLeg(relay, side, leg);
      const total = totals.at(leg) ?? null;
      return {
        number,
        name: teams[side].people.find(({ id }) => id === person)?.name ?? '',
        hits: total === null ? null : total - (totals[leg - 1] ?? 0),
        total,
      };
    }),
  }));
  return {
    id: match.id,
    label: boutLabel(stage, match, t),
    details: whereAndWho(stage, match.id, t),
    result: match.result
      ? scoring.format(match.result, { stage, match, settings: stage.settings })
      : '',
    teams,
    relay,
    legs,
  };
}

export const relaySheet: SportScreen<Fencing> = {
  id: 'relay',
  appliesTo: ({ settings }) => settings.teams,
  view: (stage, t): RelayView => ({
    matches: stage.groups
      .flatMap(({ matches }) => matches)
      .filter((match) => hasBothSides(match) && !match.skipped)
      .map((match) => relayMatch(stage, match, t)),
  }),
};

class RelayInput {
  @Group(Relay, { hidden: true }) relay!: Relay;
  /** The sheet that the operator began from, so that another desk's entry is not overwritten unasked. */
  @Group(Relay, { hidden: true, optional: true }) seen?: Relay;
}

/** The ninth leg makes the sheet the match's result; until then it is kept as it stands. */
export const enterRelay: SportCommand<Fencing, 'match', RelayInput> = {
  id: 'relay',
  on: 'match',
  hidden: true,
  input: RelayInput,
  run(editor, match, { relay, seen }) {
    const { stage } = editor;
    if (!stage.settings.teams || !hasBothSides(match)) refuse('relay.noMatch');
    const fault = relayFault(relay, stage.settings.relayStep);
    if (fault) refuse(fault.key, fault.params);
    for (const [side, { order, reserve }] of relay.teams.entries()) {
      const { people } = stage.entrant(fencersOf(match)[side]);
      const isStranger = (person: number): boolean =>
        person > 0 && !people.some(({ id }) => id === person);
      if ([...order, reserve?.person ?? 0].some(isStranger)) refuse('roster.notMember');
    }
    const stored = validateAs(Relay, { ...(relayOf(match) ?? new Relay()) });
    if (seen && !sameData(stored, seen) && !sameData(stored, relay))
      editor.warn(message('relay.changedMeanwhile'));
    const score = relayScore(relay);
    if (!score && match.result) editor.warn(message('relay.reopens'));
    editor.updateMatch(
      match.id,
      score ? { result: { ...score, relay } } : { result: null, partial: { relay } },
    );
  },
};
