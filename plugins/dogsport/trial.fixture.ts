// An event for tests, worked as the office would: by class name and start number.

import { matchIn } from 'agon/sdk';
import {
  documentLabels,
  documentTables,
  newEvent,
  problemKeys,
  refusalOf,
  translatorFor,
} from 'agon/sdk/testing';
import type { LocalEvent } from 'agon/sdk/testing';
import dogsport from '.';
import { Languages } from '../../src/host/languages';
import { loadSport } from '../../src/host/installed-sports';
import { readFile } from '../../src/host/files/read-file';
import type { DogSport } from './fields';
import { rowsOf } from './ranking';
import { runningOrder } from './rules/teams';
import { verdictOf } from './rules/verdict';

export const t = translatorFor(__dirname);

export const refused = (work) => problemKeys(refusalOf(work));

export const judges = (count) =>
  ['Erste', 'Zweite', 'Dritte'].slice(0, count).map((name, at) => ({ name, card: `R${at + 1}` }));

export class Class {
  constructor(
    readonly event: LocalEvent<DogSport>,
    readonly name,
  ) {}

  static of(preset, name, settings = {}) {
    return new Class(newEvent(dogsport, { preset }), name).set(settings);
  }

  get stage() {
    return this.event.stages.find(({ competition }) => competition.name === this.name);
  }

  get order() {
    return runningOrder(this.stage);
  }

  /** As `a 101`, in running order. */
  get numbers() {
    return this.order.map(({ player, number }) => `${player.name} ${number}`);
  }

  /** By handler, in the ranking's order. */
  get places() {
    return rowsOf(this.stage).map(({ entrant, place }) => `${entrant.player.name} ${place ?? '-'}`);
  }

  other(name) {
    return new Class(this.event, name);
  }

  set(values) {
    this.event.run('settings.update', { competitionId: this.stage.competition.id, values });
    return this;
  }

  add(...teams) {
    const entries = teams.map((team) => ({
      animal: 'Dog',
      ...(typeof team === 'string' ? { name: team } : team),
    }));
    this.event.run('entry.add', { competitionId: this.stage.competition.id, entries });
    return this;
  }

  /** Enters them, and fixes that order. */
  start(...teams) {
    this.add(...teams).run('keepOrder');
    return this;
  }

  draw(more = {}, answers?) {
    return this.event.draw({ stageId: this.stage.id, ...more }, answers);
  }

  run(command, input = {}, answers?) {
    return this.event.run(`dogsport.${command}`, { stageId: this.stage.id, ...input }, answers);
  }

  team(who) {
    return this.stage.entrants.find(({ player, number }) => player.name === who || number === who);
  }

  update(who, values) {
    return this.event.run('entry.update', { entryIds: [this.team(who).id], values });
  }

  moveTo(who, other) {
    const input = { entryIds: [this.team(who).id], competitionId: other.stage.competition.id };
    return this.event.run('entry.move', input);
  }

  startOf(who, run = 1) {
    return matchIn(this.stage, this.team(who).id, run).id;
  }

  /** A whole sheet, or one for each run. */
  enter(who, ...sheets) {
    sheets.forEach((text, at) => this.event.enter(this.startOf(who, at + 1), text));
    return this;
  }

  type(who, box, text, more = {}, answers?) {
    return this.event.run(
      'dogsport.box',
      { matchId: this.startOf(who), box, text, ...more },
      answers,
    );
  }

  verdict(who, run = 1) {
    return verdictOf(this.stage, this.team(who), run);
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each screen's view has its own type
  view(id): Record<string, any> {
    return dogsport.screens.find((screen) => screen.id === id).view(this.stage, t, {});
  }

  get problems() {
    return dogsport.checkSettings(this.stage).map(({ message }) => t(message));
  }

  tables(document, options = {}) {
    return documentTables(__dirname, this.event, { document, options, stageId: this.stage.id });
  }

  /** Of every table of a document, the columns with these heads. */
  columns(document, ...heads) {
    return this.tables(document).flatMap(({ head, rows }) =>
      rows.map((row) => heads.map((wanted) => row[head.indexOf(wanted)]).join(' | ')),
    );
  }

  labels(document, options = {}) {
    return documentLabels(__dirname, this.event, { document, options, stageId: this.stage.id });
  }

  /** Through the import wizard's reading. Gives what the desk would be told. */
  async import(content, options = {}) {
    const languages = new Languages([loadSport(__dirname)]);
    const { imported } = await readFile(Buffer.from(content), dogsport, languages, {
      language: 'de',
      ...options,
    });
    const { problems } = this.event.import(imported, { competitionId: this.stage.competition.id });
    return problems.map(({ message }) => t(message));
  }
}
