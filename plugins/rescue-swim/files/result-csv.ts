// The results in JAuswertung's columns.

import { Choice, encodeText, oneTo, writeDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import { categoriesOf } from '../results/all-round';
import type { Card, Category } from '../results/all-round';
import type { Score } from '../results/discipline';
import { nameOf, sexLabel, sexOf } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import type { Penalty } from '../rules/rule-set';
import { pointsText, valueText } from '../rules/time';
import { Filtered, yesNo } from './exports';
import type { Cell } from './exports';

class ResultFile extends Filtered {
  @Choice(['comma', 'point'], { key: 'decimalMark' }) decimal: 'comma' | 'point' = 'comma';
}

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

export const resultCsv: FileFormat<Lifesaving, ResultFile> = {
  id: 'result-csv',
  extension: '.csv',
  options: ResultFile,
  write({ stage, options: { filter, decimal } }) {
    const { teams, cprName, ageGroups } = stage.settings;
    const figure = (text: string): string => (decimal === 'point' ? text.replace(',', '.') : text);
    const members = oneTo(Math.max(4, ...stage.entrants.map(({ people }) => people.length)));
    const swims = oneTo(Math.max(0, ...ageGroups.map(({ disciplines }) => disciplines.length)));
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
