// A small meet for tests.

import { newEvent, translatorFor } from 'agon/sdk/testing';
import { readDelimited } from 'agon/sdk';
import sport from '.';
import { sheets } from './files/sheets';
import { heatsOf, inLane, laneNumbers } from './heats/heat-list';
import { categoriesOf } from './results/all-round';
import { swimmerOf, swimOf } from './rules/competitors';

export const t = translatorFor(__dirname, 'de');

export class Meet {
  readonly event;

  constructor(preset = 'dlrg-2026', settings = {}) {
    this.event = newEvent(sport, { preset, settings });
  }

  get stage() {
    return this.event.stage;
  }

  /** Named by their rank from `first` on, which entry points and entry times agree with. */
  field(count, values = {}, first = 1) {
    const ageGroup = values['ageGroup'] ?? this.stage.settings.ageGroups[0].name;
    const { disciplines } = this.stage.settings.ageGroups.find(({ name }) => name === ageGroup);
    this.event.add(
      Array.from({ length: count }, (_, at) => ({
        name: String(first + at),
        ageGroup,
        entryPoints: 3000 - first - at,
        entered: disciplines.map(({ name }) => ({ discipline: name, time: 6000 + first + at })),
        ...values,
      })),
    );
    return this;
  }

  drawn() {
    this.event.draw();
    return this;
  }

  who(name) {
    return this.stage.entrants.find((who) => who.name === String(name));
  }

  /** The discipline is a name, or a position from 0. */
  swim(name, discipline: string | number = 0, phase = 0) {
    const who = this.who(name);
    const { disciplines } = this.stage.settings.ageGroups.find(
      (g) => g.name === who.fields.ageGroup,
    );
    return swimOf(this.stage, who, disciplines[discipline]?.name ?? discipline, phase);
  }

  enter(name, text, discipline: string | number = 0, phase = 0) {
    return this.event.enter(this.swim(name, discipline, phase).id, text);
  }

  run(id, input = {}, answers?) {
    const target = 'matchId' in input ? {} : { stageId: this.stage.id };
    return this.event.run(`rescue-swim.${id}`, { ...target, ...input }, answers);
  }

  /** Each heat as its names by lane. */
  heats() {
    const { stage } = this;
    return heatsOf(stage).map((heat) =>
      laneNumbers(stage)
        .map((lane) => (inLane(heat, lane) ? swimmerOf(stage, inLane(heat, lane)).name : '-'))
        .join(' '),
    );
  }

  totals(selection = {}) {
    return categoriesOf(this.stage, selection).flatMap(({ cards }) =>
      cards.map(({ place, who, total }) => [place, who.name, total]),
    );
  }

  places(discipline = 0) {
    return categoriesOf(this.stage)[0].disciplines[discipline].scores.map(
      ({ place, who, points }) => [place, who.name, points / 100],
    );
  }

  importSheet(...texts) {
    const named = texts.map((text, at) => ({
      name: texts.length > 1 ? `S${at + 1}` : '',
      rows: readDelimited(text),
    }));
    return this.event.import(sheets.readSheets(named));
  }
}
