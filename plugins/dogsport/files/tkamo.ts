// The two spreadsheets for tkamo.ch. Their columns are settings, since no real file was at hand.

import { error, notice, toNumber, warning } from 'agon/sdk';
import type { FileFormat, Problem } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { rowOf } from '../ranking';
import { isClosed } from '../records';
import { dateText } from '../rules/figures';
import { isPlaceholder, dayOf, handlerName, runningOrder } from '../rules/teams';
import { earnsBadge, hasStarted, meanMark, verdictOf } from '../rules/verdict';
import type { FileColumn } from '../settings';

type Cell = string | number;

const classesOf = ({ eventStages }: Stage): Stage[] =>
  eventStages.filter(
    (own) => own.settings.discipline === 'obedience' && runningOrder(own).length > 0,
  );

function valuesOf(stage: Stage, team: Team): Partial<Record<string, Cell>> {
  const { eventNumber, judges } = stage.settings;
  const { state, points, text, sheet } = verdictOf(stage, team);
  const { licence, animal, clubNumber, chip, breed } = team.player.fields;
  const judge = (at: number): string => judges[at]?.card || judges[at]?.name;
  return {
    ...{ eventNumber, licence, animal, clubNumber, chip, breed },
    handler: handlerName(team),
    firstName: team.player.firstName,
    name: team.player.name,
    club: team.club,
    class: stage.competition.name,
    number: team.number ?? '',
    place: rowOf(stage, team)?.place ?? '',
    points: points === null ? '' : Number(toNumber(points)),
    grade: state === 'scored' ? text : '',
    badge: Number(earnsBadge(stage, team)),
    disqualified: Number(state === 'dis'),
    reason: sheet.reason,
    judge1: judge(0),
    judge2: judge(1),
    date: dateText(dayOf(stage), 'de'),
  };
}

function sheetOf(stage: Stage, columns: readonly FileColumn[], takes: typeof hasStarted): Cell[][] {
  const classes = classesOf(stage);
  const places = [
    ...Array(Math.max(0, ...classes.map((own) => own.settings.exercises.length))).keys(),
  ];
  const head = columns.flatMap(({ header, value }) =>
    value === 'exercises' ? places.map((at) => `${header}${at + 1}`) : header,
  );
  const rows = classes.flatMap((own) =>
    runningOrder(own)
      .filter((team) => !isPlaceholder(team) && takes(own, team))
      .map((team) => {
        const values = valuesOf(own, team);
        const marks = places.map((at) => {
          const { exercise = '' } = own.settings.exercises[at] ?? {};
          const mean = meanMark(verdictOf(own, team).sheet, own.settings, exercise);
          return mean === null ? '' : Number(toNumber(mean));
        });
        return columns.flatMap(({ value }) =>
          value === 'exercises' ? marks : (values[value] ?? ''),
        );
      }),
  );
  return [head, ...rows];
}

function doubts(stage: Stage): Problem[] {
  const teams = classesOf(stage).flatMap(runningOrder);
  const names = teams.filter(({ player }) => !player.fields.licence).map(({ name }) => name);
  return [
    teams.length === 0 ? error('tkamo.nobody') : notice('tkamo.unconfirmed'),
    ...(names.length > 0 ? [warning('tkamo.noLicence', { names })] : []),
  ];
}

export const licenceCheck: FileFormat<DogSport> = {
  id: 'tkamo-licences',
  extension: '.xlsx',
  check: ({ stage }) => doubts(stage),
  sheet: ({ stage }) => sheetOf(stage, stage.settings.licenceColumns, () => true),
};

export const resultFile: FileFormat<DogSport> = {
  id: 'tkamo-results',
  extension: '.xlsx',
  check({ stage }) {
    const names = classesOf(stage)
      .filter((own) => !isClosed(own) || !own.isComplete)
      .map(({ competition }) => competition.name);
    return [...(names.length > 0 ? [error('tkamo.open', { names })] : []), ...doubts(stage)];
  },
  sheet: ({ stage }) => sheetOf(stage, stage.settings.resultColumns, hasStarted),
};
