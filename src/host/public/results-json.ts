import { entryFieldsOf, entryValuesOf } from '../../kernel/entry-fields';
import { pickValues } from '../../kernel/fields/validate';
import { toNumber } from '../../kernel/ranking/exact';
import { displayFigure, standingsOf } from '../../kernel/ranking/standings';
import { publicDocuments } from './contents';
import type { Audience } from './contents';

/** For programs: the entries' public fields, and the main standings unless they are embargoed. */
export function resultsJson(audience: Audience, competitionIds: readonly number[]): object {
  const {
    installed: { sport },
    mirror: { state, embargoed },
    language,
  } = audience;
  const fields = entryFieldsOf(sport).filter((field) => field.public);
  const { name, date, endDate, place, organiser } = state.event;
  const competitions = competitionIds.map((competitionId) => {
    const { stage } = publicDocuments(audience, competitionId).at(-1)!;
    const standings = embargoed ? null : standingsOf(sport, state, stage.id);
    return {
      name: stage.competition.name,
      entries: stage.entrants.map((entrant) => ({
        id: entrant.id,
        ...pickValues(fields, entryValuesOf(entrant)),
      })),
      standings:
        standings?.rows.map(({ entrant, place: rank, within, values }) => ({
          entryId: entrant.id,
          place: rank,
          within,
          values: Object.fromEntries(standings.figures.map(({ id }) => [id, toNumber(values[id])])),
          texts: Object.fromEntries(
            standings.figures.map((figure) => [
              figure.id,
              displayFigure(figure, values[figure.id], language),
            ]),
          ),
        })) ?? null,
    };
  });
  return {
    event: { name, sport: sport.id, date, endDate, place, organiser },
    embargoed,
    competitions,
  };
}
