// A PDN file as a tournament of its own: players, boards, results and the games.

import { error, fold, notice, onLine, splitName, warning } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, ImportedMatch, Problem } from 'agon/sdk';
import type { Draughts } from '../fields';
import { MAX_ROUNDS } from '../settings';
import { ownTags } from './attached';
import type { GameRecord } from './attached';
import { GAME_TYPES, readPdn, resultIn, roundOf, STAR_TAG } from './pdn';
import type { Tags } from './pdn';

function personIn(tags: Tags, colour: string): ImportedEntry<Draughts>['values'] {
  const values = {
    ...splitName(tags[colour] ?? ''),
    fmjdId: tags[`${colour}FmjdId`],
    title: tags[`${colour}Title`],
    rating: parseInt(tags[`${colour}Rating`] ?? ''),
    checkedIn: true,
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
}

function detailsIn({ Event: name, Site: place, Date: day = '' }: Tags): ImportedEvent['details'] {
  const date = /^\d{4}\.\d\d\.\d\d$/.test(day) ? day.replaceAll('.', '-') : undefined;
  const known = Object.entries({ name, place, date }).filter(([, text]) => text && text !== '?');
  return Object.fromEntries(known);
}

export function readPdnEvent(bytes: Uint8Array): ImportedEvent<Draughts> {
  const games = readPdn(bytes);
  const entries: ImportedEntry<Draughts>[] = [];
  const positions = new Map<string, number>();
  const seated = new Set<string>();
  const matches: ImportedMatch<Draughts>[] = [];
  const records: GameRecord[] = [];
  const problems: Problem[] = [notice('pdn.asEvent')];
  for (const game of games) {
    const { tags, moves, line } = game;
    const round = roundOf(game);
    if (
      !round ||
      round < 1 ||
      round > MAX_ROUNDS ||
      !fold(tags.White ?? '') ||
      !fold(tags.Black ?? '')
    ) {
      problems.push(onLine(line, error('pdn.incomplete')));
      continue;
    }
    const [first, second] = ['White', 'Black'].map((colour) => {
      const name = tags[colour]!;
      if (!positions.has(fold(name)))
        positions.set(fold(name), entries.push({ line, values: personIn(tags, colour) }) - 1);
      if (seated.has(`${round} ${fold(name)}`))
        problems.push(onLine(line, error('pdn.twice', { name, round })));
      seated.add(`${round} ${fold(name)}`);
      return positions.get(fold(name))!;
    });
    const result = resultIn(game, 'standard');
    if (!result && tags.Result && tags.Result !== '*')
      problems.push(onLine(line, warning('pdn.badResult', { text: tags.Result })));
    const fields = { starred: Boolean(tags[STAR_TAG]) };
    matches.push({ round, sides: [[first], [second]], result, fields });
    records.push({ round, first, second, part: 0, tags: ownTags(tags), moves });
  }
  const type = String(parseInt(games[0].tags.GameType ?? ''));
  const variant = (['russian', 'brazilian'] as const).find((id) => GAME_TYPES[id] === type);
  return {
    details: detailsIn(games[0].tags),
    settings: {
      rounds: matches.reduce((last, { round }) => Math.max(last, round), 1),
      variant: variant ?? 'international',
    },
    entries,
    matches,
    records: { games: records },
    problems: problems.slice(0, 20),
  };
}
