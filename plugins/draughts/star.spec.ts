import { documentHtml, importEvent, writeFormat } from 'agon/sdk/testing';
import draughts from '.';
import { idOf, onRound, play, t, tournament } from './events.fixture';
import { isStarred } from './fields';

const stars = (event, round = 1) => event.stage.round(round).games.map(isStarred);

/** Board 1 of round 1 is made by hand, and has an opening and a game record. */
function withManualBoard(preset = 'truncated-solkoff') {
  const ballot = { variant: 'russian', ballotTable: 'idf', ballotPerBoard: true };
  const event = tournament(8, ballot, preset);
  if (preset === 'round-robin') {
    event.draw();
    event.run('draughts.swapColours', { matchId: event.stage.round(1).games[0].id });
  } else {
    event.run('match.add', onRound(event, 1, 1, 2));
    event.draw({ rounds: [1] });
    const base64 = btoa('[Round "1"]\n[White "P1"]\n[Black "P2"]\n\n1. c3-d4 1-0');
    event.run('draughts.attachGames', { stageId: event.stage.id, base64 });
  }
  event.run('draughts.drawOpening', onRound(event, 1));
  play(event);
  return event;
}

const WITHOUT_BOARDS = ['participants', 'standings', 'sub-rankings', 'teams', 'board-results'];

it.each(draughts.documents.filter(({ id }) => !WITHOUT_BOARDS.includes(id)).map(({ id }) => id))(
  'shows the star and its footnote on %s',
  (document) => {
    const event = withManualBoard(document === 'grid' ? 'round-robin' : undefined);
    const body = documentHtml(__dirname, event, { document, round: 1 }).replace(
      /<style>[^]*?<\/style>/g,
      '',
    );
    expect(body).toMatch(/\d\*/);
    expect(body).toContain('* manual pairing by the arbiter');
  },
);

it.each(draughts.files.map(({ id }) => id))('writes the star into %s', (format) => {
  const text = Buffer.from(writeFormat(withManualBoard(), format)).toString();
  expect(text.match(/\* manual pairing by the arbiter/g)).toHaveLength(1);
  if (!format.startsWith('pdn')) expect(text.match(/[wb]\d?\*/g)).toHaveLength(2);
});

it.each(['cross-table', 'report', 'pdn'])('reads the star back from %s', (format) => {
  const copy = importEvent(draughts, writeFormat(withManualBoard(), format));
  expect(stars(copy).filter(Boolean)).toHaveLength(1);
});

it.each(draughts.screens.map((screen) => [screen.id, screen]))(
  'shows the star on the screen %s',
  (_, screen) => {
    const view = screen.view(withManualBoard().stage, t, { round: '1' });
    expect(JSON.stringify(view)).toMatch(/\d\*"/);
  },
);

it('keeps the star through a new result, a new number and an edit of its fields', () => {
  const event = withManualBoard();
  const matchId = event.stage.round(1).games[0].id;
  event.enter(matchId, '1-1');
  event.run('match.update', { matchId, number: 4, values: { starred: false } });
  expect(stars(event)).toEqual([false, false, false, true]);
});

it('stars both boards of a swap', () => {
  const event = tournament(6);
  event.draw();
  event.run('match.swap', onRound(event, 1, 4, 5));
  expect(stars(event)).toEqual([true, true, false]);
});

it('stars a board that was chosen by pairing only its two players', () => {
  const event = tournament(6);
  event.draw({ rounds: [1], entryIds: [idOf(event, 1), idOf(event, 2)] });
  event.draw({ rounds: [1] });
  expect(stars(event)).toEqual([true, false, false]);
  event.run('match.update', {
    matchId: event.stage.round(1).games[0].id,
    values: { starred: false },
  });
  expect(stars(event)[0]).toBe(true);
});
