// An entry portal's table, such as O.M.A.'s, fitted to the event. The columns are the import
// wizard's; the words for classes and states come from here and from the event's own list.

import { error, notice, onLine, splitName, warning } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, Problem } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { importWords } from '../records';
import type { ImportWord } from '../records';
import { dayOf, isPlaceholder, squeeze } from '../rules/teams';
import { hasStarted } from '../rules/verdict';

type Row = ImportedEntry<DogSport>;

const ENTITIES: Readonly<Record<string, string>> = {
  ...{ quot: '"', amp: '&', apos: "'", lt: '<', gt: '>', nbsp: ' ', szlig: 'ß', eacute: 'é' },
  ...{ auml: 'ä', ouml: 'ö', uuml: 'ü', Auml: 'Ä', Ouml: 'Ö', Uuml: 'Ü', egrave: 'è' },
};

const STATES: readonly [RegExp, ImportWord['meaning']][] = [
  [/^((an)?gemeldet|besta(e)?tigt|angenommen|entered|confirmed|inscrit)$/, 'active'],
  [/^(warteliste|nachru(e)?cker|reserve)$/, 'waiting'],
  [/^(abgemeldet|storniert|abgesagt|absage|abgelehnt|zuru(e)?ckgezogen|refused)$/, 'withdrawn'],
];

const stateIn = (text: string): ImportWord['meaning'] | undefined =>
  STATES.find(([words]) => words.test(squeeze(text)))?.[1];

function decoded(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|#x([\da-f]{1,4})|(\w+));/gi, (whole, decimal, hex, name) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    return String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16));
  });
}

export function readCell(field: string, cell: string): string {
  const text = decoded(cell);
  if (field === 'number' && /^0+$/.test(text)) return '';
  if (field === 'chip' && /^(\d[\s.,']?){15}$/.test(text)) return text.replace(/\D/g, '');
  if (field === 'shoulder') return text.replace(/ ?cm$/i, '').replace(/^0$/, '');
  if (field === 'sex' && /^(r|m|rude|male)$/.test(squeeze(text))) return 'R';
  if (field === 'sex' && /^(h|w|f|hundin|female|femelle)$/.test(squeeze(text))) return 'H';
  return field === 'status' ? (stateIn(text) ?? text) : text;
}

const DISCIPLINE_WORDS = /^(rallyobedience|obedience|hoopers|rally|ro|ob|h)/;

const levelOf = (name: string): string =>
  squeeze(name)
    .replace(DISCIPLINE_WORDS, '')
    .replace(/^(klasse|classe|class|kl)/, '')
    .replace(/^beginners?$/, 'b')
    .replace(/^senior(en|s)?$/, 's');

/** Case and spaces aside. `1` alone is class 1 of the discipline on screen. */
function classesFor(text: string, stage: Stage): Stage[] {
  const { eventStages } = stage;
  const exact = eventStages.filter(
    ({ competition }) => squeeze(competition.name) === squeeze(text),
  );
  const initial = DISCIPLINE_WORDS.exec(squeeze(text))?.[0][0] ?? stage.settings.discipline[0];
  const alike = eventStages.filter(
    ({ competition, settings }) =>
      settings.discipline[0] === initial && levelOf(competition.name) === levelOf(text),
  );
  return exact.length > 0 ? exact : alike;
}

function isOnDay(cell: string, day: string): boolean {
  const dotted = /(\d{1,2})\.(\d{1,2})\.(\d{4})/.exec(cell)?.slice(1).map(Number);
  if (dotted) return dotted.reverse().join() === day.split('-').map(Number).join();
  return cell.includes(day) || /^(1|x|j|ja|y|yes|oui|wahr|true)$/i.test(cell);
}

function isSameTeam({ player }: Team, { values }: Row): boolean {
  const key = (['chip', 'licence'] as const).find((name) => values[name] && player.fields[name]);
  if (key) return squeeze(values[key]!) === squeeze(player.fields[key]);
  const words = (...parts: (string | undefined)[]): string => squeeze(parts.join(' '));
  return (
    words(player.firstName, player.name, player.fields.animal) ===
    words(values.firstName, values.name, values.animal)
  );
}

/** Null leaves the row out. */
function fitted(
  row: Row,
  stage: Stage,
  hasDays: boolean,
  report: (problem: Problem) => void,
): Row | null {
  const { portalState = '', portalDay = '', ...values } = row.values;
  const rule = (text: string): ImportWord | undefined =>
    stage.records(importWords).find(({ fields }) => squeeze(fields.word) === squeeze(text))?.fields;
  const text = row.competition ?? '';
  const [ofClass, ofState] = [rule(text), rule(portalState)];
  const meanings = [ofState?.meaning ?? stateIn(portalState), ofClass?.meaning];
  if (meanings.includes('skip')) return null;
  if (portalState && !meanings[0]) report(error('portal.unknownState', { text: portalState }));
  // Some lists strike a team out by writing XX over the discipline.
  const level = /^xx ?(.+)/i.exec(text)?.[1];
  const wanted = ofState?.className || ofClass?.className || level || text;
  const [own] = wanted ? classesFor(wanted, stage) : [stage];
  if (hasDays && !isOnDay(portalDay, dayOf(own ?? stage))) return null;
  if (!own) {
    const known = stage.eventStages.map(({ competition }) => competition.name);
    report(error('portal.unknownClass', { text: wanted, known }));
    return null;
  }
  const status =
    meanings.find((meaning) => meaning && meaning !== 'unchanged') ?? (level && 'withdrawn');
  for (const value of [values.chip, values.licence, values.memberNumber])
    if (/^\d([.,]\d+)?e\+\d+$/i.test(value ?? ''))
      report(warning('portal.damaged', { text: value! }));
  // Such a number is no longer the dog's own, and would merge different dogs.
  if (/e\+/i.test(values.chip ?? '')) delete values.chip;
  return {
    ...row,
    competition: own.competition.name,
    values: {
      ...values,
      ...(!values.firstName && splitName(values.name ?? '')),
      ...(status && { status: status as Team['status'] }),
    },
  };
}

function withdrawalOf(
  { player: { name, firstName, club, fields } }: Team,
  competition: string,
): Row {
  const { animal, chip, licence } = fields;
  return {
    competition,
    values: { name, firstName, club, animal, chip, licence, status: 'withdrawn' },
  };
}

export function adopt(imported: ImportedEvent<DogSport>, stage: Stage): ImportedEvent<DogSport> {
  const problems = [...(imported.problems ?? [])];
  const said = new Set<string>();
  const hasDays = imported.entries.some(({ values }) => values.portalDay);
  const rows = imported.entries.flatMap((row) => {
    const report = (problem: Problem): void => {
      if (!said.has(JSON.stringify(problem))) problems.push(onLine(row.line ?? 0, problem));
      said.add(JSON.stringify(problem));
    };
    return fitted(row, stage, hasDays, report) ?? [];
  });
  const left = imported.entries.length - rows.length;
  if (left > 0) problems.push(notice('portal.leftOut', { count: left }));
  const entries = stage.eventStages.flatMap((each) => {
    const { competition, entrants } = each;
    const own = rows.filter((row) => row.competition === competition.name);
    if (own.length === 0) return [];
    const missing = entrants.filter((team) => !own.some((row) => isSameTeam(team, row)));
    const goes = (team: Team): boolean =>
      each.settings.importReplaces && !isPlaceholder(team) && !hasStarted(each, team);
    const tell = (key: string, teams: readonly Team[]): void => {
      const names = teams.map(({ name }) => name);
      if (names.length > 0) problems.push(notice(key, { name: competition.name, names }));
    };
    const leaving = missing.filter((team) => goes(team) && team.status !== 'withdrawn');
    tell(
      'portal.missing',
      missing.filter((team) => !goes(team)),
    );
    tell('portal.withdrawn', leaving);
    return [...own, ...leaving.map((team) => withdrawalOf(team, competition.name))].map((row) => {
      const { number, ...values } = row.values;
      return entrants.some((team) => isSameTeam(team, row)) ? { ...row, values } : row;
    });
  });
  return { ...imported, entries, problems };
}
