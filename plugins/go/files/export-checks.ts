// What a rating body would send a file back for, found before it is written.

import { abridged, entriesOf, error, notice, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { classNotice, gamesAgainstClassA } from '../egf-class';
import type { Game, GoEntrant, GoStage } from '../fields';
import { knownRank } from '../strength';
import { asEncoded, namesOf } from './result-table';
import type { EncodingOptions } from './result-table';

function listing(key: string, items: readonly string[], problem = warning): Problem[] {
  const names = abridged(items);
  return items.length > 0 ? [problem(key, { count: items.length, names })] : [];
}

/** Names those of the file's players who have some fault. */
export function playersWhere(
  stage: GoStage,
  key: string,
  isFaulty: (entrant: GoEntrant) => boolean,
  problem = warning,
): Problem[] {
  const listed = stage.entrants.filter(({ id }) => stage.matchesOf(id).length > 0);
  const names = listed.filter(isFaulty).map(({ name }) => name);
  return listing(key, names, problem);
}

export function gamesWhere(
  stage: GoStage,
  key: string,
  isFaulty: (game: Game) => boolean,
  problem = warning,
): Problem[] {
  const games = stage.rounds.flatMap((round) => round.games).filter(isFaulty);
  const texts = games.map((game) => {
    const names = entriesOf(game).map((id) => stage.entrant(id).name);
    return `R${game.round} ${names.join(' – ')}`;
  });
  return listing(key, texts, problem);
}

export function commonProblems(stage: GoStage, { encoding }: EncodingOptions): Problem[] {
  if (stage.rounds.every(({ games }) => games.length === 0)) return [error('export.noGames')];
  const { event, entrants } = stage;
  const texts = [event.name, event.place].concat(
    entrants
      .filter(({ id }) => stage.matchesOf(id).length > 0)
      .flatMap(({ name, club }) => [name, club]),
  );
  const altered = [...new Set(texts)].flatMap((text) => {
    const written = asEncoded(text, encoding);
    return written === text.normalize('NFC') ? [] : `${text} → ${written}`;
  });
  return [
    ...gamesWhere(stage, 'export.noResult', ({ result }) => !result),
    ...playersWhere(stage, 'export.noRank', ({ player }) => knownRank(player.fields) === null),
    ...playersWhere(stage, 'export.noFirstName', (entrant) => !namesOf(entrant).firstName),
    ...playersWhere(stage, 'export.substituted', ({ members }) => members.length > 1),
    ...listing('export.characters', altered),
    ...(event.place ? [] : [notice('export.noPlace')]),
  ];
}

export function classProblems(stage: GoStage): Problem[] {
  const uneven = gamesAgainstClassA(stage);
  return [
    ...gamesWhere(stage, 'export.topHandicap', (game) => uneven.includes(game)),
    { ...classNotice(stage.settings), field: undefined },
  ];
}
