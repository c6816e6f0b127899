// JAuswertung's files: a meet (.wk), a rule set (.rwe, .rwm) or a penalty catalogue (.def).
// Each is a ZIP that holds `data.xml`.

import { encodeText, isoDay, readXml, refuse, unzipFile } from 'agon/sdk';
import type { FileFormat, ImportedEntry, ImportedEvent, ImportedMatch } from 'agon/sdk';
import type { Admission, Lifesaving, Start, SwimResult } from '../fields';
import { roundFor } from '../heats/format';
import type { AgeGroup, Sex } from '../rules/rule-set';
import { clockText } from '../rules/time';
import type { Settings } from '../settings';
import { sexIn } from './cells';
import { listsOf } from './jauswertung-lists';
import { Node } from './object-tree';
import { catalogueOf, firstSexOf, penaltyOf, rulesOf, SORTINGS } from './rule-files';

type Imported = ImportedEvent<Lifesaving>;

const ADMISSIONS = new Map<string, Admission>([
  ['GESETZT', 'seeded'],
  ['DIREKT', 'direct'],
  ['QUALIFIZIERT', 'qualified'],
  ['NACHRUECKER', 'reserve'],
  ['NICHT_QUALIFIZIERT', 'out'],
  ['GESPERRT', 'barred'],
]);

const birthYearOf = (year: number): number | undefined => (year >= 1900 ? year : undefined);

function chosenOf(node: Node, { choice, disciplines }: AgeGroup): number[] {
  const ticks = node.list('disciplineChoice');
  return [...disciplines.keys()].filter((at) => !choice || ticks[at]?.text === 'true');
}

function entryOf(node: Node, group: AgeGroup, firstSex: Sex): ImportedEntry<Lifesaving> {
  const club = node.field('gliederung');
  const people = node.list('mitglieder2').filter((member) => member.field('Nachname'));
  const entered = chosenOf(node, group).map((at) => {
    const lineup = (node.list('starter')[at]?.items ?? []).map(({ text }) => Number(text));
    const isLineup =
      lineup.length > 0 &&
      new Set(lineup).size === lineup.length &&
      lineup.every((member) => people[member - 1]);
    return {
      discipline: group.disciplines[at].name,
      time: node.numbers('meldezeiten')[at] || undefined,
      ...(isLineup && { lineup }),
    };
  });
  const [entryPoints, entryPointsB] = node
    .numbers('meldepunkte')
    .map((points) => points || undefined);
  return {
    values: {
      number: node.number('startnummer') || undefined,
      name: node.field('nachname') || node.field('name'),
      firstName: node.field('vorname'),
      club,
      sex: node.flag('maennlich') ? 'male' : firstSex,
      birthYear: birthYearOf(node.number('jahrgang')),
      ageGroup: group.name,
      region: node.field('qualifikationsebene'),
      unranked: node.flag('ausserkonkurrenz'),
      checkedIn: true,
      remark: node.field('bemerkung').slice(0, 200),
      admission: ADMISSIONS.get(node.field('quali')) ?? 'open',
      proven: node.list('meldungMitProtokoll')[0]?.text === 'true',
      idCheck: node.field('startunterlagen') === 'PRUEFEN',
      dopingCheck: node.flag('dopingkontrolle'),
      entryPoints,
      entryPointsB,
      entered,
    },
    roster: people.map((member) => ({
      name: member.field('Nachname'),
      firstName: member.field('Vorname'),
      club,
      sex: sexIn(member.field('geschlecht')),
      birthYear: birthYearOf(member.number('Jahrgang')),
    })),
  };
}

type Places = Map<Node, Map<string, Pick<Start, 'heat' | 'lane'>>>;

/** For each entry, its places by `<discipline>-<round>`. */
function placesIn(root: Node): Places {
  const places: Places = new Map();
  const put = (who: Node, swim: string, heat: number, at: number): void => {
    if (who.name !== 'null')
      places.set(who, (places.get(who) ?? new Map()).set(swim, { heat, lane: at + 1 }));
  };
  const codeOf = (heat: Node): number =>
    100 * heat.number('laufnummer') + heat.number('laufbuchstabe');
  const heats = root.list('laufliste/laufliste');
  for (const heat of heats)
    heat
      .list('laufteilies')
      .forEach((who, at) => put(who, `${heat.numbers('diszes')[at]}-0`, codeOf(heat), at));
  // With rounds, each counts its heats from 1, so they are numbered on in the order of the rounds.
  let next = Math.max(0, ...heats.map((heat) => heat.number('laufnummer')));
  const rounds = [...root.map('lauflisteow/disziplinen').values()].sort(
    (a, b) =>
      a.number('round') - b.number('round') || a.number('disziplin') - b.number('disziplin'),
  );
  for (const round of rounds) {
    for (const heat of round.list('laeufe')) {
      next++;
      heat
        .list('schwimmer')
        .forEach((who, at) =>
          put(who, `${round.number('disziplin')}-${round.number('round')}`, 100 * next, at),
        );
    }
  }
  return places;
}

function resultOf(time: number, penalties: readonly Node[]): SwimResult | null {
  return time > 0 || penalties.length > 0 ? { time, penalties: penalties.map(penaltyOf) } : null;
}

function swimsOf(
  node: Node,
  position: number,
  groups: readonly AgeGroup[],
  places: Places,
): ImportedMatch<Lifesaving>[] {
  const group = groups[node.number('aknummer')];
  const typed = new Map(
    [...node.map('eingaben')].map(([key, value]) => [key.split('-').slice(2).join('-'), value]),
  );
  return chosenOf(node, group).flatMap((at) => {
    const { name: discipline, advance } = group.disciplines[at];
    return [0, ...advance.map((_, round) => round + 1)].flatMap((phase) => {
      const [place, own] = [places.get(node)?.get(`${at}-${phase}`), typed.get(`${at}-${phase}`)];
      const first =
        phase === 0
          ? resultOf(node.numbers('zeiten')[at] ?? 0, node.list('strafen')[at]?.items ?? [])
          : null;
      const result = (own && resultOf(own.number('zeit'), own.list('strafen'))) ?? first;
      if (phase > 0 && !place && !result) return [];
      return {
        round: roundFor(groups, group.name, discipline, phase),
        sides: [[position]],
        fields: { discipline, phase, ...place },
        result,
      };
    });
  });
}

function detailsOf(root: Node): { details: Imported['details']; settings: Partial<Settings> } {
  const properties = root.map('properties');
  const text = (name: string): string => properties.get(name)?.text ?? '';
  const isOn = (name: string): boolean => text(name) === 'true';
  const days = /^(\d\d?)\.(?:.*?(\d\d?)\.)? ?(\d\d?|\p{L}+)\.? ?(\d{4})$/u.exec(text('Date'));
  const month =
    days &&
    (Number(days[3]) ||
      'jan feb mär apr mai jun jul aug sep okt nov dez'
        .split(' ')
        .indexOf(days[3].slice(0, 3).toLowerCase()) + 1);
  const dayOf = (day: string): string => isoDay(days![4], month!, day);
  const [first, last] = month
    ? [dayOf(days[1]), days[2] && dayOf(days[2])]
    : [text('YearOfCompetition') && `${text('YearOfCompetition')}-01-01`];
  return {
    details: {
      ...(text('Name') && { name: text('Name').slice(0, 200) }),
      ...(first && { date: first, endDate: last && last > first ? last : null }),
      place: text('Location'),
      organiser: text('Organizer').split('\n')[0],
    },
    settings: {
      lanes: Number(text('HeatsLanes')) || 6,
      firstHeat: Number(text('HeatsFirstHeat')) || 1,
      heatOrder:
        (text('HeatSortingOrder') && SORTINGS[Number(text('HeatSortingOrder'))]) || 'rules',
      hundreds: text('HeatsNumberingScheme') === '1-01',
      heatMapping: text('HeatsNumberingScheme') === '1-01' ? 'hundreds' : 'number',
      mixedHeats: isOn('MixedHeats'),
      joinHeats: isOn('HeatsJoinHeats'),
      admittedOnly: isOn('HeatsRespectQualifications'),
      ...(/^([01]?\d|2[0-3]):[0-5]\d$/.test(text('Begin')) && { dayStart: text('Begin') }),
      manikins: Number(text('HlwPhantoms')) || 5,
      cprStart: clockText(Math.floor(Number(text('HlwStarttime') || 480))),
      cprMinutes: Math.ceil(Number(text('HlwDuration'))) || 5,
      poolName: text('NameOfPool'),
      hostClub: text('Ausrichter'),
      poolLength: text('LengthOfPool'),
      poolDepth: text('DepthOfPool'),
      waterTemperature: text('Watertemperature'),
      manikinDepth: text('PositionOfManakin'),
      infoPage: text('Infopage'),
    },
  };
}

function meetOf(root: Node): Imported {
  const ruleNode = root.at('aks') ?? refuse('file.unknown');
  const { rules, problems } = rulesOf(ruleNode);
  const { ageGroups } = rules;
  const firstSex = firstSexOf(ruleNode);
  const nodes = root.list('schwimmer');
  const groupOf = (node: Node): AgeGroup =>
    ageGroups[node.number('aknummer')] ??
    refuse('wk.unknownValue', { field: 'aknummer', value: node.field('aknummer') });
  const { details, settings } = detailsOf(root);
  const teams = root.name === 'MannschaftWettkampf';
  const entries = nodes.map((node) => entryOf(node, groupOf(node), firstSex));
  const places = placesIn(root);
  const swims = nodes.flatMap((node, at) => swimsOf(node, at, ageGroups, places));
  return {
    details,
    preset: rules.formula === 'places' ? 'ils-pool' : teams ? 'dlrg-2026-teams' : 'dlrg-2026',
    settings: {
      ...rules,
      ...settings,
      ...(details?.date &&
        !/\d{4}/.test(rules.ruleName ?? '') && { ruleYear: Number(details.date.slice(0, 4)) }),
      teams,
      penalties: catalogueOf(root.at('strafen')),
    },
    entries,
    matches: places.size > 0 || swims.some(({ result }) => result) ? swims : [],
    records: listsOf(root, ageGroups, firstSex),
    problems,
  };
}

const MEMBER = 'data.xml';

/** A ZIP names its files in clear, so even one that was cut short is known. */
function holdsData(bytes: Uint8Array): boolean {
  const name = encodeText(MEMBER);
  const namesIt = (byte: number, at: number): boolean =>
    byte === 0x50 &&
    bytes[at + 1] === 0x4b &&
    bytes[at + 26] === name.length &&
    name.every((letter, index) => bytes[at + 30 + index] === letter);
  return bytes[0] === 0x50 && bytes.some(namesIt);
}

export const jauswertung: FileFormat<Lifesaving> = {
  id: 'jauswertung',
  extension: '.wk',
  detect: holdsData,
  read(bytes) {
    const root = new Node(readXml(unzipFile(bytes, MEMBER)));
    if (root.name === 'Strafen') return { entries: [], settings: { penalties: catalogueOf(root) } };
    if (root.name.endsWith('Wettkampf')) return meetOf(root);
    if (!root.at('aks')) refuse('file.unknown');
    const { rules, problems } = rulesOf(root);
    return { entries: [], settings: rules, problems };
  },
};
