import { checkFormat, problemKeys, writeFormat } from 'agon/sdk/testing';
import { play, printed, tournament } from '../events.fixture';

/** Teams P1 to P4 with the players a1, b1 and so on. Round 1 is P1-P3 and P4-P2. */
function league(...results) {
  const event = tournament(4, { boards: 2 }, 'team-swiss');
  for (const [team, { id: entryId }] of event.stage.entrants.entries())
    for (const name of 'ab')
      event.run('roster.put', { entryId, values: { name: name + (team + 1) } });
  play(event, ...results);
  return event;
}

it('ranks the players of each board by their points', () => {
  const [{ rows }] = printed(league('21', '20'), 'board-results');
  expect(rows.map((row) => row.join(' ').trim())).toEqual([
    ...['1 1 a1 P1 1 2', '1 1 a4 P4 1 2', '1 3 a2 P2 1 0', '1 3 a3 P3 1 0'],
    ...['2 1 b2 P2 1 2', '2 2 b1 P1 1 1', '2 2 b3 P3 1 1', '2 4 b4 P4 1 0'],
  ]);
});

it('reports a team tournament by its single games', () => {
  const report = Buffer.from(writeFormat(league('21', '2-0F 0-2'), 'report')).toString();
  expect(report.trim().split('\r\n').slice(-8)).toEqual([
    ...['1;;;a1;;;2/7w;2', '2;;;a4;;;2/6wF;2', '3;;;b2;;;2/8w;2', '4;;;b1;;;1/5b;1'],
    ...['5;;;b3;;;1/4w;1', '6;;;a2;;;0/2bF;0', '7;;;a3;;;0/1b;0', '8;;;b4;;;0/3b;0'],
  ]);
});

it('says that the report lacks a match of which only the total is known', () => {
  const faults = (...results) =>
    problemKeys({ problems: checkFormat(league(...results), 'report') });
  expect(faults('21', '3-1')).toContain('rated.totalsOnly');
  expect(faults('21', 'WF')).not.toContain('rated.totalsOnly');
});
