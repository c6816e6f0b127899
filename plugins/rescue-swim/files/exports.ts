// Sheets under JAuswertung's German headings, so that the next level can read them with either program.

import { error, Flag, fold, Int, oneTo, Str } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Competitor, Lifesaving, Stage } from '../fields';
import { categoriesOf } from '../results/all-round';
import { hasFinished } from '../results/discipline';
import type { Score } from '../results/discipline';
import { byNumber, chosenBy, enteredFor, groupOf, sexLabel, sexOf } from '../rules/competitors';
import { timeText } from '../rules/time';
import { ORDER_HEADING } from './sheet-row';
import { ADMISSION_WORDS } from './sheets';

export type Cell = string | number;

export class Filtered {
  @Str({ key: 'useFilter' }) filter = '';
}

class Onward extends Filtered {
  @Int({ min: 1, optional: true }) upToPlace?: number;
  @Flag() withPenalised = false;
}

export const yesNo = (value: boolean): string => (value ? 'ja' : 'nein');

interface SheetRow {
  readonly who: Competitor;
  readonly points: Cell;
  readonly place: Cell;
  readonly isOnward: boolean;
  timeIn(discipline: string): number | undefined;
}

const memberHeads = (members: readonly number[]): string[] =>
  members.flatMap((at) =>
    ['Nachname', 'Vorname', 'Geschlecht', 'Jahrgang'].map((word) => `${word} ${at}`),
  );

function memberCells({ settings }: Stage, who: Competitor, members: readonly number[]): Cell[] {
  return members.flatMap((at) => {
    const person = who.people[at - 1];
    if (!person) return ['', '', '', ''];
    const { sex, birthYear = '' } = person.fields;
    return [person.name, person.firstName, sexLabel(settings, sex), birthYear];
  });
}

function entrySheet(stage: Stage, rows: readonly SheetRow[]): Cell[][] {
  const { teams, ageGroups } = stage.settings;
  const disciplines = [
    ...new Set(ageGroups.flatMap((group) => group.disciplines.map(({ name }) => name))),
  ];
  const members = oneTo(teams ? Math.max(5, ...rows.map(({ who }) => who.people.length)) : 0);
  const head = [
    ...(teams ? ['Name'] : ['Nachname', 'Vorname', 'Jahrgang']),
    ...'Gliederung Qualifikationsgliederung Altersklasse Geschlecht Startnummer Meldepunkte Meldeplatz Protokoll Qualifikation Bemerkung'.split(
      ' ',
    ),
    'Außer Konkurrenz',
    ...disciplines,
    ...memberHeads(members),
  ];
  const cellsOf = ({ who, points, place, isOnward, timeIn }: SheetRow): Cell[] => {
    const { player, fields } = who;
    const chosen = chosenBy(stage, who).map(({ name }) => name);
    return [
      ...(teams ? [who.name] : [player.name, player.firstName, player.fields.birthYear ?? '']),
      ...[
        who.club,
        fields.region,
        fields.ageGroup,
        sexLabel(stage.settings, sexOf(who)),
        isOnward ? '' : (who.number ?? ''),
        points,
        place,
      ],
      ...[
        yesNo(isOnward || fields.proven),
        isOnward ? '' : ADMISSION_WORDS[fields.admission],
        fields.remark,
        yesNo(who.unranked),
      ],
      ...disciplines.map((name) => (chosen.includes(name) ? timeText(timeIn(name)) || 'x' : '')),
      ...memberCells(stage, who, members),
    ];
  };
  return [head, ...rows.map(cellsOf)];
}

const entries: FileFormat<Lifesaving> = {
  id: 'entry-sheet',
  extension: '.xlsx',
  sheet: ({ stage }) =>
    entrySheet(
      stage,
      stage.entrants.toSorted(byNumber).map((who) => ({
        who,
        points: who.fields.entryPoints ?? '',
        place: who.fields.entryPlace ?? '',
        isOnward: false,
        timeIn: (name) => enteredFor(who, name)?.time,
      })),
    ),
};

const blank: FileFormat<Lifesaving> = {
  id: 'blank-sheet',
  extension: '.xlsx',
  sheet: ({ stage }) => entrySheet(stage, []),
};

/** Weitermeldung: the total and place become entry points and entry place, and times entry times. */
const onward: FileFormat<Lifesaving, Onward> = {
  id: 'onward',
  extension: '.xlsx',
  options: Onward,
  sheet({ stage, options: { filter, upToPlace = Infinity, withPenalised } }) {
    const cards = categoriesOf(stage, { filter }).flatMap((category) => category.cards);
    const counts = (score: Score): boolean =>
      withPenalised || (hasFinished(score) && score.verdict.points === 0);
    const rows = cards
      .filter(({ place }) => place !== null && place <= upToPlace)
      .map(({ who, total, place, scores }): SheetRow => ({
        who,
        points: total / 100,
        place: place!,
        isOnward: true,
        timeIn: (name) =>
          scores
            .filter(counts)
            .find(({ discipline }) => discipline.name === name && discipline.measure === 'time')
            ?.time,
      }));
    return entrySheet(stage, rows);
  },
};

class ForClub {
  @Str({ key: 'onlyClub' }) club = '';
}

const teamsFor = (stage: Stage, { club }: ForClub): Competitor[] =>
  stage.entrants
    .filter((who) => !club || [who.club, who.fields.region].map(fold).includes(fold(club)))
    .sort(byNumber);

/** Namentliche Meldung: a club fills in its teams' members and relay orders, and it is imported again. */
const teamForm: FileFormat<Lifesaving, ForClub> = {
  id: 'team-form',
  extension: '.xlsx',
  options: ForClub,
  check({ stage, options }) {
    if (!stage.settings.teams) return [error('team.notHere')];
    return teamsFor(stage, options).length > 0 ? [] : [error('team.noneOfClub', { ...options })];
  },
  sheet({ stage, options }) {
    const teams = teamsFor(stage, options);
    const sizes = teams.flatMap((who) => [who.people.length, groupOf(stage, who)?.maxMembers ?? 0]);
    const members = oneTo(Math.max(...sizes));
    const relays = [
      ...new Set(teams.flatMap((who) => chosenBy(stage, who).map(({ name }) => name))),
    ];
    return [
      [
        ...['Name', 'Gliederung', 'Altersklasse', 'Geschlecht'],
        ...memberHeads(members),
        ...relays.map((name) => `${ORDER_HEADING} ${name}`),
      ],
      ...teams.map((who) => [
        ...[who.name, who.club, who.fields.ageGroup, sexLabel(stage.settings, sexOf(who))],
        ...memberCells(stage, who, members),
        ...relays.map((name) => enteredFor(who, name)?.lineup?.join(' ') ?? ''),
      ]),
    ];
  },
};

export const exportFormats = [onward, entries, blank, teamForm];
