// The season's ranking over the days of this event, with each player's worst days dropped.

import { Int, rankSeries, SeriesRules, seriesTable } from 'agon/sdk';
import type { StageView, TableDocument } from 'agon/sdk';
import { PlayerFields } from '../fields';
import { MELEES } from '../settings';
import { playersRanking } from '../supermelee/ranking';
import type { Petanque } from '../types';

const daysOf = ({ eventStages }: StageView<Petanque>): StageView<Petanque>[] =>
  eventStages.filter(({ format }) => MELEES.includes(format));

class SeasonOptions {
  @Int({ min: 0, max: 100 }) droppedDays = 1;
}

export const seasonList: TableDocument<Petanque, SeasonOptions> = {
  id: 'season',
  scope: 'stage',
  options: SeasonOptions,
  formats: MELEES,
  offered: (stage) => daysOf(stage).length > 1,
  subject: ({ stage, t }) => t('season.days', { count: daysOf(stage).length }),
  tables({ stage, options, language, t }) {
    const days = daysOf(stage);
    const season = rankSeries(
      { fields: { player: PlayerFields } },
      days.map((day) => day.standings(playersRanking)),
      { ...new SeriesRules(), dropped: options.droppedDays },
    );
    const names = days.map(
      ({ competition }, at) => competition.name || t('season.day', { number: at + 1 }),
    );
    return [seriesTable(season, names, language, t)];
  },
};
