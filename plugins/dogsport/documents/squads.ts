// The Rally squads' ranking, with each squad's members below it.

import { fraction, tick } from 'agon/sdk';
import type { DocumentTable, TableDocument } from 'agon/sdk';
import type { DogSport } from '../fields';
import { scoreText } from '../ranking';
import { minutesText, pointsText, timeText } from '../rules/figures';
import { hasAllTimes, MILLION, squadsOf } from '../rules/squads';
import { listName } from '../rules/teams';
import { columnsOf, isOf } from './tables';
import type { Context } from './tables';

export function squadTables(context: Pick<Context, 'stage' | 't' | 'language'>): DocumentTable[] {
  const { stage, language } = context;
  const { squadHundredths, squadTimeHundredths } = stage.settings;
  const squads = squadsOf(stage);
  const time = (value: number): string =>
    squadTimeHundredths ? timeText(value, language) : minutesText(value);
  const ranking = {
    columns: columnsOf(context, 'place squad teams counted time points'),
    rows: squads.map((squad) => ({
      place: squad.place ?? '–',
      squad: squad.name,
      teams: squad.members.length,
      counted: squad.members.filter(({ counted }) => counted).length,
      time: hasAllTimes(squad) ? time(squad.time) : '?',
      points: squadHundredths
        ? pointsText(fraction(squad.points, 100), language)
        : squad.points / 100,
    })),
  };
  const members = squads.map(({ name, place, members: all }) => ({
    title: place ? `${place}. ${name}` : name,
    columns: columnsOf(context, 'number name animal class points time grade weighted counted'),
    rows: all.map(({ team, stage: own, verdict, weighted, counted }) => ({
      number: team.number,
      name: listName(team),
      animal: team.player.fields.animal,
      class: own.competition.name,
      points: scoreText(own, verdict.points, language),
      time: verdict.time === null ? '' : time(verdict.time),
      grade: verdict.text,
      weighted: weighted === null ? '' : pointsText(fraction(weighted, MILLION), language),
      counted: tick(counted),
    })),
  }));
  return [ranking, ...members];
}

export const squadResult: TableDocument<DogSport> = {
  id: 'squads',
  scope: 'stage',
  offered: isOf('rally'),
  subject: () => '',
  tables: squadTables,
};
