// Contradictions in a race's set-up, and doubts about its entries.

import { error, groupBy, notice, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage } from './fields';
import { ageDoubt } from './race/ages';
import { courseOf } from './race/course';
import { parseBands } from './race/handicap';
import { raceOf } from './race/race';
import { ageOf, runsOf } from './race/runs';
import { teamLists } from './race/teams';
import type { Settings } from './settings';

const repeated = <Item>(items: readonly Item[]): Item[] =>
  items.filter((item, at) => items.indexOf(item) < at);

export function courseErrors(settings: Settings): Problem[] {
  const { controls, categories, startCode, finishCode } = settings;
  const beacons = controls.filter(({ kind }) => kind === 'beacon');
  const codes = controls
    .filter(({ kind, code }) => kind !== 'spectator' || code !== beacons.at(0)?.code)
    .flatMap(({ code, reserve }) => (reserve ? [code, reserve] : [code]));
  return [
    ...repeated(controls.map(({ fox }) => fox)).map((fox) => error('course.foxTwice', { fox })),
    ...repeated([startCode, finishCode, ...codes]).map((code) =>
      error('course.codeTwice', { code }),
    ),
    ...(beacons.length > 1 ? [error('course.twoBeacons')] : []),
    ...repeated(categories.map(({ name }) => name.toUpperCase())).map((category) =>
      error('course.categoryTwice', { category }),
    ),
    ...categories.flatMap((category) =>
      courseOf(category, 0, settings).faults.map((text) =>
        error('course.badList', { category: category.name, text }),
      ),
    ),
  ];
}

/** Doubts of one kind are named together. */
function about(key: string, names: readonly string[], make = warning): Problem[] {
  const shown = names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
  return names.length > 0 ? [make(key, { names: shown })] : [];
}

export function entryDoubts(stage: Stage): Problem[] {
  const { settings } = stage;
  const runs = runsOf(stage);
  const names = settings.categories.map(({ name }) => name);
  const strangers = runs
    .filter(({ course, competes }) => competes && course.order >= names.length)
    .map(({ course }) => course.category.name);
  const doubts = runs.flatMap(({ entrant, course }) => {
    const age = ageOf(stage, entrant);
    const doubt = age === null ? null : ageDoubt(course.category.name, age, names);
    return doubt ? [{ ...doubt, text: `${entrant.name} (${doubt.natural || age})` }] : [];
  });
  const shared = [...groupBy(runs, ({ entrant }) => entrant.fields.card)].filter(
    ([card, users]) => card && users.length > 1,
  );
  const ageless = runs.filter(({ entrant }) => ageOf(stage, entrant) === null);
  const oversize = teamLists(stage).flatMap(({ category, rows }) =>
    rows
      .filter(({ item }) => item.members.length > settings.teamSize)
      .map(({ item }) => `${item.name} ${category}`.trim()),
  );
  return [
    ...about('doubt.category', [...new Set(strangers)].filter(Boolean)),
    ...about(
      'doubt.age',
      doubts.filter(({ allowed }) => !allowed).map(({ text }) => text),
    ),
    ...about(
      'doubt.natural',
      doubts.filter(({ allowed }) => allowed).map(({ text }) => text),
      notice,
    ),
    ...about(
      'doubt.sharedCard',
      shared.map(([card]) => String(card)),
    ),
    ...about(
      'doubt.birthYear',
      settings.handicap === 'none' ? [] : ageless.map((run) => run.entrant.name),
    ),
    ...about('doubt.oversize', oversize, notice),
  ];
}

export function checkSettings(stage: Stage): Problem[] {
  const { settings } = stage;
  const { begin, end, firstStart } = raceOf(stage);
  const used = [
    settings.startSource === 'fox' ? settings.startFox : undefined,
    settings.finishSource === 'fox' ? settings.finishFox : undefined,
    settings.pauseFrom,
    settings.pauseTo,
  ];
  const tables = settings.handicap === 'own' ? [settings.menFactors, settings.womenFactors] : [];
  return [
    ...courseErrors(settings),
    ...(firstStart < begin || firstStart > end ? [error('course.startOutside')] : []),
    ...used.flatMap((fox) =>
      fox && !settings.controls.some((control) => control.fox === fox)
        ? [error('correction.unknownFox', { fox })]
        : [],
    ),
    ...(tables.some((text) => !parseBands(text)) ? [error('course.badFactors')] : []),
    ...entryDoubts(stage),
  ];
}
