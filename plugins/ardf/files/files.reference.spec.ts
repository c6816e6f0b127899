import { elementsAt, readXml } from 'agon/sdk';
import { importEvent, newEvent, playOut, referenceFile, writeFormat } from 'agon/sdk/testing';
import ardf from '../index';
import { TestRace } from '../race.fixture';
import { clockText, durationText } from '../race/clock';
import { categoryLists, placeOf } from '../race/places';
import { raceOf } from '../race/race';
import { shortestIn } from '../race/routes';
import { runsOf } from '../race/runs';
import { routeText } from '../race/visits';
import { categoriesOf, controlsOf } from '../settings';
import { journal } from './punch-files';

const expected = JSON.parse(referenceFile('ardf/fjww/expected.json').toString());

function raceWith(file, cards, settings) {
  const race = new TestRace({ categories: categoriesOf({ M21: '' }), ...settings });
  for (const card of cards) race.enter(Number(card));
  race.event.import(journal.read(referenceFile('ardf/fjww', file)));
  return race;
}

it('ranks a real race from the backup of its read-out station', () => {
  const { results } = expected['readout-backup-2021.dat'];
  const { event } = raceWith(
    'readout-backup-2021.dat',
    results.map(({ card }) => card),
    {
      raceDate: '2021-04-17',
      windowBegin: '9:00',
      windowEnd: '16:00',
      startSource: 'punch',
      controls: controlsOf([51, 52, 53, 54, 55].map((code) => ({ code }))),
    },
  );
  expect(results).toMatchObject(
    categoryLists(event.stage)[0].rows.map(({ item: run, place }) => ({
      card: run.entrant.fields.card,
      start: clockText(run.start),
      finish: clockText(run.finish),
      seconds: run.time,
      foxes: run.count,
      order: routeText(run.route, true),
      place,
    })),
  );
  expect(event.stage.observations()).toHaveLength(6);
});

it('places the raw times of a journal', () => {
  const { cards } = expected['rll-2009.kor'];
  const { runs } = raceWith('rll-2009.kor', Object.keys(cards), {
    raceDate: '2009-07-11',
    windowBegin: '12:00',
  });
  const punches = ({ stamps }) =>
    stamps.map(({ code, role, at }) => ({
      code: role === 'finish' ? 128 : code - 30,
      time: clockText(at),
    }));
  const read = runs.filter(({ entrant }) => entrant.fields.card);
  expect(Object.fromEntries(read.map((run) => [run.entrant.fields.card, punches(run)]))).toEqual(
    cards,
  );
  // Its last two lines name bib 17 and give bib 14 a call sign.
  expect(runs.slice(read.length).map(({ entrant }) => entrant)).toMatchObject([
    { number: 17, name: expect.stringMatching(/^\p{L}+ \p{L}+$/u) },
    { number: 14, name: '#14', player: { fields: { callSign: expect.stringMatching(/^DL0/) } } },
  ]);
});

it('merges the backups of five foxes', () => {
  const { orderByCard } = expected['fox-backups-2020.dat'];
  const controls = controlsOf([11, 12, 13, 14, 15].map((fox) => ({ fox })));
  const { runs } = raceWith('fox-backups-2020.dat', Object.keys(orderByCard), {
    raceDate: '2020-10-17',
    controls,
  });
  expect(
    Object.fromEntries(
      runs.map(({ entrant, route }) => [
        entrant.fields.card,
        route.map(({ label }) => label).join('-'),
      ]),
    ),
  ).toEqual(orderByCard);
});

it('agrees with the results and route lengths of an archive', () => {
  const { optimalRouteMetres, runners } = expected['rll-2002-excerpt.eda'];
  const { stage } = importEvent(ardf, referenceFile('ardf/fjww/rll-2002-excerpt.eda'));
  const lengths = stage.settings.categories.map(({ name }) => [
    name,
    shortestIn(stage, raceOf(stage).course(name)).metres,
  ]);
  expect(Object.fromEntries(lengths)).toEqual(optimalRouteMetres);
  const result = (run) =>
    run.finish === null
      ? { status: 'no finish' }
      : {
          foxes: run.count,
          time: durationText(run.time),
          status: run.status,
          place: placeOf(stage, run) ?? undefined,
        };
  expect(runsOf(stage).map((run) => ({ bib: run.entrant.number, ...result(run) }))).toEqual(
    runners,
  );
  expect(stage.rounds[0].games.filter((game) => game.result)).toEqual([]);
});

it('reads a race from ROBis', () => {
  const { stage } = importEvent(ardf, referenceFile('ardf/ardf-json/robis-race.ardfjs'));
  expect([stage.settings.categories.length, stage.entrants.length, stage.settings.limit]).toEqual([
    6, 7, 100,
  ]);
  expect(
    runsOf(stage)
      .filter(({ finish }) => finish)
      .map((run) => [clockText(run.start), durationText(run.time), run.count, run.status]),
  ).toEqual([['17:24:57', "62'42", 5, 'MP']]);
});

it('reads the entry list of the IOF standard', () => {
  const { entrants } = importEvent(ardf, referenceFile('ardf/iof/EntryList1.xml')).stage;
  expect(entrants).toHaveLength(3);
  expect(entrants[0].fields).toMatchObject({ card: 794_021, category: 'Men Elite' });
});

it.each(['iof-starts', 'iof-results'])(
  'writes %s with the elements, order and counts of the IOF schema',
  (format) => {
    const schema = readXml(referenceFile('ardf/iof/IOF.xsd'));
    const named = (kind, name) =>
      elementsAt(schema, `xsd:${kind}`).find(({ attributes }) => attributes.name === name);
    const declared = (type) =>
      (type?.children ?? []).flatMap((child) => {
        if (child.name === 'xsd:element') return [child];
        return [
          ...declared(child.attributes.base && named('complexType', child.attributes.base)),
          ...declared(child),
        ];
      });
    const check = (element, declaration) => {
      const allowed = declared(named('complexType', declaration.attributes.type) ?? declaration);
      const ordered = allowed.flatMap((each) => {
        const { name, minOccurs = '1', maxOccurs = '1' } = each.attributes;
        const own = element.children.filter((child) => child.name === name);
        expect([
          name,
          own.length >= Number(minOccurs) && !(own.length > Number(maxOccurs)),
        ]).toEqual([name, true]);
        for (const child of own) check(child, each);
        return own;
      });
      expect(element.children.map(({ name }) => name)).toEqual(ordered.map(({ name }) => name));
    };
    const event = newEvent(ardf, { entries: 20 });
    playOut(event);
    const root = readXml(writeFormat(event, format));
    check(root, named('element', root.name));
  },
);
