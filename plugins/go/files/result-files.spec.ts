import { decodeText, encodeText, entriesOf } from 'agon/sdk';
import { checkFormat, importEvent, newEvent, problemKeys } from 'agon/sdk/testing';
import { refusalOf, translatorFor, writeFormat } from 'agon/sdk/testing';
import { example, FIVE_PLAYERS } from '../example-events.fixture';
import { keptApart, teams } from '../fields';
import go from '../index';
import { notation } from '../results';

function eventOf(imported = FIVE_PLAYERS) {
  const event = newEvent(go);
  event.import(imported);
  return event;
}

const written = (event, format, options) =>
  decodeText(writeFormat(event, format, options), 'iso-8859-15').text.split('\n');
const squeezed = (lines) =>
  lines.filter((l) => /^ +\d/.test(l)).map((l) => l.trim().replace(/ +/g, ' '));
const read = (...lines) => importEvent(go, encodeText(lines.join('\r\n'), 'iso-8859-15'));
const t = translatorFor(`${__dirname}/..`);
const complaint = (...lines) => t(refusalOf(() => read(...lines)).problems[0].message);

function gamesOf({ stage }) {
  return stage.rounds
    .flatMap(({ games, byes }) => [...games, ...byes])
    .map((game) => {
      const names = entriesOf(game).map((id) => stage.entrant(id).player.name);
      const rest = game.bye
        ? 'bye'
        : `${game.fields.handicap} ${game.result ? notation(game.result) : '?'}`;
      return `${game.round} ${names.join('-')} ${rest}`;
    });
}

describe('exports', () => {
  it('writes the worked example for the EGD, with the game by default unrated or kept', () => {
    expect(squeezed(written(eventOf(), 'h9'))).toEqual([
      '1 Abe X 3D XX xxxx 32 91 259.5 0 2+/w0 3+/b0 0-',
      '2 Bo X 1D XX xxxx 31.5 82.5 227 0 1-/b0 5+/w9 3=/w0',
      '3 Cy X 1K XX xxxx 29.5 93.5 257 0 4-/w2 1-/w0 2=/b0',
      '4 Di X 4K XX xxxx 28 83.5 262.5 0 3+/b2 0= 0+',
      '5 Ed X 25K XX xxxx 12 42.5 142.5 0 0+ 2-/b9 0+',
    ]);
    expect(squeezed(written(eventOf(), 'h9', { gamesByDefault: 'kept' }))[0]).toMatch(/4-!w2$/);
  });

  it('writes full cells and only players with a game, whatever the display shows', () => {
    const event = eventOf();
    event.add([{ name: 'Idle', rank: '9D' }]);
    event.run('settings.update', { values: { gameFormat: 'short', displayNPPlayers: true } });
    expect(written(event, 'tou')).toEqual(written(eventOf(), 'tou'));
  });

  it("keeps users' text within its field, and names what the encoding changes", () => {
    const event = eventOf();
    const values = { name: 'de Łuk;Žák', firstName: 'Ann 李', club: 'A B|C' };
    event.run('entry.update', { entryIds: [event.stage.entrants[0].id], values });
    event.run('event.update', { values: { name: 'Cup] KM[0' } });
    const lines = written(event, 'h9');
    expect(squeezed(lines)[0]).toMatch(/^1 de_Luk_Žák Ann_\? 3D XX A_B_ 32/);
    expect(lines).toContain('; EV[Cup) KM(0]');
    const keys = (options) => problemKeys({ problems: checkFormat(event, 'h9', options) });
    expect(keys()).toContain('export.characters');
    expect(keys({ encoding: 'utf-8' })).not.toContain('export.characters');
  });

  it('names missing results, countries and ids, and a handicap in the top group', () => {
    const event = eventOf(example(['A 5D', 'B 4D FR'], ['A-B 2']));
    expect(problemKeys({ problems: checkFormat(event, 'h9') })).toEqual([
      ...['export.noResult', 'export.noPlace', 'export.noCountry', 'export.noPin'],
      ...['export.noHost', 'export.topHandicap', 'time.class'],
    ]);
    expect(problemKeys(refusalOf(() => writeFormat(newEvent(go), 'tou')))).toEqual([
      'export.noGames',
    ]);
  });

  it('gives the AGA spare ids, and only the games won at the board', () => {
    const event = eventOf();
    event.run('entry.update', {
      entryIds: [event.stage.entrants[1].id],
      values: { agaId: '99999' },
    });
    const lines = written(event, 'aga');
    expect(
      lines.slice(lines.indexOf('GAMES') + 1, -2).map((line) => line.split('\t').join(' ')),
    ).toEqual(['99998 99999 W 0 7', '99997 99996 B 2 0', '99997 99998 B 0 7', '99999 99995 W 9 0']);
    expect(problemKeys({ problems: checkFormat(event, 'aga') })).toContain('export.leftOut');
  });
});

describe("OpenGotha's file", () => {
  const copy = (event, options) => importEvent(go, writeFormat(event, 'opengotha', options));

  it('keeps some rounds, renumbered and without the idle, or in their places', () => {
    const second = copy(eventOf(), { keptRounds: [2], dropIdle: true });
    expect(gamesOf(second)).toEqual(['1 Cy-Abe 0 0-1', '1 Bo-Ed 9 1-0']);
    expect([second.stage.entrants.length, second.stage.settings.rounds]).toEqual([4, 1]);
    const later = copy(eventOf(), { keptRounds: [3, 2] });
    expect(later.stage.entrants.map(({ absentRounds }) => absentRounds.join())).toEqual([
      '',
      '',
      '',
      '1',
      '',
    ]);
    const inPlace = copy(eventOf(), { keptRounds: [2], renumberRounds: false });
    expect(gamesOf(inPlace)).toEqual(['2 Cy-Abe 0 0-1', '2 Bo-Ed 9 1-0']);
  });

  it('carries pairs to keep apart, line-ups and the settings that OpenGotha lacks', () => {
    const boards = [{ round: 2, board: 1, player: 0 }];
    const event = eventOf({
      ...FIVE_PLAYERS,
      settings: {
        withTeams: true,
        teamSize: 2,
        welcomeText: 'Hi <name>\n\n& "bye"',
        egfClassB: [1, 2, 3],
      },
      records: {
        keptApart: [{ first: 0, second: 4, wish: 'unwanted' }],
        teams: [{ number: 1, boards }],
      },
    });
    const contents = ({ stage }) => {
      const { kept, shortName, ...settings } = stage.settings;
      const [{ first, second, wish }] = stage.records(keptApart).map(({ fields }) => fields);
      const [{ player, ...board }] = stage.records(teams)[0].fields.boards;
      return [settings, wish, board, [first, second, player].map((id) => stage.entrant(id).name)];
    };
    expect(contents(copy(event))).toEqual(contents(event));
    expect(copy(event, { keptRounds: [2] }).stage.records(teams)[0].fields.boards[0].round).toBe(1);
  });
});

describe('imports', () => {
  it('reads a table by tokens, and tells a score of 1= from a cell', () => {
    const event = read(
      '; EV[Loose] ',
      '; HA[h2]',
      '1 Müller_Lee Ann 2d de B    1=  2+/w  3=    0+ |12345678',
      '  Roy Bo        5  FR Lyon 0=  1-/b5 0=0   3-!',
      '3 Sen Cy        2P XX xxxx 1=  0-    1=    2+!  ; late',
    );
    expect(gamesOf(event)).toEqual([
      '1 Müller Lee-Roy 5 1-0',
      '2 Sen-Müller Lee 3 ½-½',
      '3 Sen-Roy 7 1-0!',
      '3 Müller Lee bye',
    ]);
    const [first, second, third] = event.stage.entrants;
    expect(first.player.fields).toMatchObject({ country: 'DE', egfPin: '12345678', rank: '2D' });
    expect([second.player.fields.rank, second.absentRounds]).toEqual(['5K', [2]]);
    expect([third.club, third.player.fields.country, third.player.fields.grade]).toEqual([
      '',
      '',
      '2P',
    ]);
  });

  const SOUND = [
    '1 A X 1k FR c 2 2+/w0 3+/b0',
    '2 B X 1k FR c 0 1-/b0 0-',
    '3 C X 1k FR c 0 0- 1-/w0',
  ];

  it.each([
    ['2 B X 1k FR c 0 1=/b0 0-', /Line 1.*“2\+\/w0” does not agree with “1=\/b0”/],
    ['2 B X 1k FR c 0 1-/w0 0-', /does not agree/],
    ['2 B X 1k FR c 0 1-/b2 0-', /does not agree/],
    ['2 B X 1k FR c 0 1-/b0 9+', /Line 2.*row 9/],
    ['2 B X 1k FR c 0 1-/b0 x', /Line 2.*“x” is not a game/],
    ['2 B X 1k FR c 0 1-/b0', /Line 2.*one cell for each of the 2 rounds/],
    ['2 B X 1k FR c 0 1-/b0 0- 0-', /Line 2.*one cell for each of the 2 rounds/],
    ['2 B X FR c 1 1-/b0 0-', /Line 2.*name and a rank/],
  ])('refuses the row %s with its cause', (row, cause) => {
    expect(complaint(...SOUND.with(1, row))).toMatch(cause);
  });

  it('reads a wall list with tabs, a header and an empty club', () => {
    const event = read(
      'Pl.\tName\tStr\tCo.\tCl.\tMMS\t1',
      '1\tRoy Bo Li\t3k\tFR\t\t1½\t2+/b0',
      '\tvan Dyk, Cy\t3k\tNL\tGo Club\t1\t1-/w0',
    );
    expect(gamesOf(event)).toEqual(['1 van Dyk-Roy 0 0-1']);
    expect(event.stage.entrants.map(({ name, club }) => `${name}/${club}`)).toEqual([
      'Roy Bo Li/',
      'van Dyk Cy/Go Club',
    ]);
  });

  it('reads quotes, wide letters and no-break spaces as plain ones', () => {
    const { stage } = importEvent(go, encodeText('"Le\u00a0Roy"|"Zoé"|５ｋ|Lyon|ＦＲ|1580.0|"f"'));
    const [{ name, player }] = stage.entrants;
    expect({ name, ...player.fields }).toMatchObject({
      name: 'Le Roy Zoé',
      rank: '5K',
      country: 'FR',
      rating: 1580,
    });
  });

  it('reads players separated by bars', () => {
    const { stage } = read('; list', 'Roy|Zoé|5|Lyon Go|FRA|1580|p ; late', 'Sen|Cy|2d||F||F');
    expect(
      stage.entrants.map(({ name, club, checkedIn, player: { fields: f } }) =>
        [name, f.rank, club, f.country, f.rating, checkedIn].join(),
      ),
    ).toEqual(['Roy Zoé,5K,Lyon,FR,1580,false', 'Sen Cy,2D,,,2200,true']);
    expect(complaint('Roy|Zoé|5|c|FR|1|p', 'Sen|Cy|2d|c')).toMatch(/Line 2.*4 fields instead of 7/);
  });
});

describe('rating lists', () => {
  function list(...lines) {
    const bytes = encodeText(lines.join('\r\n'), 'iso-8859-15');
    return go.lists.find((format) => format.detect(bytes))?.read(bytes);
  }
  const EGF_ROW =
    ' 10000001  Le_Roy Zoé                            FR  69Ly    1p   --   2700     1  T140814A';

  it('converts each federation to the EGF scale', () => {
    expect(list('(2 Feb 2018)', EGF_ROW)).toMatchObject({
      asOf: '2018-02-02',
      rows: [{ name: 'Le Roy', firstName: 'Zoé', club: '69Ly', grade: '1P', rating: 2700 }],
    });
    expect(
      list('ROY Zoé                               -9999 L 0123456 69Ly FR').rows,
    ).toMatchObject([
      { rating: -900, ffgLicence: '0123456', ffgLicenceStatus: 'L', country: 'FR' },
    ]);
    const { rows } = list(
      'Roy, Al B\t12\tFull\t-2.00\t7/2/2008\tLIGC',
      'Sen, Cy\t13\tForgn\t\t1/1/2000\t',
    );
    expect(rows.map(({ firstName, rating, country }) => [firstName, rating, country])).toEqual([
      ['Al B', 1950, 'US'],
      ['Cy', -700, undefined],
    ]);
  });

  it('names a damaged line, refuses a list cut short, and takes no error page for one', () => {
    expect(problemKeys(list(EGF_ROW, ' 10000002  Broken'))).toEqual(['cells.skipped']);
    expect(problemKeys(refusalOf(() => list('<pre>', EGF_ROW)))).toEqual(['list.cutShort']);
    expect(list('<html><h1>404 Not Found</h1></html>')).toBeUndefined();
  });
});
