// JudoShiai's `.shi`, a SQLite file: entries, teams, age groups, categories, draws and results.

import { fold, groupBy, notice, peekText, refuse, warning, within } from 'agon/sdk';
import type {
  DatabaseFile,
  FileFormat,
  ImportedEntry,
  ImportedEvent,
  ImportedStage,
  Problem,
} from 'agon/sdk';
import type { Judo } from '../fields';
import type { AgeGroup } from '../records';
import { Settings } from '../settings';
import { FORMAT } from '../systems/names';
import { drawIn, drawnSystem } from './shi-draws';
import { rowsIn } from './shi-rows';
import type { Row } from './shi-rows';
import { ageGroupsIn, detailsIn, settingsIn, systemRulesIn, wishedSystem } from './shi-settings';
import type { Info } from './shi-settings';
import { indexOf, teamSettings } from './shi-teams';

const FLAGS = { out: 2, ok: 0x20, failed: 0x40, male: 0x80, female: 0x100, hidden: 0x400 };
const [TEAM_ROSTER, TEAM_EVENT, CUSTOM_SYSTEM] = [4, 8, 13];

function gradeOf(belt: number, info: Info): string {
  if (belt <= 0) return '';
  const own = info.get('GradeNames')?.split(';')[belt];
  return own ?? (belt <= 6 ? `${7 - belt} kyu` : `${belt - 6} dan`);
}

function valuesOf(
  row: Row,
  info: Info,
  groups: readonly AgeGroup[],
): ImportedEntry<Judo>['values'] {
  const [entered, grams, born] = [
    row.text('regcategory'),
    row.number('weight'),
    row.number('birthyear'),
  ];
  const [group] = [row.text('category'), entered].flatMap((text) =>
    groups
      .filter(({ name }) => text.startsWith(name))
      .sort((a, b) => b.name.length - a.name.length),
  );
  return {
    number: row.number('index'),
    name: row.text('last') || '?',
    firstName: row.text('first'),
    club: row.text('club'),
    country: row.text('country'),
    born: born >= 1800 ? born : undefined,
    sex: row.has(FLAGS.male) ? 'm' : row.has(FLAGS.female) ? 'f' : group?.sex,
    grade: gradeOf(row.number('belt'), info),
    licence: row.text('id'),
    coach: row.text('coachid'),
    entered,
    weight: grams >= 5000 ? grams / 1000 : undefined,
    seeding: row.number('seeding') || undefined,
    clubRank: row.number('clubseeding') || undefined,
    control: row.has(FLAGS.failed) ? 'failed' : row.has(FLAGS.ok) ? 'ok' : undefined,
    comment: row.text('comment'),
    checkedIn: true,
    status: row.has(FLAGS.out) ? 'withdrawn' : 'active',
  };
}

/** JudoShiai fills a new team with members who bear its name, and a class for a first name. */
function rosterOf(team: Row, members: readonly Row[], info: Info): ImportedEntry<Judo>['roster'] {
  return members
    .filter((row) => fold(row.text('category')) === fold(team.text('last')))
    .filter((row) => row.text('first') !== row.text('regcategory') || !row.text('first'))
    .map((row) => {
      const { name, firstName, club, country, born, sex, grade, licence } = valuesOf(row, info, []);
      const teamClass = row.text('regcategory');
      return { name, firstName, club, country, born, sex, grade, licence, teamClass };
    });
}

function categorySettings(row: Row, mats: number): Partial<Settings> {
  const [mat, system] = [row.number('tatami'), wishedSystem(row.number('wishsys'))];
  const matGroup = Math.max(0, Math.min(998, row.number('group'))) + 1;
  return { ...(mat > 0 && mat <= mats && { mat, matGroup }), ...(system && { system }) };
}

function read(database: DatabaseFile): ImportedEvent<Judo> {
  const [everybody, all, contests] = ['competitors', 'categories', 'matches'].map((table) =>
    rowsIn(database, table),
  );
  const classes = rowsIn(database, 'catdef', false).filter((row) => row.text('agetext'));
  const info: Info = new Map(
    rowsIn(database, 'info', false).map((row) => [row.text('item'), row.text('value')]),
  );
  const problems: Problem[] = [];
  const [settings, ageGroups] = [settingsIn(info, classes), ageGroupsIn(classes)];
  const named = all.filter((row) => !['', '?'].includes(row.text('category')));
  const categories = named.filter((row) => !row.has(TEAM_ROSTER));
  const namesWith = (flag: number): string[] =>
    named.filter((row) => row.has(flag)).map((row) => fold(row.text('category')));
  const [teamEvents, rosters] = [TEAM_EVENT, TEAM_ROSTER].map(namesWith);
  const isTeam = (row: Row): boolean => teamEvents.includes(fold(row.text('category')));
  const teams = everybody.filter(isTeam).map((row) => fold(row.text('last')));
  const members = everybody.filter((row) =>
    [rosters, teams].every((list) => list.includes(fold(row.text('category')))),
  );
  const people = everybody.filter((row) => !members.includes(row));
  const names = new Set(categories.map((row) => row.text('category')));
  const entries = people.map((row): ImportedEntry<Judo> => ({
    values: valuesOf(row, info, isTeam(row) ? [] : ageGroups),
    competition: names.has(row.text('category')) ? row.text('category') : '',
    ...(isTeam(row) && { roster: rosterOf(row, members, info) }),
  }));
  const positions = new Map(people.map((row, at) => [row.number('index'), at]));
  const contestsBy = groupBy(contests, indexOf);
  const contestsIn = (category: Row): Row[] => contestsBy.get(category.number('index')) ?? [];
  const ownSettings = (category: Row): Partial<Settings> => ({
    ...categorySettings(category, settings.mats ?? 1),
    ...(category.has(TEAM_EVENT) && teamSettings(category, classes, contestsIn(category), info)),
  });

  function stagesOf(category: Row): ImportedStage<Judo>[] | undefined {
    const [name, system] = [category.text('category'), drawnSystem(category)];
    const field = entries.flatMap(({ competition }, at) => (competition === name ? at : []));
    const own = contestsIn(category);
    if (category.number('system') === CUSTOM_SYSTEM) problems.push(warning('shi.custom', { name }));
    if (system === 'pool' && field.length === 1)
      return [{ format: FORMAT, drawn: { groups: [{ entries: field }], matches: [], field } }];
    if (!system || own.length === 0) return undefined;
    const { stage, firstMissed } = drawIn(
      category,
      system,
      own,
      { ...new Settings(), ...settings, ...ownSettings(category) },
      (index) => {
        const position = positions.get(index) ?? -1;
        return field.includes(position) ? position : refuse('shi.stranger', { index });
      },
    );
    for (const at of field.filter((each) => people[each].has(FLAGS.out)))
      entries[at] = { ...entries[at], left: { stage: 0, round: firstMissed(at) } };
    return [stage];
  }

  const competitions = categories.map((row) => ({
    name: row.text('category'),
    settings: ownSettings(row),
    stages: within(row.text('category'), () => stagesOf(row)),
  }));
  const hidden = everybody
    .filter((row) => row.has(FLAGS.hidden))
    .map((row) => `${row.text('last')} ${row.text('first')}`);
  if (hidden.length > 0) problems.push(notice('shi.hidden', { names: hidden }));
  return {
    details: detailsIn(info, problems),
    settings,
    entries,
    competitions,
    records: { ...(ageGroups.length > 0 && { ageGroups }), systemRules: systemRulesIn(info) },
    problems,
  };
}

export const shi: FileFormat<Judo> = {
  id: 'shi',
  extension: '.shi',
  detect: (bytes) => peekText(bytes, 15) === 'SQLite format 3',
  readDatabase: read,
};
