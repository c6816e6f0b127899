// The season list: points for each round played, over the events of the last months.

import { figureColumn, fraction, Int, nameColumn, placeBy, placeColumn, toNumber } from 'agon/sdk';
import type { SeriesMethod, TableColumn } from 'agon/sdk';
import { isoDay, oneTo, signed, sum } from 'agon/sdk/basics';
import type { Doko } from '../fields';
import { ownPointsIn } from './points';

/** The figures of the DDV's own list. */
class SeasonRules {
  @Int({ min: 1, max: 9999 }) minimumRounds = 36;
  @Int({ min: 1, max: 1200 }) months = 24;
}

/** The same day so many months before, which sorts rightly even where that month is too short for it. */
function monthsBefore(date: string, months: number): string {
  const [year, month, day] = date.split('-');
  const count = Number(year) * 12 + Number(month) - 1 - months;
  return isoDay(Math.floor(count / 12), (count % 12) + 1, day);
}

export const season: SeriesMethod<Doko, SeasonRules> = {
  id: 'average',
  options: SeasonRules,
  tables({ parts, people, options: { minimumRounds, months }, language, t }) {
    const played = parts.filter(({ standings }) => standings.round > 0);
    const newest = played
      .map(({ stage }) => stage.event.date)
      .sort()
      .at(-1);
    const start = newest ? monthsBefore(newest, months) : '';
    const totals = people.flatMap(({ name, club, rows }) => {
      const scores = parts.flatMap(({ stage, standings }, at) => {
        const row = rows[at];
        if (!row?.place || stage.event.date <= start) return [];
        return oneTo(standings.round).flatMap(
          (round) => ownPointsIn(stage, row.entrant, round) ?? [],
        );
      });
      const [total, rounds] = [sum(scores), scores.length];
      if (rounds === 0) return [];
      return {
        name,
        club,
        total,
        rounds,
        sums: [fraction(total, rounds)],
        short: rounds < minimumRounds,
      };
    });
    const digits = new Intl.NumberFormat(language, {
      minimumFractionDigits: 3,
      signDisplay: 'exceptZero',
    });
    const columns: TableColumn[] = [
      placeColumn(t),
      nameColumn(t),
      { id: 'club', label: t('field.club.label'), grow: 2 },
      figureColumn('rounds', t('field.rounds.label')),
      figureColumn('total', t('criterion.total.short')),
      figureColumn('average', t('column.average'), { strong: true }),
    ];
    const rows = placeBy([{}], totals).map(({ place, name, club, rounds, total, sums }) => ({
      place: place ?? '–',
      name,
      club,
      rounds,
      total: signed(total),
      average: digits.format(Number(toNumber(sums[0]))),
    }));
    return [{ columns, rows, notes: [t('season.note', { months, rounds: minimumRounds })] }];
  },
};
