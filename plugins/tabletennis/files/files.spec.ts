import { elementsAt, readXml } from 'agon/sdk';
import {
  checkFormat,
  importEvent,
  playOut,
  problemKeys,
  refusalOf,
  writeFormat,
} from 'agon/sdk/testing';
import sport from '..';
import { eventOf, formulaOf, matchesIn, score, setFormula } from '../examples.fixture';

const bytes = (text) => new TextEncoder().encode(text);
const person = (name, licence, more = '') =>
  `<person lastname="${name}" firstname="Kim" licence-nr="${licence}" internal-nr="NU${licence}" birthyear="1990" sex="0" ttr="${2000 - licence}" ${more}/>`;
const player = (id, ...people) =>
  `<player id="${id}" type="${people.length > 1 ? 'double' : 'single'}">${people.join('')}</player>`;
const PEOPLE = ['Weiß', 'Roth', 'Blau', 'Grün'].map((name, at) => person(name, at + 1));
const PORTAL = `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE tournament SYSTEM "portal.dtd">
<tournament name="Cup &amp; Co" start-date="2030-06-01" end-date="2030-06-01" tournament-id="a%2Fb">
<competition age-group="Damen" type="Einzel"><players>${PEOPLE.map((one, at) => player(`PLAYER${at + 1}`, one)).join('')}</players></competition>
<competition age-group="Damen" type="Doppel"><players>${player('PLAYER5', PEOPLE[0], PEOPLE[1])}</players></competition>
</tournament>`;

describe('click-TT', () => {
  it('makes one person of a player in singles and doubles, also on a second import', () => {
    const event = importEvent(sport, bytes(PORTAL));
    event.import(sport.files[0].read(bytes(PORTAL)));
    const [pair] = event.stages.at(-1).entrants;
    expect([event.state.count('entries'), pair.name]).toEqual([5, 'WEISS / ROTH']);
    expect(pair.people).toEqual(event.stage.entrants.slice(0, 2).map((one) => one.player));
  });

  it('gets its file back with the played matches, and is told which are left out', () => {
    const event = importEvent(sport, bytes(PORTAL));
    event.add([{ name: 'Late', checkedIn: false }]);
    event.draw();
    const [first, second] = matchesIn(event.stage);
    event.enter(first.id, '9 7 -16 -6 -8');
    event.enter(second.id, 'A');
    const problems = checkFormat(event, 'click-tt');
    expect(problemKeys({ problems })).toEqual(['export.noPoints', 'export.noLicence']);
    const written = writeFormat(event, 'click-tt');
    expect(new TextDecoder().decode(written)).toContain(
      '<!DOCTYPE tournament SYSTEM "portal.dtd">',
    );
    const [singles, doubles] = elementsAt(readXml(written), 'competition');
    expect(elementsAt(singles, 'matches/match').map(({ attributes }) => attributes)).toMatchObject([
      {
        'player-a': 'PLAYER1',
        'player-b': 'PLAYER3',
        'sets-a': '2',
        'games-b': '56',
        'set-b-3': '18',
      },
    ]);
    expect(elementsAt(singles, 'players/player').at(-1).attributes.id).toBe('PLAYER6');
    expect(elementsAt(singles, 'players/player/person')[0].attributes.lastname).toBe('Weiß');
    expect(elementsAt(doubles, 'matches')).toEqual([]);
  });

  it('writes a retirement or a walkover as a score only when asked', () => {
    const event = importEvent(sport, bytes(PORTAL));
    event.draw();
    const [first, second] = matchesIn(event.stage);
    event.enter(first.id, '7 3-5 B ret');
    event.enter(second.id, 'A wo');
    const written = (unplayedAsScores) =>
      elementsAt(
        readXml(writeFormat(event, 'click-tt', { unplayedAsScores })),
        'competition/matches/match',
      ).map(({ attributes: a }) => `${a['sets-a']}-${a['sets-b']} ${a['games-a']}-${a['games-b']}`);
    expect(['none', 'stopped', 'all'].map(written)).toEqual([
      [],
      ['1-3 14-40'],
      ['1-3 14-40', '3-0 33-0'],
    ]);
  });

  const portalOf = (count) =>
    `<tournament name="Cup"><competition age-group="Damen" type="Einzel"><players>${Array.from(
      { length: count },
      (_, at) => player(`PLAYER${at}`, person(`P${at}`, at + 1)),
    ).join('')}</players></competition></tournament>`;

  it.each([
    [11, formulaOf({}, { thirdPlace: true })],
    [14, formulaOf({ poolCount: 3 }, { takes: 6 }, {})],
  ])('reads the matches of %i players back into their pools and brackets', (count, formula) => {
    const event = importEvent(sport, bytes(portalOf(count)));
    setFormula(event, formula);
    playOut(event);
    const written = writeFormat(event, 'click-tt');
    const places = ({ stages }) =>
      stages.map((stage) => matchesIn(stage).filter(({ result }) => result).length);
    const podium = (own) =>
      own
        .standings({ ranking: 'overall' })
        .rows.map(({ place, entrant }) => `${place} ${entrant.name}`)
        .sort();
    const reopened = importEvent(sport, written);
    expect(problemKeys(sport.files[0].read(written))).toEqual([]);
    expect(places(reopened)).toEqual(places(event));
    expect(podium(reopened)).toEqual(podium(event));
  });

  it('says how many matches fit no pool or knockout', () => {
    const event = importEvent(sport, bytes(portalOf(8)));
    setFormula(event, formulaOf({}, { kind: 'double' }));
    playOut(event);
    const [{ message }] = sport.files[0].read(writeFormat(event, 'click-tt')).problems;
    expect(message).toEqual({ key: 'file.matchesLeft', params: { name: 'Damen', count: 14 } });
  });

  it('names the line of a rating that is no number', () => {
    const refused = refusalOf(() => importEvent(sport, bytes(PORTAL.replace('"1999"', '"high"'))));
    expect(refused.problems[0].message).toEqual({
      key: 'file.notNumber',
      params: { line: 4, property: 'ttr', text: 'high' },
    });
  });

  it('is not written for a tournament that did not come from it', () => {
    const problems = checkFormat(eventOf(2, { exits: [{}] }), 'click-tt');
    expect(problemKeys({ problems })).toEqual(['export.noPortal']);
  });
});

describe('TTTM', () => {
  const java = (body) => bytes(`<java class="java.beans.XMLDecoder">${body}</java>`);
  const joueur = (name, rating) =>
    `<object class="tournoi.Joueur"><void property="nom"><string>${name}</string></void><void property="classement">${rating}</void></object>`;

  it('follows a reference to a shared object, and gives what is left out its default', () => {
    const rating =
      '<object class="tournoi.Classement" id="C0"><void property="oldClassement"><int>45</int></void></object>';
    const event = importEvent(
      sport,
      java(joueur('Un', rating) + joueur('Deux', '<object idref="C0"/>')),
    );
    const expected = { oldClass: '45', sex: 'M', licensed: false };
    expect(event.stage.entrants.map((one) => one.player.fields)).toMatchObject([
      expected,
      expected,
    ]);
  });

  it.each([
    ['<object class="other.Thing"/>', 'file.notTttm'],
    [joueur('Un', '<object idref="C9"/>'), 'file.noSuchObject'],
  ])('refuses %s', (body, key) => {
    expect(problemKeys(refusalOf(() => importEvent(sport, java(body))))).toEqual([key]);
  });
});

it('writes matches and rankings for a spreadsheet, without byes, and text stays text', () => {
  const event = eventOf(3, { exits: [{}] }, { valuesOf: (n) => ({ club: n === 2 ? '=1+1' : '' }) });
  score(event, 3, 2, '-7 9 -5 -5');
  score(event, 1, 2, 'A wo');
  const lines = (format) => Buffer.from(writeFormat(event, format)).toString().split('\r\n');
  expect(lines('matches-csv')).toEqual([
    expect.stringMatching(/^\ufeffevent;stage;round;time;table;licence A/),
    expect.stringContaining(";P3;;1998;;P2;'=1+1;1999;7-11 11-9 5-11 5-11;P2;played"),
    expect.stringMatching(/;P1;walkover$/),
    '',
  ]);
  expect(lines('rankings-csv')[1]).toBe('Test event;1;;P1;;2000');
});
