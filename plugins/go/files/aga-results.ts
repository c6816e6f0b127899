// The American Go Association's results file.

import { entriesOf, notice, Str } from 'agon/sdk';
import type { EntryId, FileFormat } from 'agon/sdk';
import type { Game, Go, GoEntrant } from '../fields';
import { shownRank } from '../strength';
import { commonProblems, gamesWhere, playersWhere } from './export-checks';
import { EncodingOptions, fileOf, namesOf, oneLine, resultRows } from './result-table';

class Options extends EncodingOptions {
  @Str({ maxLength: 40 }) ruleSet = 'AGA';
}

const HIGHEST_ID = 99_999;

/** The file has no way to say anything but that White or Black won at the board. */
const isRated = ({ result }: Game): boolean =>
  !!result && !result.byDefault && (result.verdict === 'white' || result.verdict === 'black');

const memberNumber = ({ player }: GoEntrant): number | null =>
  /^\d{1,9}$/.test(player.fields.agaId) ? Number(player.fields.agaId) : null;

/** Whoever has no number, or somebody else's, gets an unused one from the top. */
function idsOf(entrants: readonly GoEntrant[]): Map<EntryId, number> {
  const used = new Set(entrants.map(memberNumber));
  const given = new Set<number>();
  let spare = HIGHEST_ID;
  return new Map(
    entrants.map((entrant) => {
      const own = memberNumber(entrant);
      while (used.has(spare) || given.has(spare)) spare--;
      const id = own === null || given.has(own) ? spare : own;
      given.add(id);
      return [entrant.id, id];
    }),
  );
}

function americanDate(iso: string): string {
  const [year, month, day] = iso.split('-').map(Number);
  return `${month}/${day}/${year}`;
}

export const agaResults: FileFormat<Go, Options> = {
  id: 'aga',
  extension: '.txt',
  options: Options,
  check({ stage, options }) {
    const ids = idsOf(resultRows(stage).map(({ entrant }) => entrant));
    return [
      ...commonProblems(stage, options),
      ...playersWhere(stage, 'export.noAgaId', (e) => ids.get(e.id) !== memberNumber(e)),
      ...gamesWhere(stage, 'export.leftOut', (game) => !isRated(game), notice),
    ];
  },
  write({ stage, options }) {
    const { event, settings } = stage;
    const entrants = resultRows(stage).map(({ entrant }) => entrant);
    const ids = idsOf(entrants);
    const players = entrants.map((entrant) => {
      const { name, firstName } = namesOf(entrant);
      const whole = [name.replaceAll(',', ''), firstName].filter(Boolean).join(', ');
      return [ids.get(entrant.id), oneLine(whole), shownRank(entrant.player.fields)].join('\t');
    });
    const games = stage.rounds
      .flatMap((round) => round.games)
      .filter(isRated)
      .map((game) => {
        const { handicap } = game.fields;
        return [
          ...entriesOf(game).map((id) => ids.get(id)),
          game.result?.verdict === 'white' ? 'W' : 'B',
          handicap > 1 ? handicap : 0,
          handicap > 0 ? 0 : Math.trunc(settings.komi),
        ].join('\t');
      });
    const lines = [
      `TOURNEY\t${oneLine([event.name, event.place].filter(Boolean).join(', '))}`,
      `\tstart=${americanDate(event.date)}`,
      `\tfinish=${americanDate(event.endDate ?? event.date)}`,
      `\trules=${oneLine(options.ruleSet)}`,
      ...['PLAYERS', ...players],
      ...['GAMES', ...games],
      'END',
    ];
    return fileOf(lines, options);
  },
};
