import { adjustedMinutes, egfClassOf } from './egf-class';
import { Settings } from './settings';

const canadian = { complementaryTimeSystem: 'CANBYOYOMI', nbMovesCanTime: 12, canByoYomiTime: 300 };
const fischer = { complementaryTimeSystem: 'FISCHER', fischerTime: 15 };
const suddenDeath = { complementaryTimeSystem: 'SUDDENDEATH' };

it.each([
  [{}, 82.5, 'A'],
  [{ ...canadian, basicTime: 75 }, 100, 'A'],
  [{ ...fischer, basicTime: 45 }, 75, 'A'],
  [{ ...canadian, basicTime: 55 }, 80, 'B'],
  [{ ...suddenDeath, basicTime: 30 }, 30, 'C'],
  [{ ...suddenDeath, basicTime: 29 }, 29, 'X'],
  [{ bInternet: true }, 82.5, 'D'],
  [{ ...suddenDeath, basicTime: 45, bInternet: true }, 45, 'X'],
  [{ egfClassA: [90, 60, 45] }, 82.5, 'B'],
])('%j is %d minutes and class %s', (given, minutes, name) => {
  const settings = { ...new Settings(), ...given };
  expect([adjustedMinutes(settings), egfClassOf(settings)]).toEqual([minutes, name]);
});
