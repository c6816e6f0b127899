// FFECompet V024, in the fixed-width layout that a third-party converter writes.

import { encodeText, error, message, notice, refuse, warning } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { Jumping, Pair, Stage } from '../fields';
import { officialsOf } from '../documents/captions';
import { isTeamClass } from '../documents/teams';
import { legsOf } from '../rules/legs';
import { labelOf, verdictIn } from '../rules/pairs';
import { isFinal, placesOf, standingOf } from '../rules/placing';
import { prizesOf } from '../rules/prizes';
import { isDue } from '../rules/qualifying';
import type { Status } from '../rules/ride';
import { secondsText } from '../rules/time';

const STATES: Record<Status, string> = { EL: 'EL', RT: 'AB', DQ: 'DI', NS: 'NP', WD: 'NP' };
const ROLES: Readonly<Partial<Record<string, string>>> = { president: 'PDTJ', judge: 'ASSJ' };

function right(value: string | number, width: number, filler = ' '): string {
  const text = String(value);
  return text.length > width
    ? refuse('ffe.tooLong', { text, width })
    : text.padStart(width, filler);
}

const zeros = (value: string | number, width: number): string => right(value, width, '0');

/** Without its check letter. */
const bare = (number: string, width: number): string =>
  right(number.replace(/\s/g, '').replace(/[a-z]$/i, ''), width);

const decimal = (hundredths: number | null | undefined, width: number, more = ''): string =>
  right(
    typeof hundredths === 'number' ? secondsText(hundredths).replace('.', ',') + more : '',
    width,
  );

const classesOf = (stage: Stage): Stage[] =>
  stage.eventStages.filter(({ lastPlayedRound }) => lastPlayedRound > 0);

function resultLine(stage: Stage, pair: Pair, place: number | null): string {
  const { licence, horseNumber } = pair.player.fields;
  const { tier, status } = standingOf(stage, pair);
  const rides = [1, 2].map((round) => {
    const isIn = round <= legsOf(stage).length && isDue(stage, pair, round);
    const verdict = isIn ? verdictIn(stage, pair, round) : undefined;
    return verdict?.status === null ? verdict : undefined;
  });
  return [
    '05',
    zeros(pair.number ?? 0, 3),
    bare(horseNumber, 8),
    bare(licence, 7),
    tier === 'placed' || tier === 'outside' ? 'FI' : STATES[status ?? 'NS'],
    ...rides.map((ride) => decimal(ride?.total, 7)),
    ...rides.map((ride) => decimal(ride?.time, 7, '0')),
    right('', 2 + 6),
    right(place ?? '', 3),
    decimal(prizesOf(stage).of(pair.id), 8),
    right('', 12),
  ].join('');
}

function lateLine(pair: Pair, classNumber: string): string {
  const { licence, horseNumber, clubNumber } = pair.player.fields;
  return [
    pair.fields.lateEntry === 'invited' ? '22' : '21',
    classNumber,
    right(pair.number ?? 0, 3),
    right(pair.fields.payingAccount, 7),
    bare(licence, 7),
    bare(horseNumber, 8),
    bare(licence, 7),
    right(clubNumber, 7),
  ].join('');
}

function classLines(stage: Stage): string[] {
  const number = right(stage.settings.classNumber ?? 0, 3);
  const rows = placesOf(stage);
  return [
    `02${number}${right(rows.length, 3)}`,
    ...officialsOf(stage)
      .filter(({ duty }) => ROLES[duty])
      .map(({ duty, licence }) => `20${ROLES[duty]!.padEnd(8)}${bare(licence, 7)}${number}`),
    ...rows.filter(({ pair }) => pair.fields.lateEntry).map(({ pair }) => lateLine(pair, number)),
    ...rows.map(({ pair, place }) => resultLine(stage, pair, place)),
  ];
}

function classProblems(stage: Stage): Problem[] {
  const name = stage.competition.name || message('competition.unnamed');
  const names = placesOf(stage)
    .map(({ pair }) => pair)
    .filter(({ player: { fields } }) => !fields.licence || !fields.horseNumber)
    .map(labelOf);
  return [
    ...(stage.settings.classNumber ? [] : [error('ffe.needsClassNumber', { name })]),
    ...(isFinal(stage) ? [] : [warning('ffe.provisional', { name })]),
    ...(isTeamClass(stage) ? [warning('ffe.noTeams', { name })] : []),
    ...(stage.lastPlayedRound > 2 ? [warning('ffe.twoRounds', { name })] : []),
    ...(names.length > 0 ? [warning('ffe.unnumbered', { name, names })] : []),
  ];
}

export const ffeResults: FileFormat<Jumping> = {
  id: 'ffe-results',
  extension: '.txt',
  check: ({ stage }) => [
    ...(stage.settings.showNumber ? [] : [error('ffe.needsShowNumber')]),
    ...(classesOf(stage).length > 0 ? [] : [error('ffe.noResults')]),
    ...classesOf(stage).flatMap(classProblems),
    notice('ffe.unconfirmed'),
  ],
  write({ stage, now }) {
    const classes = classesOf(stage);
    const stamp = `${now.slice(0, 10).split('-').reverse().join('/')} ${now.slice(11, 19)}`;
    const lines = [
      `00${stamp}V024Agon`.padEnd(121),
      `01${zeros(stage.settings.showNumber, 9)}SO${zeros(classes.length, 2)}`,
      ...classes.flatMap(classLines),
    ];
    return encodeText(
      [...lines, `99${zeros(lines.length + 1, 5)}`, ''].join('\r\n'),
      'windows-1252',
    );
  },
};
