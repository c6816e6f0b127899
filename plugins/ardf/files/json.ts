// ARDF JSON, as Radio-O-Manager, ARDFEvent and ROBis exchange it. The newer dialect is written.

import { encodeText, peekText } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Ardf } from '../fields';
import { durationText, isoMoment } from '../race/clock';
import { labelOf } from '../race/course';
import { categoryLists } from '../race/places';
import type { Placed } from '../race/places';
import { raceOf } from '../race/race';
import type { Race } from '../race/race';
import { readJson } from './read-json';

const TYPES = { fox: 'CONTROL', beacon: 'BEACON', spectator: 'SEPARATOR' };
const MARKS = { '': 'OK', '#': 'OK', '*': 'AP', '+': 'MP', '?': 'MP' };

const duration = (seconds: number): string =>
  durationText(seconds).replace("'", ':').padStart(5, '0');

function resultOf({ item: run, place }: Placed, { date }: Race): object | null {
  if (run.status === 'OUT') return null;
  const steps = run.route.map(({ control, code, at, mark }) => ({
    at,
    code: control ? labelOf(control) : String(code),
    control_type: TYPES[control?.kind ?? 'fox'],
    punch_status: MARKS[mark],
  }));
  const finish = { at: run.finish, code: 'F', control_type: 'FINISH', punch_status: 'OK' };
  let previous = run.start;
  const punches = [...steps, ...(run.finish === null ? [] : [finish])].map(({ at, ...punch }) => {
    const split = at === null || previous === null ? 0 : at - previous;
    previous = at ?? previous;
    return { ...punch, split_time: duration(split) };
  });
  const status = { NOF: 'NR', SPW: 'DNF' }[run.status as string] ?? run.status;
  return {
    start_time: run.start === null ? null : isoMoment(date, run.start),
    finish_time: run.finish === null ? null : isoMoment(date, run.finish),
    run_time: duration(run.time ?? 0),
    place: place ?? 0,
    punch_count: run.count,
    result_status: status === 'OK' && !run.competes ? 'UNF' : status,
    punches,
  };
}

function raceObject(name: string, race: Race, rows: readonly Placed[]): object {
  const { settings, date, beacon } = race;
  const zero = race.firstStart + settings.startDelay * 60;
  const isMen = (category: string): boolean => !/^[WD]/i.test(category);
  return {
    race_name: name,
    race_start: isoMoment(date, zero),
    race_type: settings.discipline.toUpperCase(),
    race_band: { 80: 'M80', 2: 'M2' }[settings.band] ?? 'COMBINED',
    race_level: { INT: 'INTERNATIONAL', OFF: 'NATIONAL' }[settings.level] ?? 'DISTRICT',
    race_time_limit: settings.limit,
    categories: settings.categories.map((category) => ({
      category_name: category.name,
      category_gender: isMen(category.name),
      category_time_limit: category.limit ?? null,
      category_control_points: [
        ...race.course(category.name).foxes,
        ...(beacon ? [beacon] : []),
      ].map(({ code, kind }) => ({
        si_code: code,
        control_type: TYPES[kind],
      })),
    })),
    aliases: settings.controls.map((control) => ({
      alias_si_code: control.code,
      alias_name: labelOf(control),
    })),
    competitors: rows.map((row) => {
      const { entrant, listed } = row.item;
      const { player, fields } = entrant;
      return {
        first_name: player.firstName,
        last_name: player.name,
        competitor_club: entrant.club,
        competitor_category: fields.category,
        competitor_index: player.fields.licence ?? null,
        competitor_gender: isMen(fields.category),
        birth_year: player.fields.birthYear ?? null,
        si_number: fields.card ?? null,
        si_rent: fields.loan,
        start_number: entrant.number,
        competitor_start_time: listed === null ? null : duration(listed - zero),
        result: resultOf(row, race),
      };
    }),
  };
}

export const ardfJson: FileFormat<Ardf> = {
  id: 'ardf-json',
  extension: '.ardfjs',
  detect: (bytes) => /"race_name"\s*:/.test(peekText(bytes, 1 << 20)),
  read: readJson,
  write({ stage }) {
    const rows = categoryLists(stage).flatMap((list) => list.rows);
    const race = raceObject(stage.competition.name || stage.event.name, raceOf(stage), rows);
    return encodeText(JSON.stringify({ event_name: stage.event.name, races: [race] }, null, 2));
  },
};
