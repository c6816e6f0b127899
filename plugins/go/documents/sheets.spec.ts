import { documentHtml, documentTables, newEvent } from 'agon/sdk/testing';
import { FIVE_PLAYERS } from '../example-events.fixture';
import go from '../index';

const folder = `${__dirname}/..`;

function eventWith(settings = {}) {
  const event = newEvent(go);
  event.import({ ...FIVE_PLAYERS, settings: { ...FIVE_PLAYERS.settings, ...settings } });
  return event;
}

it('prints the standings by other criteria or of one category, and changes nothing', () => {
  const event = eventWith({ categoryLimits: ['1D'] });
  const names = (options) => {
    const [{ head, rows }] = documentTables(folder, event, { document: 'standings', options });
    return rows.map((row) => row[head.indexOf('Name')].slice(0, -2)).join(' ');
  };
  expect(names({ criteria: ['NBW', 'EXT'] })).toBe('Di Ed Abe Bo Cy');
  expect(names({ category: 2 })).toBe('Cy Di Ed');
  expect(names({})).toBe('Abe Bo Cy Di Ed');
});

it("fills in the organiser's welcome text, which stays text", () => {
  const event = eventWith({
    welcomeText: '<b>Hi</b> <Name>, <rank>: <participation> <constructor>',
  });
  const options = { player: event.stage.entrants[3].id };
  const html = documentHtml(folder, event, { document: 'welcome', options });
  expect(html).toContain('&lt;b&gt;Hi&lt;/b&gt; Di, 4K: 1, 3 &lt;constructor&gt;');
  expect(html).not.toContain('Abe X');
});

it('puts the settings in words, without those that do not apply', () => {
  const tables = documentTables(folder, eventWith(), { document: 'settings' });
  const rows = Object.fromEntries(tables.flatMap((table) => table.rows));
  expect(rows).toMatchObject({
    Bar: '1D',
    Overtime: 'Standard byo-yomi',
    'McMahon points for absence': '½',
  });
  expect(rows).not.toHaveProperty('Bonus (seconds)');
  expect(tables[0].notes).toEqual(['Adjusted time: 82.5 minutes. EGF class A.']);
});
