// Where a card has been: who was entered with it, and what it punched, race by race.

import { Int } from 'agon/sdk';
import type { SeriesMethod } from 'agon/sdk';
import { columnsOf, dayText, NAME } from '../documents/columns';
import type { Row } from '../documents/columns';
import { CARD } from '../fields';
import type { Ardf } from '../fields';
import { raceOf } from '../race/race';
import { readingOf } from '../race/runs';
import { rawLegs } from '../views/readout';
import { raceName } from './races';

class SearchOptions {
  @Int({ ...CARD, optional: true, key: 'card' }) wantedCard?: number;
}

export const cardSearch: SeriesMethod<Ardf, SearchOptions> = {
  id: 'cardSearch',
  options: SearchOptions,
  tables({ parts, options: { wantedCard: card }, language, t }) {
    const rows = parts.flatMap(({ stage }): Row[] => {
      if (!card) return [];
      const holders = stage.entrants.filter(
        ({ fields, player }) => fields.card === card || player.fields.cards.includes(card),
      );
      const reads = stage
        .observations()
        .filter((read) => readingOf(read).card === card)
        .map((read) => ({
          source: t(`source.${readingOf(read).kind}`),
          punches: rawLegs(stage, read, t)
            .map(({ label, clock }) => `${label}\u00a0${clock}`)
            .join(' · '),
        }));
      const race = {
        race: `${dayText(raceOf(stage).date, language)} · ${raceName(stage)}`,
        name: holders.map(({ name }) => name).join(', ') || t('readout.unknown'),
      };
      if (reads.length === 0) return holders.length > 0 ? [race] : [];
      return reads.map((read, at) => (at === 0 ? { ...race, ...read } : read));
    });
    const columns = columnsOf(t, {
      race: { grow: 3 },
      name: NAME,
      source: {},
      punches: { grow: 6 },
    });
    const title = card ? `${t('head.card')} ${card}` : t('search.noCard');
    return [{ title, columns, rows: rows.length > 0 ? rows : [{ race: t('search.nothing') }] }];
  },
};
