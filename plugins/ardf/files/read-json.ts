// ARDF JSON in both dialects: an event with races, or a bare race.

import { decodeText, notice, refuse, within } from 'agon/sdk';
import type { ImportedEvent } from 'agon/sdk';
import type { Ardf, Correction } from '../fields';
import { DAY } from '../race/clock';
import { labelOf } from '../race/course';
import { Category, Control } from '../settings';
import { definedOnly, readClock, readNumber, runnersInto, windowAround } from './imported-race';
import type { ImportedRunner } from './imported-race';

/** An object of the file. Any value may be missing, null or of another type. */
class Node {
  constructor(private readonly value: unknown) {}

  get(key: string): unknown {
    return typeof this.value === 'object' && this.value !== null
      ? (Reflect.get(this.value, key) ?? undefined)
      : undefined;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' || typeof value === 'number'
      ? String(value) || undefined
      : undefined;
  }

  number(key: string): number | undefined {
    return within(key, () => readNumber(this.text(key)));
  }

  list(key: string): Node[] {
    const value = this.get(key);
    return Array.isArray(value) ? value.map((item) => new Node(item)) : [];
  }

  /** `mmm:ss` */
  duration(key: string): number | undefined {
    const parts = this.text(key)
      ?.split(':')
      .map((part) => Math.abs(readNumber(part) ?? 0));
    const size = parts?.reduce((sum, part) => sum * 60 + part, 0);
    return size && this.text(key)?.startsWith('-') ? -size : size;
  }

  /** An ISO date and time, or the older `{ real_time }`. */
  moment(key: string, date: string): number | undefined {
    const text = this.text(key) ?? new Node(this.get(key)).text('real_time');
    const [, day = date, time = ''] =
      /^(?:(.{10})[T ])?(\d\d?:\d\d(?::\d\d)?)/.exec(text ?? '') ?? [];
    return text ? readClock(time || text) + (day > date ? DAY : 0) : undefined;
  }
}

const KINDS: Readonly<Partial<Record<string, Control['kind']>>> = {
  BEACON: 'beacon',
  SEPARATOR: 'spectator',
};
const VERDICTS: Readonly<Partial<Record<string, Correction['verdict']>>> = {
  DSQ: 'DSQ',
  DNS: 'DNS',
  DNF: 'SPW',
  MP: 'MP',
};

const punchesIn = (competitor: Node): Node[] =>
  new Node(competitor.get('result'))
    .list('punches')
    .filter((punch) => punch.text('control_type') !== 'FINISH');

class Controls {
  readonly all: Control[] = [];

  constructor(private readonly aliases: readonly Node[]) {}

  /** Found by code, or by alias where a punch gives only that. */
  of(point: Node): Control {
    const kind = KINDS[point.text('control_type') ?? ''] ?? 'fox';
    const name = point.text('code');
    const named = this.aliases
      .find((alias) => alias.text('alias_name') === name)
      ?.number('alias_si_code');
    const byLabel = this.all.find((control) => labelOf(control) === name)?.code;
    const code =
      point.number('si_code') ??
      named ??
      byLabel ??
      readNumber(name) ??
      refuse('read.number', { text: '' });
    const known = this.all.find(
      (control) => control.code === code && (name !== undefined || control.kind === kind),
    );
    if (known) return known;
    const alias = this.aliases
      .find((each) => each.number('alias_si_code') === code)
      ?.text('alias_name');
    const control = {
      ...new Control(),
      fox: this.all.length + 1,
      code,
      kind,
      label: (alias ?? name ?? String(code)).slice(0, 8),
    };
    this.all.push(control);
    return control;
  }
}

function runnerOf(
  competitor: Node,
  controls: Controls,
  date: string,
  zero: number,
): ImportedRunner {
  const result = new Node(competitor.get('result'));
  const [start, finish] = [result.moment('start_time', date), result.moment('finish_time', date)];
  const offset = competitor.duration('competitor_start_time');
  const listed = offset === undefined ? undefined : zero + offset;
  let at = start ?? listed ?? zero;
  const punches = punchesIn(competitor).map((punch) => {
    at = punch.moment('si_time', date) ?? at + (punch.duration('split_time') ?? 0);
    return { control: controls.of(punch), at };
  });
  const status = result.text('result_status') ?? '';
  const wish = competitor.number('start_preference');
  const values = {
    name: competitor.text('last_name'),
    firstName: competitor.text('first_name'),
    club: competitor.text('competitor_club'),
    category: competitor.text('competitor_category'),
    licence: competitor.text('competitor_index'),
    birthYear: competitor.number('birth_year'),
    card: competitor.number('si_number') || undefined,
    loan: competitor.get('si_rent') === true,
    number: competitor.number('start_number') || undefined,
    startWish: wish === undefined ? undefined : String(Math.max(1, wish)),
    unranked: status === 'UNF' || undefined,
  };
  const time = result.duration('run_time');
  const bonus = time && start !== undefined && finish !== undefined ? finish - start - time : 0;
  const foxes =
    punches.length === 0 ? (result.number('punch_count') ?? result.number('controls_num')) : 0;
  const ruling = {
    verdict: VERDICTS[status],
    bonus: bonus || undefined,
    foxes: foxes || undefined,
  };
  return { values, listed, start, finish, punches, ruling };
}

function parse(bytes: Uint8Array): Node {
  const { text } = decodeText(bytes);
  try {
    return new Node(JSON.parse(text));
  } catch (thrown) {
    return refuse('read.json', { cause: (thrown as Error).message });
  }
}

export function readJson(bytes: Uint8Array): ImportedEvent<Ardf> {
  const root = parse(bytes);
  const [race = root, ...others] = root.list('races');
  const date = (race.text('race_start') ?? refuse('read.date', { text: '' })).slice(0, 10);
  const zero = race.moment('race_start', date) ?? 0;
  const controls = new Controls(race.list('aliases'));
  const categories = race.list('categories').map((category) => {
    const own = category.list('category_control_points').map((point) => controls.of(point));
    const tokens = own
      .filter(({ kind }) => kind !== 'beacon')
      .map(({ fox, kind }) => (kind === 'spectator' ? `${fox}!` : fox));
    const [name = '', limit] = [
      category.text('category_name'),
      category.number('category_time_limit'),
    ];
    return { ...new Category(), name, limit, foxes: [...new Set(tokens)].join(' ') };
  });
  const runners = race
    .list('competitors')
    .map((competitor) =>
      within(competitor.text('last_name') ?? '?', () => runnerOf(competitor, controls, date, zero)),
    );
  const settings = {
    ...windowAround(zero),
    discipline:
      { SPRINT: 'sprint', FOXORING: 'foxoring' }[race.text('race_type') ?? ''] ?? 'classic',
    band: { M80: '80', M2: '2', COMBINED: '2+80' }[race.text('race_band') ?? ''],
    limit: race.number('race_time_limit'),
    startSource: 'override',
    controls: controls.all.length > 0 ? controls.all : undefined,
    categories,
  };
  const left = others.length + race.list('unmatched_results').length;
  return {
    details: definedOnly({ name: race.text('race_name'), date, place: race.text('race_location') }),
    settings: definedOnly(settings),
    ...runnersInto(runners),
    problems: left > 0 ? [notice('read.leftOut', { count: left })] : [],
  };
}
