import { DeviceBench, hallOf, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { boardText } from '../boards/layout';
import { newClass } from '../show.fixture';
import { subjectOf } from '../timing/signals';
import { alge } from './alge';
import { digitDisplay, textDisplay } from './displays';
import { outlookOf } from './outlook';
import { timerDriver } from './timer';

/** Number 12 is called at the time 0. */
function arena(settings = {}) {
  const show = newClass(settings, [
    { animal: 'A' },
    { animal: 'B' },
    { animal: 'Œillet ^cs 2^', name: 'Éloïse', number: 12 },
  ]);
  show.ride({ A: '60', B: '61' }).run('open', { hour: 0 });
  const { id: entryId } = show.event.stage.entrants[2];
  const press = (at, type, more = {}) =>
    show.event.run('observation.add', {
      device: 'console',
      key: `${at} ${type}`,
      subject: subjectOf(1, 0),
      data: { at, type, ...more },
    });
  press(0, 'call', {
    call: { stageId: show.event.stage.id, entryId, round: 1, countdown: 45, wiring: {} },
  });
  const bench = (driver, now, more = {}) => {
    const view = JSON.parse(
      JSON.stringify(
        outlookOf(hallOf(show.event.sport, show.event.state), translatorFor(`${__dirname}/..`)),
      ),
    );
    return new DeviceBench(driver, { now, outlooks: [{ eventId: 'show', view }], ...more });
  };
  const frames = (driver, now, ms = 100) => {
    const board = bench(driver, now - 100);
    board.wait(ms);
    return board.sent.map((bytes) => Buffer.from(bytes).toString('latin1'));
  };
  return { ...show, entryId, press, frames, bench };
}

it('shows countdown, running time and result on an ALGE board', () => {
  const { press, frames, run, entryId } = arena();
  press(0, 'countdown');
  expect(frames(digitDisplay, 7000)).toEqual([' 12.          38      \r']);
  press(10_000, 'hand');
  expect(frames(digitDisplay, 75_400)).toEqual([' 12.        1:05.4    \r']);
  press(78_000, 'times', { net: 6872 });
  run('ride', { entryIds: [entryId], round: 1, text: '68.72' });
  expect(frames(digitDisplay, 80_000)).toEqual([' 12C        1:08.72  3\r']);
  run('setUp', { values: { digitLayout: '68.72' } });
  expect(frames(digitDisplay, 80_000)).toEqual([' 12   C       68.72  3\r']);
});

it('sends a text board only the lines that change, with names as plain text', () => {
  const { press, frames, run } = arena();
  press(0, 'hand');
  press(1, 'knocked', { fence: '?', by: 1 });
  run('setUp', { values: { brightness: 3 } });
  expect(frames(textDisplay, 41_300, 200)).toEqual([
    '\x021312  OEillet  cs 2   \n\x0223Eloïse              \n\x02334               41.3\n',
    '\x02334               41.4\n',
  ]);
  expect(boardText('Straße Łódź 馬')).toBe('Strasse Lódz ?');
});

it('blanks a muted board once, and hides the running time of an optimum-time class', () => {
  const { press, frames, run } = arena({ scheme: 'optimum' });
  press(0, 'hand');
  expect(frames(digitDisplay, 41_300)).toEqual([`${' 12.'.padEnd(22)}\r`]);
  run('setUp', { values: { muted: true } });
  expect(frames(digitDisplay, 41_300, 10_000)).toEqual([`${' '.repeat(22)}\r`]);
});

it('shows the ranking in an own layout, and refuses a field that does not exist', () => {
  const { frames, run } = arena();
  const layout = { name: 'Own', ready: 'a\nb', list: '^cs 2^{rank}_{horse:2}{result}' };
  run('setUp', { values: { textLayout: 'Own', boardShows: 'ranking' }, layouts: [layout] });
  expect(frames(textDisplay, 1000)).toEqual(['\x0212^cs 2^1 A 0/60.00\n\x0222^cs 2^2 B 0/61.00\n']);
  expect(
    problemKeys(refusalOf(() => run('setUp', { layouts: [{ ...layout, list: '{pony}' }] }))),
  ).toEqual(['board.unknownField']);
});

it('lets a simulated horse cross the line that is armed, after the beams were tried', () => {
  const { press, bench } = arena();
  const crossed = () => {
    const timer = bench(timerDriver(alge), 5000, { simulator: 1 });
    timer.wait(3600);
    return timer.observed.slice(2, 3).map(({ data }) => data.usual);
  };
  expect(crossed()).toEqual([]);
  press(1, 'arm');
  expect(crossed()).toEqual(['start']);
  press(2, 'hand');
  press(3, 'arm');
  expect(crossed()).toEqual(['finish']);
});
