import { importEvent, newEvent, playOut, problemKeys, refusalOf } from 'agon/sdk/testing';
import { translatorFor, writeFormat } from 'agon/sdk/testing';
import { clubGroups, teams } from '../fields';
import go from '../index';

const FILE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Tournament SYSTEM "tournament.dtd">
<Tournament dataVersion="201" externalIPAddress="192.0.2.1" runningMode="SAL">
<Players>
<Player name="Bél-Air" firstName="Zoé" rank="2d" rating="2210" country="fr" club="A&amp;B" smmsCorrection="1" shirt="XL"/>
<Player name="Van Dal" firstName="Ivo" rank="3K" rating="1800" participating="101"/>
<Player name="Tor" firstName="Ada" rank="9K" rating="1200" registeringStatus="PRE"/>
</Players>
<Games>
<Game roundNumber="1" tableNumber="7" whitePlayer="BÉL-AIRZOÉ" blackPlayer="VanDalIvo" handicap="2" knownColor="false" result="RESULT_BOTHWIN_BYDEF" record="a.sgf"/>
</Games>
<ByePlayers><ByePlayer roundNumber="1" player="TORADA"/></ByePlayers>
<Teams><Team teamNumber="1" teamName="Stones"><Board boardNumber="1" player="TORADA"/></Team></Teams>
<ClubsGroups><ClubsGroup name="North"><Club name="A&amp;B"/><Club name="Lill"/></ClubsGroup></ClubsGroups>
<TournamentParameterSet>
<GeneralParameterSet name="Spring Cup" beginDate="2030-04-06" endDate="2030-04-07" numberOfRounds="3" komi="6.5" genMMBar="1d" mood="calm"/>
<PlacementParameterSet><PlacementCriteria><PlacementCriterion number="2" name="SOSM"/><PlacementCriterion number="1" name="MMS"/></PlacementCriteria></PlacementParameterSet>
<PublishParameterSet print="true"/>
</TournamentParameterSet>
</Tournament>`;

const open = (text = FILE, encoding = 'utf8') => importEvent(go, Buffer.from(text, encoding));
const exported = (event) => Buffer.from(writeFormat(event, 'opengotha')).toString();
const ratings = (text) => open(text).stage.entrants.map(({ player }) => player.fields.rating);

describe('reading', () => {
  it('takes players, games, byes, teams, club groups and settings', () => {
    const { stage } = open();
    const [zoe, ivo, ada] = stage.entrants;
    expect(zoe).toMatchObject({
      club: 'A&B',
      fields: { smmsCorrection: 1 },
      player: { fields: { rank: '2D', rating: 2210, country: 'FR' } },
    });
    expect([ivo.absentRounds, ada.checkedIn]).toEqual([[2], false]);
    expect(stage.round(1)).toMatchObject({
      games: [
        {
          number: 7,
          sides: [{ entries: [zoe.id] }, { entries: [ivo.id] }],
          fields: { handicap: 2, knownColor: false },
          result: { verdict: 'bothWin', byDefault: true },
        },
      ],
      byes: [{ sides: [{ entries: [ada.id] }] }],
    });
    expect(stage.records(teams)[0].fields.boards).toEqual([{ board: 1, player: ada.id }]);
    expect(stage.records(clubGroups)[0].fields).toEqual({ name: 'North', clubs: ['A&B', 'Lill'] });
    expect(stage.event).toMatchObject({
      name: 'Spring Cup',
      endDate: '2030-04-07',
      preset: 'mcmahon',
    });
    expect(stage.settings).toMatchObject({
      rounds: 3,
      komi: 6.5,
      genMMBar: '1D',
      criteria: ['MMS', 'SOSM'],
    });
  });

  it('fills missing settings as OpenGotha does, and pairs as 3.52', () => {
    expect(open().stage.settings).toMatchObject({
      genMMS2ValueBye: 0,
      genRoundDownNBWMMS: true,
      paiMaSeedSystem2: 'SPLITANDFOLD',
      paiSeRankThreshold: '4D',
      paiSeNbWinsThresholdActive: true,
      profile: '3.52',
    });
  });

  it('takes an old file: Latin-1, keys of A to Z, ratings on the French scale', () => {
    const old = FILE.replace('UTF-8', 'ISO-8859-1').replace('BÉL-AIRZOÉ', 'BELAIRZOE');
    expect(exported(open(old, 'latin1'))).toBe(exported(open()));
    const french = FILE.replace('rating="1200"', 'rating="-850"');
    expect(ratings(french.replace('"201"', '"200"'))[2]).toBe(1200);
    expect(ratings(french.replace('dataVersion="201"', ''))[2]).toBe(1200);
    expect(ratings(french.replace('dataVersion="201"', 'fullVersionNumber="3.51.02"'))[2]).toBe(
      -850,
    );
  });

  it('adds rounds rather than lose a game', () => {
    const { stage } = open(FILE.replace('<Game roundNumber="1"', '<Game roundNumber="4"'));
    expect([stage.settings.rounds, stage.round(4).games.length]).toEqual([4, 1]);
  });

  it('takes only the parts chosen', () => {
    const event = newEvent(go);
    event.import(go.files[0].read(Buffer.from(FILE)), { parts: ['entries', 'clubGroups'] });
    const { entrants, rounds, settings } = event.stage;
    expect([entrants.length, rounds.length, settings.komi]).toEqual([3, 0, 7.5]);
    expect(event.state.all('records').map(({ list }) => list)).toEqual(['clubGroups']);
  });

  it.each([
    ['VanDalIvo', 'NOBODY', 'Line 10: “NOBODY” is none of'],
    ['name="Tor" firstName="Ada"', 'name="Van" firstName="Dal Ivo"', 'fits more than one'],
    ['BOTHWIN_BYDEF', 'MAYBE', 'Line 10: “RESULT_MAYBE” is not'],
    ['rank="3K"', 'rank="33K"', 'Line 6: “33K” is not a rank'],
    ['rating="1800"', 'rating="high"', 'Line 6: rating: “high” is not a number'],
    ['handicap="2"', 'handicap="12"', 'Line 10: handicap may be at most 9'],
    ['<Game roundNumber="1"', '<Game roundNumber="0"', 'roundNumber must be at least 1'],
    ['"101"', '"1x1"', 'Line 6: participating'],
    ['"PRE"', '"SOON"', 'Line 7: registeringStatus'],
    ['country="fr"', 'country="France"', 'Line 5: Country'],
    ['komi="6.5"', 'komi="much"', 'Line 16: Komi'],
    ['"SOSM"', '"LUCK"', 'Line 17: “LUCK” is not a placement criterion'],
    ['1" player="TORADA"/></Bye', '1" player="VANDALIVO"/></Bye', 'Van Dal Ivo is already'],
    ['</TournamentParameterSet>\n</Tournament>', '', 'cut short'],
  ])('refuses %s changed to %s, and changes nothing', (sound, broken, sentence) => {
    const event = newEvent(go);
    const before = event.state.snapshot();
    const bytes = Buffer.from(FILE.replace(sound, broken));
    const { problems } = refusalOf(() => event.import(go.files[0].read(bytes)));
    expect(translatorFor(`${__dirname}/..`)(problems[0].message)).toContain(sentence);
    expect(event.state.snapshot()).toEqual(before);
  });
});

describe('writing', () => {
  it('gives back what it did not understand, except the address', () => {
    const text = exported(open());
    const unknown = [
      'shirt="XL"',
      'record="a.sgf"',
      'mood="calm"',
      'runningMode="SAL"',
      '<PublishParameterSet print="true"/>',
    ];
    for (const kept of [...unknown, 'dataVersion="201"']) expect(text).toContain(kept);
    expect(text).not.toContain('192.0.2.1');
    expect(exported(open(text))).toBe(text);
  });

  it.each(['mcmahon', 'swiss', 'categories'])(
    'keeps the settings and standings of %s',
    (preset) => {
      const settings = { profile: '3.51', roundDownWholeScore: true, shortName: '<"a" & b>' };
      const event = newEvent(go, { preset, settings, entries: 11 });
      playOut(event, 2);
      const entryIds = [event.stage.entrants[0].id];
      event.run('entry.update', { entryIds, values: { status: 'withdrawn' } });
      const again = open(exported(event));
      const table = (source) =>
        source.standings({ round: 5 }).rows.map((row) => [row.entrant.name, row.values]);
      expect(again.stage.settings).toMatchObject(event.stage.settings);
      expect(table(again)).toEqual(table(event));
    },
  );

  it.each([
    [[{ name: 'Abe' }], 'xml.noFirstName'],
    [
      [
        { name: 'Li', firstName: 'Nan' },
        { name: 'Lin', firstName: 'An' },
      ],
      'xml.sameKey',
    ],
  ])('asks for a change of %j', (players, key) => {
    const event = newEvent(go);
    event.add(players);
    expect(problemKeys(refusalOf(() => exported(event)))).toEqual([key]);
  });
});
