import { encodeText } from 'agon/sdk';
import {
  importEvent,
  newEvent,
  playOut,
  problemKeys,
  refusalOf,
  writeFormat,
} from 'agon/sdk/testing';
import { typedCells } from '../bout';
import { boutBetween, boutsOf, command, eventOf, fence, idOf, typeBout } from '../examples.fixture';
import fencing from '../index';
import { engardeRanking } from './engarde-ranking';
import { fieXml } from './fie-xml';
import { dayFrom } from './vocabulary';

const read = (text, encoding = 'utf-8') => importEvent(fencing, encodeText(text, encoding));
const textOf = (event, format) =>
  Buffer.from(writeFormat(event, format)).toString(format === 'fff' ? 'latin1' : 'utf8');
const entryFile = (fencers, rest = '') =>
  `<BaseCompetitionIndividuelle ID="61" Arme="E" Sexe="H" Categorie="J" Date="24.09.2030" TitreLong="Open"><Tireurs>${fencers}</Tireurs>${rest}</BaseCompetitionIndividuelle>`;

/** Every bout and every place, by name. */
function summary(event) {
  return {
    bouts: event.stages.map((stage) =>
      boutsOf(stage)
        .map((bout) =>
          bout.sides
            .map(
              ({ entries }, side) =>
                `${entries.map((id) => stage.entrant(id).name)} ${typedCells(bout, 0)[side]}`,
            )
            .sort()
            .join(),
        )
        .sort(),
    ),
    places: event
      .standings({ ranking: 'final' })
      .rows.map(({ place, entrant }) => `${place} ${entrant.name}`)
      .sort(),
  };
}

describe.each(['fie-xml', 'cotcot'])('a competition written as %s reads back', (format) => {
  const expectSame = (event) =>
    expect(summary(importEvent(fencing, writeFormat(event, format)))).toEqual(summary(event));

  it.each([
    ['classic', 23, { qualifiedPercent: 75 }],
    ['classic', 13, { placement: 'all' }],
    ['twoRounds', 20, { placement: 'third', qualifiedPercent: 90 }],
    ['teams', 7, {}],
    ['worldCup', 100, {}],
  ] as const)('%s with %i entries, half fenced and finished', (preset, entries, settings) => {
    for (const stopIn of [1, 2, Infinity]) {
      const event = newEvent(fencing, { preset, entries, settings });
      playOut(event, stopIn);
      expectSame(event);
    }
  });

  it('with withdrawals and exclusions at every point', () => {
    const event = eventOf(12, { poolSize: 12 });
    fence(event, 0);
    command(event, 'withdraw', 0, 1);
    command(event, 'exclude', 0, 2);
    event.run('entry.update', { entryIds: [idOf(event, 3)], values: { status: 'withdrawn' } });
    event.draw({ stageId: event.stages[1].id });
    event.run('fencing.stopBout', {
      matchId: boutBetween(event.stages[1], 11, 12).id,
      who: 'lower',
      upperHits: 1,
      lowerHits: 8,
    });
    command(event, 'exclude', 1, 5);
    command(event, 'withdraw', 1, 6);
    fence(event, 1);
    expectSame(event);
  });

  it('with a half-typed bout', () => {
    const event = eventOf(3);
    event.draw();
    typeBout(event, 1, 2, 'V', '3');
    typeBout(event, 3, 1, '4');
    expectSame(event);
  });
});

describe('an entry file', () => {
  const FENCER =
    '<Tireur ID="77"\tNom ="LÉ &amp; FILS" Prenom="Zoé" club="Nord" Licence="007" Lateralite="G" Classement="12" Dossard="4" Ligue=""/>';

  it('gives the properties and fencers, and gets its own numbers and attributes back', () => {
    const event = read(
      `<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE BaseCompetitionIndividuelle>${entryFile(FENCER)}`,
      'iso-8859-1',
    );
    expect(event.stage.settings).toMatchObject({ weapon: 'E', sex: 'M', category: 'M20' });
    expect(event.stage.entrants[0].player).toMatchObject({
      name: 'LÉ & FILS',
      club: 'Nord',
      fields: { licence: '007', hand: 'left', ranking: 12 },
    });
    expect(textOf(event, 'fie-xml')).toMatch(
      /<CompetitionIndividuelle [^>]*ID="61"[^>]*Categorie="J"[^]*<Tireur ID="77"[^>]* Dossard="4"/,
    );
  });

  it('can serve as a ranking only', () => {
    const event = newEvent(fencing);
    event.add([{ name: 'Other name', licence: '007' }, 'Unlisted']);
    event.import(fieXml.read(encodeText(entryFile(FENCER))), { asUpdate: true });
    expect(event.stage.entrants.map(({ player }) => player.fields.ranking)).toEqual([12, 13]);
  });

  it.each([
    [entryFile('<Tireur ID="1" Nom="A" Classement="first"/>'), 'file.notNumber'],
    [entryFile('<Tireur ID="1" Nom="A" DateNaissance="May"/>'), 'file.notDate'],
    [entryFile('').replace('Arme="E"', 'Arme="Q"'), 'file.weapon'],
    [
      entryFile('', '<Phases><TourDePoules><Tireur REF="9"/></TourDePoules></Phases>'),
      'file.unknownFencer',
    ],
  ])('is refused with the cause: %#', (text, key) => {
    expect(problemKeys(refusalOf(() => read(text)))).toEqual([key]);
  });
});

describe('FFF', () => {
  it('reads blanks, missing last fields, empty header lines and the licence X', () => {
    const event = read(
      '\r\n\r\nDURÉ, Léa, 05/11/1986, F, France; , , ; X, , Nord\r\n\r\nBO,Max,,H,FRA;,,;012,,Sud,7,32.46;\r\n',
      'iso-8859-1',
    );
    expect(event.stage.entrants.map(({ player }) => player)).toMatchObject([
      {
        name: 'DURÉ',
        firstName: 'Léa',
        club: 'Nord',
        fields: { licence: '', born: '1986-11-05', nation: 'France' },
      },
      { name: 'BO', fields: { licence: '012', sex: 'M', ranking: 7, points: 32.46 } },
    ]);
  });

  it('takes a short year for the latest such year before this one', () => {
    expect(['1/2/29', '1/2/30', '1-2-1'].map((text) => dayFrom(text, 2030))).toEqual([
      '2029-02-01',
      '1930-02-01',
      '2001-02-01',
    ]);
  });

  it('writes the final order without the excluded, and keeps separators out of names', () => {
    const valuesOf = (rank) =>
      rank === 1 ? { firstName: '', club: 'É;p,ée', born: '2001-02-03', sex: 'F' } : {};
    const event = eventOf(3, { category: 'S' }, { valuesOf });
    fence(event, 0);
    fence(event, 1);
    command(event, 'exclude', 1, 2);
    expect(textOf(event, 'fff').split('\r\n')).toEqual([
      'FFF;WIN;competition;;individuel',
      '01/06/2030;epee;X;S;Test event;Test event',
      'F1,,03/02/2001,F,,;,,;,,É p ée,1,,;1,t',
      'F3,,,,,;,,;,,,3,,;2,p',
      '',
    ]);
  });
});

it('applies an Engarde ranking whatever the case and accents, and lists those not found', () => {
  const event = newEvent(fencing);
  event.add([{ name: 'Dure', firstName: 'lea' }, 'Unlisted']);
  const text =
    'ENGARDE/CLASSEMENT/2\r\nGRILLES\r\nTIREURS\r\nDURÉ/Léa/FRA/NORD/22-7-0/*0/2*17.9/4\r\nBO/Max/FRA/SUD//*1/0*3/9\r\n';
  const imported = event.import(engardeRanking.read(encodeText(text, 'cp850')));
  expect(event.stage.entrants.map(({ player }) => player.fields.ranking)).toEqual([4, 10]);
  expect(problemKeys(imported)).toEqual(['import.unlisted']);
});

it('leaves out of the tableau whoever a BellePoule split took', () => {
  const event = eventOf(5);
  fence(event, 0);
  const saved = textOf(event, 'cotcot').replace('Nom="F2"', '$& Exporte="1"');
  const drawnFrom = (text) => {
    const opened = read(text);
    opened.draw({ stageId: opened.stages[1].id });
    return opened.stages[1].field.map(({ name }) => name).join();
  };
  expect(drawnFrom(saved)).toBe('F1,F2,F3,F4,F5');
  expect(drawnFrom(saved.replace('</TourDePoules>', '$&<PointDeScission/>'))).toBe('F1,F3,F4,F5');
});

describe('what stands between the pools and the tableau', () => {
  const fieldOf = (event, answers = undefined) => {
    event.draw({ stageId: event.stages[1].id }, answers);
    return event.stages[1].field.map(({ name }) => name).sort();
  };
  /** Two pools, 1 4 5 and 2 3 6, whose winners are level, and so are their seconds. */
  const twoPools = (settings, scoreOf = undefined) => {
    const event = eventOf(6, { poolCount: 2, ...settings });
    fence(event, 0, scoreOf);
    return event;
  };

  it.each([3, 4])('takes a barrage that dropped F%i', (loser) => {
    const saved = textOf(twoPools({ qualifiedCount: 3 }), 'cotcot');
    const listed = [1, 2, 3, 4].map((number) => {
      const [, id] = / ID="(\d+)"/.exec(
        saved.split('<').find((tag) => tag.includes(`Nom="F${number}"`)),
      );
      return `<Tireur REF="${id}" Statut="${number === loser ? 'N' : 'Q'}"/>`;
    });
    const opened = read(
      saved.replace('</TourDePoules>', `$&<Barrage>${listed.join('')}</Barrage>`),
    );
    expect(fieldOf(opened)).toEqual(['F1', 'F2', `F${7 - loser}`]);
  });

  it('holds the tableau back for a barrage that is not decided', () => {
    const saved = textOf(twoPools({ qualifiedCount: 3 }), 'cotcot');
    const opened = read(saved.replace('</TourDePoules>', '$&<Barrage/>'));
    expect(problemKeys(refusalOf(() => fieldOf(opened)))).toContain('stage.tieAtCut');
  });

  it('warns of a split until it is made', () => {
    const opened = read(textOf(twoPools({ splitFollows: true }), 'cotcot'));
    const unconfirmed = { confirm: false };
    expect(problemKeys(refusalOf(() => fieldOf(opened, unconfirmed)))).toContain('split.due');
    opened.run('fencing.split', { stageId: opened.stage.id, name: 'B', fromRank: 5 });
    expect(fieldOf(opened, unconfirmed)).toEqual(['F1', 'F2', 'F3', 'F4']);
  });

  it('qualifies by pool, and then by the ranking', () => {
    // The first pool is a circle of one victory each, so its best ranks behind the other's second.
    const circle = { '1-4': 'V-3', '4-5': 'V-4', '1-5': '4-V', '2-3': 'V-4' };
    const scoreOf = (a, b) => {
      const score = circle[[a, b].sort().join('-')] ?? 'V-0';
      return a < b ? score : score.split('-').reverse().join('-');
    };
    const reopened = (settings) => read(textOf(twoPools(settings, scoreOf), 'fie-xml'));
    expect(fieldOf(reopened({ qualifiedCount: 2 }))).toEqual(['F2', 'F3']);
    expect(fieldOf(reopened({ qualifiedPerPool: 1 }))).toEqual(['F1', 'F2']);
    expect(fieldOf(reopened({ qualifiedPerPool: 1, qualifiedCount: 1 }))).toEqual([
      'F1',
      'F2',
      'F3',
    ]);
  });
});
