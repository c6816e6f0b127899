// The tags of one game, from what the event knows.

import { openingAt } from '../ballot/ballot';
import { isStarred } from '../fields';
import type { Score, Stage } from '../fields';
import { listedName, singleGames } from '../line-ups';
import type { Someone } from '../line-ups';
import { startOf } from '../lists';
import { outcomeOf } from '../points';
import { peopleAt } from './attached';
import type { Seating } from './attached';
import { GAME_TYPES, STAR_TAG } from './pdn';
import type { Tags } from './pdn';

function resultTag({ settings }: Stage, score: Score, white: number): string {
  const [own, other] = white === 0 ? [score.first, score.second] : [score.second, score.first];
  const outcome = outcomeOf(own, other, { ...settings, contest: 'game' });
  if (own + other === 0) return '0-0';
  const texts =
    settings.variant === 'international' ? ['2-0', '1-1', '0-2'] : ['1-0', '1/2-1/2', '0-1'];
  return texts[['win', 'draw', 'loss'].indexOf(outcome!)];
}

function personTags(colour: string, person: Someone | undefined): Tags {
  return {
    [`${colour}FmjdId`]: person?.fields.fmjdId,
    [`${colour}Rating`]: person?.fields.rating?.toString(),
    [`${colour}Title`]: person?.fields.title,
  };
}

/** `kept` are a record's own tags. They fill in what the event does not know. */
export function headersOf(stage: Stage, seating: Seating, kept: Tags = {}): Tags {
  const { board, part } = seating;
  const { event, settings } = stage;
  const [white, black] = peopleAt(stage, seating);
  const game = singleGames(stage, board).at(part);
  const day = startOf(stage, board.round)?.date ?? (event.endDate ? undefined : event.date);
  const tags: Tags = {
    Event: `${event.name} ${stage.competition.name}`.trim(),
    Site: event.place || (kept.Site ?? '?'),
    Date: kept.Date ?? day?.replaceAll('-', '.') ?? `${event.date.slice(0, 4)}.??.??`,
    Round: String(board.round),
    White: white ? listedName(white) : '?',
    Black: black ? listedName(black) : '?',
    Result: game?.score ? resultTag(stage, game.score, game.white) : (kept.Result ?? '*'),
    GameType: GAME_TYPES[settings.variant],
    Board: settings.contest === 'game' ? String(board.number) : `${board.number}.${part + 1}`,
    ...personTags('White', white),
    ...personTags('Black', black),
    FEN: kept.FEN ?? openingAt(stage, board)?.fen,
    [STAR_TAG]: isStarred(board) ? '* manual pairing by the arbiter' : undefined,
  };
  return { ...tags, ...kept, ...tags };
}
