// Sheets under JAuswertung's German headings, so that the next level can read them with either program.

import { Choice, encodeText, Flag, Int, Str, upTo, writeDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Competitor, Lifesaving, Stage } from '../fields';
import { categoriesOf } from '../results/all-round';
import type { Card, Category } from '../results/all-round';
import { hasFinished } from '../results/discipline';
import type { Score } from '../results/discipline';
import { byNumber, chosenBy, enteredFor, nameOf, sexLabel, sexOf } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import type { Penalty } from '../rules/rule-set';
import { pointsText, timeText, valueText } from '../rules/time';
import { ADMISSION_WORDS } from './sheets';

type Cell = string | number;

class Filtered {
  @Str({ key: 'useFilter' }) filter = '';
}

class Onward extends Filtered {
  @Int({ min: 1, optional: true }) upToPlace?: number;
  @Flag() withPenalised = false;
}

class ResultFile extends Filtered {
  @Choice(['comma', 'point'], { key: 'decimalMark' }) decimal: 'comma' | 'point' = 'comma';
}

const yesNo = (value: boolean): string => (value ? 'ja' : 'nein');
const fromOneTo = (count: number): number[] => upTo(count).map((at) => at + 1);

interface SheetRow {
  readonly who: Competitor;
  readonly points: Cell;
  readonly place: Cell;
  readonly isOnward: boolean;
  timeIn(discipline: string): number | undefined;
}

function entrySheet(stage: Stage, rows: readonly SheetRow[]): Cell[][] {
  const { teams, ageGroups } = stage.settings;
  const disciplines = [
    ...new Set(ageGroups.flatMap((group) => group.disciplines.map(({ name }) => name))),
  ];
  const members = fromOneTo(teams ? Math.max(5, ...rows.map(({ who }) => who.people.length)) : 0);
  const sexText = (person: Competitor['player']): string =>
    sexLabel(stage.settings, person.fields.sex);
  const head = [
    ...(teams ? ['Name'] : ['Nachname', 'Vorname', 'Jahrgang']),
    ...'Gliederung Qualifikationsgliederung Altersklasse Geschlecht Startnummer Meldepunkte Meldeplatz Protokoll Qualifikation Bemerkung'.split(
      ' ',
    ),
    'Außer Konkurrenz',
    ...disciplines,
    ...members.flatMap((at) =>
      ['Nachname', 'Vorname', 'Geschlecht', 'Jahrgang'].map((word) => `${word} ${at}`),
    ),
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
        sexText(player),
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
      ...members.flatMap((at) => {
        const person = who.people[at - 1];
        return person
          ? [person.name, person.firstName, sexText(person), person.fields.birthYear ?? '']
          : ['', '', '', ''];
      }),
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

function penaltyCell(penalties: readonly Penalty[]): string {
  const { kind, points } = verdictOf(penalties);
  const codes = penalties
    .map(({ code }) => code)
    .filter(Boolean)
    .join(',');
  const words = { note: '', dns: 'n.a.', points: String(points), dq: 'disq.', exclusion: 'ausg.' };
  return kind === 'points' && codes ? `${codes}: ${points}` : codes || (kind ? words[kind] : '');
}

type Ranked = Pick<Card, 'who' | 'place' | 'total' | 'scores' | 'cpr'>;

/** The all-round ranking, and each discipline's where the age group has those. */
function rankingsIn({
  group,
  cards,
  disciplines,
}: Category): [title: string, rows: readonly Ranked[]][] {
  const single = (score: Score): Ranked => ({
    ...score,
    total: score.points,
    scores: [score],
    cpr: null,
  });
  return [
    ...(group.allRound ? [[group.name, cards] as [string, readonly Ranked[]]] : []),
    ...(group.byDiscipline ? disciplines : []).map(({ discipline, scores }): [string, Ranked[]] => [
      `${group.name} - ${discipline.name}`,
      scores.map(single),
    ]),
  ];
}

const results: FileFormat<Lifesaving, ResultFile> = {
  id: 'result-csv',
  extension: '.csv',
  options: ResultFile,
  write({ stage, options: { filter, decimal } }) {
    const { teams, cprName, ageGroups } = stage.settings;
    const figure = (text: string): string => (decimal === 'point' ? text.replace(',', '.') : text);
    const members = fromOneTo(Math.max(4, ...stage.entrants.map(({ people }) => people.length)));
    const swims = fromOneTo(Math.max(0, ...ageGroups.map(({ disciplines }) => disciplines.length)));
    const head = [
      ...[
        'Platz',
        'Name',
        ...(teams ? members.map((at) => `Mitglied ${at}`) : ['Nachname', 'Vorname', 'Jahrgang']),
      ],
      ...'Gliederung Qualifikationsgliederung Altersklasse Geschlecht Bemerkung Meldepunkte Punkte Differenz Startnummer'.split(
        ' ',
      ),
      ...['Außer Konkurrenz', 'Disziplinen'],
      ...swims.flatMap((at) =>
        ['Platz', 'Zeit', 'Punkte', 'Strafe'].map((word) => `${word} ${at}`),
      ),
      cprName,
    ];
    const swimCells = (score: Score | undefined): Cell[] =>
      score
        ? [
            score.place ?? '',
            figure(valueText(score.time, score.discipline.measure)),
            figure(pointsText(score.points)),
            penaltyCell(score.penalties),
          ]
        : ['', '', '', ''];
    const rowOf = (
      title: string,
      best: number,
      { who, place, total, scores, cpr }: Ranked,
    ): Cell[] => {
      const { player, fields, people } = who;
      const named = members.map((at) =>
        people[at - 1] ? `${people[at - 1].firstName} ${people[at - 1].name}`.trim() : '',
      );
      const points = [
        Math.round(100 * (fields.entryPoints ?? 0)),
        total,
        Math.max(0, best - total),
      ];
      return [
        ...[
          place ?? '',
          nameOf(who),
          ...(teams ? named : [player.name, player.firstName, player.fields.birthYear ?? '']),
        ],
        ...[
          who.club,
          fields.region,
          title,
          sexLabel(stage.settings, sexOf(who)),
          fields.remark,
          ...points.map(pointsText).map(figure),
        ],
        ...[
          who.number ?? '',
          yesNo(who.unranked),
          scores.map(({ discipline }) => discipline.name).join(', '),
        ],
        ...swims.flatMap((at) => swimCells(scores[at - 1])),
        cpr?.points ?? '',
      ];
    };
    const rows = categoriesOf(stage, { filter })
      .flatMap(rankingsIn)
      .flatMap(([title, ranked]) => ranked.map((row) => rowOf(title, ranked[0].total, row)));
    return encodeText(
      `\ufeff${writeDelimited([head, ...rows], decimal === 'point' ? ',' : ';', '\r\n')}`,
    );
  },
};

export const exportFormats = [results, onward, entries, blank];
