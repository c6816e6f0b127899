// What every sport must do, checked by playing seeded events of several sizes.

import assert from 'node:assert/strict';
import { loadSport } from '../../host/installed-sports';
import type { InstalledSport } from '../../host/installed-sports';
import { Languages } from '../../host/languages';
import { parseArchive, readArchive, writeArchive } from '../../kernel/archive/archive';
import { documentsOf } from '../../kernel/designs/documents';
import { appliesTo } from '../../kernel/documents';
import { verifyDraws } from '../../kernel/drawing/verify';
import type { LocalEvent } from '../../kernel/local-event';
import type { Translate } from '../../kernel/messages';
import { rankingsFor, standingsOf } from '../../kernel/ranking/standings';
import { entriesOf } from '../../kernel/references';
import { playOut } from '../../kernel/simulation';
import { formatOf, matchContext, plannedRounds } from '../../kernel/stage-view';
import { EventState } from '../../kernel/state';
import { explainPlace } from '../../kernel/views/explanation';
import { groupsView } from '../../kernel/views/groups';
import { eventOverview } from '../../kernel/views/overview';
import { roundView } from '../../kernel/views/round';
import { standingsView } from '../../kernel/views/standings';
import { stationsView } from '../../kernel/views/stations';
import { checkDriver } from './devices';
import { newEvent } from './events';
import { documentHtml, translatorFor } from './printing';
import { checkPublicPages } from './privacy';
import { declaredKeys, disparities, hasKey, keysInCode } from './translations';

/** How much the conformance tests try. */
export interface ConformanceOptions {
  /** Numbers of entries to play with; by default 8, 13 and 30. */
  readonly sizes?: readonly number[];
  /** By default English, German and French. */
  readonly languages?: readonly string[];
}

/** One conformance test. It throws where it fails. */
export interface Check {
  readonly name: string;
  run(): void;
}

const HOSTILE_NAME = '<script>{{x}} & "Q" =1+1';

/** Rows without their versions, which rise even when a change is taken back. */
function contents(event: LocalEvent): unknown {
  return JSON.parse(
    JSON.stringify(event.state.snapshot(), (key, value) => (key === 'version' ? undefined : value)),
  );
}

function checkDraws({ sport, stage: { stages } }: LocalEvent): void {
  for (const stage of stages) {
    assert.equal(stage.rounds.length, plannedRounds(sport, stage), 'every round is drawn');
    assert.ok(stage.isComplete, `${stage.format} can be played to its end`);
    const isPools = formatOf(sport, stage).draws === 'pools';
    const sets = isPools
      ? [stage.groups.flatMap(({ entries }) => entries)]
      : stage.rounds.map(({ games, byes }) => [...games, ...byes].flatMap(entriesOf));
    for (const seated of sets)
      assert.equal(new Set(seated).size, seated.length, 'nobody is seated twice');
  }
  for (const { id, name } of stages[0].entrants) {
    assert.ok(
      stages.some((stage) => stage.matchesOf(id).length > 0),
      `${name} is drawn`,
    );
  }
}

function checkNotation(event: LocalEvent): void {
  const { scoring } = event.sport;
  for (const match of event.state.all('matches')) {
    if (!match.result) continue;
    const context = matchContext(event.state, match);
    const text = scoring.format(match.result, context);
    assert.deepEqual(
      event.enter(match.id, text, { dryRun: true }).entry.changes,
      [],
      `${text} reads back`,
    );
    assert.equal(scoring.outcomes(match.result, context).length, match.sides.length);
  }
}

function checkRanking(event: LocalEvent): void {
  const entered = event.stage.entrants.map(({ id }) => id);
  const { stages } = event.stage;
  const main = event.sport.rankings.find((one) => appliesTo(one, stages.at(one.overall ? -1 : 0)!));
  assert.ok(main, `${event.stage.format} has a ranking`);
  const { id: ranking, overall, placed, dense } = main;
  for (let round = 1; round <= (overall ? 1 : event.stage.lastPlayedRound); round++) {
    const { rows } = event.standings({ ranking, round });
    const ranked = rows.map((row) => row.entrant.id).sort((first, second) => first - second);
    assert.deepEqual(ranked, entered, `everyone stands once after round ${round}`);
    for (const [index, row] of rows.entries()) {
      const first = rows.findIndex(({ within }) => within === row.within);
      const shared = index > first && !row.separation;
      const isDense = index > first && dense?.({ stage: event.stage, round });
      const next = isDense ? (rows[index - 1].place ?? 0) + 1 : index - first + 1;
      if (row.place === null)
        assert.equal(
          placed?.(row.entrant, { stage: event.stage, round }),
          false,
          `${row.entrant.name} has a place`,
        );
      else assert.equal(row.place, shared ? rows[index - 1].place : next);
    }
  }
}

/** What a plugin keeps from one ranking to the next must not outlive its grounds. */
function checkCorrections(event: LocalEvent): void {
  const standingsIn = (state: EventState): unknown =>
    event.stages.map(({ id }) =>
      standingsOf(event.sport, state, id).rows.map(({ entrant, place, values }) => [
        entrant.id,
        place,
        values,
      ]),
    );
  const games = event.stage.rounds.flatMap((round) => round.games).filter(({ result }) => result);
  for (const game of [games[0], games.at(-1)].filter((one) => one !== undefined)) {
    standingsIn(event.state);
    const cleared = { ...game, result: null };
    event.state.write('matches', game.id, cleared);
    assert.deepEqual(
      standingsIn(event.state),
      standingsIn(EventState.from(event.state.snapshot())),
    );
    event.state.write('matches', game.id, game);
  }
}

function checkUndo(event: LocalEvent): void {
  const played = contents(event);
  const last = event.state.revision;
  for (let revision = last; revision > 1; revision--) event.undo(revision);
  assert.deepEqual(
    contents(event),
    contents(newEvent(event.sport, { preset: event.state.event.preset })),
  );
  for (let revision = event.state.revision; revision > last; revision--) event.undo(revision);
  assert.deepEqual(contents(event), played, 'redo brings everything back');
}

/** Builds what the desk shows, which throws on any missing sentence. */
function checkViews(event: LocalEvent, language: string, t: Translate): void {
  const context = { sport: event.sport, state: event.state, language, t };
  for (const stage of event.stages) {
    for (const { number } of stage.rounds) roundView(context, stage.id, number, true);
    groupsView(context, stage.id);
    for (const screen of event.sport.screens ?? [])
      if (screen.appliesTo?.(stage) ?? true) screen.view(stage, t, {});
    for (const { id: ranking } of rankingsFor(event.sport, stage)) {
      for (const { entryId } of standingsView(context, stage.id, { ranking }).rows.slice(0, 5)) {
        explainPlace(context, stage.id, entryId, { ranking });
      }
    }
  }
  eventOverview(context);
  stationsView(context);
  for (const { summary } of event.journal) t(summary);
}

function checkDocuments(
  { sport, folder }: InstalledSport,
  event: LocalEvent,
  language: string,
): void {
  const prints = documentsOf(sport).flatMap((document) =>
    event.stages
      .filter((stage) => appliesTo(document, stage))
      .map((stage) => [document.id, stage.id] as const),
  );
  for (const [id, stageId] of prints) {
    const html = documentHtml(folder, event, { document: id, stageId, language });
    const body = html.replace(/<head>[^]*?<\/head>/g, '');
    assert.doesNotMatch(body, /<script/, `${id} keeps names as text`);
    assert.doesNotMatch(body, /undefined|NaN|\[object /, `${id} has a value for every gap`);
  }
}

function playedChecks(installed: InstalledSport, preset: string, size: number): Check[] {
  const { sport } = installed;
  const play = (): LocalEvent => {
    const event = newEvent(sport, { preset, entries: size, seed: size });
    playOut(event);
    return event;
  };
  const checks: Record<string, (event: LocalEvent) => void> = {
    'draws are legal': checkDraws,
    'draws are repeatable': (event) => assert.deepEqual(contents(play()), contents(event)),
    'results read back from their notation': checkNotation,
    'every entry is accounted for in the ranking, which follows a correction': (event) => {
      checkRanking(event);
      checkCorrections(event);
    },
    'undo restores the state': checkUndo,
    'an archive reads back and its draws replay': (event) => {
      const { state, journal } = readArchive(sport, parseArchive(writeArchive(event)));
      assert.deepEqual(state.snapshot(), event.state.snapshot());
      const { journalAgrees, draws } = verifyDraws(sport, state, journal);
      assert.ok(journalAgrees && draws.length > 0);
      assert.deepEqual(
        draws.filter(({ verdict }) => verdict !== 'reproduced'),
        [],
      );
    },
  };
  return Object.entries(checks).map(([name, check]) => ({
    name: `${preset}, ${size} entries: ${name}`,
    run: () => check(play()),
  }));
}

function shownCheck(
  installed: InstalledSport,
  preset: string,
  language: string,
  size: number,
): Check {
  return {
    name: `${preset}, ${language}: every view and document renders, from an empty event to the end`,
    run() {
      const t = translatorFor(installed.folder, language);
      const show = (event: LocalEvent): void => {
        checkViews(event, language, t);
        checkDocuments(installed, event, language);
      };
      show(newEvent(installed.sport, { preset }));
      for (const stopInRound of [0, 1, Infinity]) {
        const event = newEvent(installed.sport, { preset, entries: size });
        const entryIds = [event.stage.entrants[0].id];
        event.run('entry.update', { entryIds, values: { name: HOSTILE_NAME, club: HOSTILE_NAME } });
        if (stopInRound > 0) playOut(event, stopInRound);
        show(event);
      }
    },
  };
}

function publicCheck(installed: InstalledSport, preset: string, size: number): Check {
  return {
    name: `${preset}: public pages and displays show no private field and no hidden name`,
    run() {
      for (const stopInRound of [1, Infinity]) {
        const event = newEvent(installed.sport, { preset, entries: size });
        const entryIds = [event.stage.entrants[1].id];
        event.run('entry.update', { entryIds, values: { name: HOSTILE_NAME, club: HOSTILE_NAME } });
        playOut(event, stopInRound);
        checkPublicPages(installed, event, translatorFor(installed.folder));
      }
    },
  };
}

/** The checks for the plugin in a folder, for any test runner. */
export function conformanceChecks(folder: string, options: ConformanceOptions = {}): Check[] {
  const { sizes = [8, 13, 30], languages = ['en', 'de', 'fr'] } = options;
  const installed = loadSport(folder);
  const { sport, catalogues } = installed;
  const translations: Check = {
    name: 'no translation is missing',
    run() {
      const english = new Languages([installed]).catalogue('en', sport.id);
      const needed = new Set([...declaredKeys(sport), ...keysInCode(folder)]);
      assert.deepEqual(
        [...needed].filter((key) => !hasKey(english, key)),
        [],
      );
      assert.deepEqual(disparities(catalogues, languages), []);
    },
  };
  const drivers = (sport.devices ?? []).map((driver) => ({
    name: `${driver.id} runs against its simulator, in any pieces and through noise`,
    run() {
      const event = newEvent(sport, { entries: sizes[0] });
      event.draw();
      checkDriver(driver, event, translatorFor(folder));
    },
  }));
  return [
    translations,
    ...drivers,
    ...sport.presets.flatMap(({ id }) => [
      ...sizes.flatMap((size) => playedChecks(installed, id, size)),
      publicCheck(installed, id, sizes[0]),
      ...languages.map((language) => shownCheck(installed, id, language, sizes[1] ?? sizes[0])),
    ]),
  ];
}

/**
 * Declares the conformance tests with the runner's global `it`.
 * @example describeConformance(__dirname);
 */
export function describeConformance(folder: string, options?: ConformanceOptions): void {
  const { it } = globalThis as { it?: (name: string, run: () => void) => void };
  if (!it) throw new Error('describeConformance needs a test runner with a global `it`');
  for (const check of conformanceChecks(folder, options)) it(check.name, () => check.run());
}
