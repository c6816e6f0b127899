// FjwW's race file (TLN) and its table of results.

import { encodeText, peekText, writeDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Ardf, Runner, Stage } from '../fields';
import { resultRows } from '../documents/results';
import { clockText, durationText } from '../race/clock';
import { categoryLists } from '../race/places';
import { isOutOfCompetition, isReserve, listStart, raceOf } from '../race/race';
import type { Control, Position, Settings } from '../settings';
import { readTln, ROUNDINGS, SEASON_MARKS, SPREADS } from './read-tln';

const COLUMNS = [
  '@GRP',
  'STNR',
  'KARTNR',
  'NAME, VORNAME',
  'CALL',
  'GEBURT',
  'STAT',
  'KAT',
  'START',
  'SET',
  'DOK',
];

/** `#` would begin a comment, and a leading `@` a key. */
const plain = (text: string): string => text.replace(/[#"\t\n]|^[@$]/g, ' ').trim();
const dayFirst = (date: string): string => date.split('-').reverse().map(Number).join('.');

function sources(settings: Settings): Record<string, string | number> {
  const rounding = Object.entries(ROUNDINGS).find(
    ([, seconds]) => seconds === settings.startRounding,
  )?.[0];
  const starts = { list: 0, punch: `127 ${rounding}`, override: 1127, firstFox: 255 };
  return {
    STZ_IN_DAT: starts[settings.startSource as keyof typeof starts] ?? settings.startFox,
    ZZ_IN_DAT: { punch: 0, lastFox: 256 }[settings.finishSource] ?? settings.finishFox,
  };
}

function keysOf(stage: Stage): string[] {
  const { settings, date, beacon, firstStart, end } = raceOf(stage);
  const { controls, startPoint, finishPoint, pauseFrom, pauseTo } = settings;
  const last = Math.max(0, ...controls.map(({ fox }) => fox));
  const byNumber = Array.from({ length: last }, (_, at) =>
    controls.find(({ fox }) => fox === at + 1),
  );
  const list = (value: (control: Control) => number | undefined): string =>
    controls.some(value)
      ? byNumber.map((control) => (control && value(control)) ?? 0).join(' ')
      : '';
  const point = (at: Position | undefined): string => `${at?.east ?? 0}:${at?.north ?? 0}`;
  const keys = {
    WETTB_TITL: plain(stage.event.name),
    WETTB_TYP: settings.level,
    VERANSTALTER: plain(stage.event.organiser),
    BAND: settings.band,
    DATUM: dayFirst(date),
    ERSTER_START: clockText(firstStart),
    LETZTE_ZIELZEIT: clockText(end),
    LIMITZEIT: settings.limit,
    ZIEL_LIMITZEIT: settings.closingTime ?? 0,
    START_VERZ: settings.startDelay,
    START_LOSEN: [
      settings.perCategory,
      SPREADS.indexOf(settings.spread),
      settings.interval,
      settings.slots ?? 0,
    ].join(),
    ZIELBAKE: beacon?.fox ?? 0,
    ZIEL_NR: last + 1,
    ...sources(settings),
    SI_NR_LISTE: list(({ code }) => code),
    SI_RES_NR_LISTE: list(({ reserve }) => reserve),
    FOX_SCORE_LISTE: list(({ value }) => value),
    PAUSE_BONUS: pauseFrom && pauseTo ? `${pauseFrom} - ${pauseTo}` : '',
    STANDORTE: startPoint ? [startPoint, ...byNumber, finishPoint].map(point).join('/') : '',
    STO_NAMEN: controls.some(({ label }) => label)
      ? byNumber.map((each) => `/${plain(each?.label ?? '')}`).join('')
      : '',
    OPTIONEN: { sprint: 'SptO', foxoring: 'FoxO' }[settings.discipline] ?? '',
  };
  return [
    ...Object.entries(keys).flatMap(([key, value]) => (value === '' ? [] : `@${key}: ${value}`)),
    ...settings.otherKeys,
    ...settings.categories.map(
      ({ name, title, foxes }) =>
        `@FOX_LISTE: "${plain(name)}"${title && `:"${plain(title)}"`} ${foxes}`,
    ),
  ];
}

function rowOf(stage: Stage, runner: Runner): string {
  const { fields, player } = runner;
  const cells = [
    fields.tag,
    runner.number,
    fields.card && `${fields.loan ? '*' : ''}${fields.card}`,
    `${player.name}, ${player.firstName}`,
    player.fields.callSign,
    player.fields.birthYear,
    (player.fields.master ? 'FM' : '') + (fields.seasonMark ? SEASON_MARKS[fields.seasonMark] : ''),
    isOutOfCompetition(runner) ? 'aK!' : fields.category,
    clockText(listStart(stage, runner)),
    fields.startWish,
    runner.club,
  ];
  return (isReserve(runner) ? '$' : '') + cells.map((cell) => plain(String(cell ?? ''))).join('\t');
}

export const tln: FileFormat<Ardf> = {
  id: 'tln',
  extension: '.tln',
  detect: (bytes) => /^\s*@BEGIN\s*(#.*)?$/m.test(peekText(bytes, 8192)),
  read: readTln,
  write({ stage }) {
    const header = stage.settings.headerLines.split('\n').slice(0, 8).map(plain);
    const rows = stage.entrants.map((runner) => rowOf(stage, runner));
    return encodeText(
      [...header, '@BEGIN', ...keysOf(stage), COLUMNS.join('\t'), ...rows, '@END', ''].join('\r\n'),
    );
  },
};

const RESULT_HEAD =
  'Dat Kat KatAlias Nam Vorn Clb Cal Geb Grp Bnd Pl Pl1 Laufz Fz StNr KartNr Set Stat Start Ziel Bonus RLLpkt DiplPkt';

export const resultTable: FileFormat<Ardf> = {
  id: 'results-csv',
  extension: '.csv',
  write({ stage }) {
    const { date, settings } = raceOf(stage);
    const rows = categoryLists(stage).flatMap(({ course: { category }, rows: placed }) =>
      resultRows(stage, placed).map(({ points, diploma }, at) => {
        const { item: run, place } = placed[at];
        const { player, fields, club, number } = run.entrant;
        const person = [
          player.name,
          player.firstName,
          club,
          player.fields.callSign,
          player.fields.birthYear,
          fields.tag,
        ];
        const result = [place, place && `${place}.`, durationText(run.time), run.count];
        const entry = [
          number,
          fields.card,
          fields.startWish,
          run.status === 'OK' ? '' : run.status,
        ];
        const times = [
          clockText(run.start),
          clockText(run.finish),
          run.bonus,
          Number(points),
          Number(diploma),
        ];
        const foxes = settings.controls.map((control) =>
          clockText(run.route.findLast((step) => step.control === control)?.at ?? null),
        );
        const head = [dayFirst(date), category.name, category.title];
        return [
          ...head,
          ...person,
          category.band ?? settings.band,
          ...result,
          ...entry,
          ...times,
          ...foxes,
        ].map((cell) => cell ?? '');
      }),
    );
    const foxes = settings.controls.map(({ fox, kind }) => (kind === 'beacon' ? 'B' : `F${fox}`));
    return encodeText(
      `\ufeff${writeDelimited([[...RESULT_HEAD.split(' '), ...foxes], ...rows], ';', '\r\n')}`,
    );
  },
};
