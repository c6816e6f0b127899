// JAuswertung's sheets: entries with a column for each discipline, team members, CPR points and
// officials. Their cells mean something only under a rule set, so `adopt` reads them.

import { error, fold, locate, message, notice, Refusal, refuse, validateAs } from 'agon/sdk';
import type { FileFormat, ImportedEntry, ImportedEvent, Problem, SheetOfFile } from 'agon/sdk';
import { readCpr } from '../cpr/tests';
import type { Entered, Lifesaving, Participation, Stage } from '../fields';
import { Official } from '../records';
import type { CprResult } from '../records';
import { ageOf, findGroup, groupForAge, sexOf } from '../rules/competitors';
import { readLineup } from '../rules/lineup';
import { MOST_MEMBERS } from '../rules/rule-set';
import type { AgeGroup } from '../rules/rule-set';
import { disciplineFor, entryTimeIn, keyOf } from './cells';
import { columnOf, MEMBER_HEADING, ORDER_HEADING, Row } from './sheet-row';
import type { Column } from './sheet-row';

export const ADMISSION_WORDS = {
  open: '',
  seeded: 'Gesetzt',
  direct: 'Direkt',
  qualified: 'Qualifiziert',
  reserve: 'Nachrücker',
  out: 'Nicht qualifiziert',
  barred: 'Gesperrt',
};

const HEADING_DEPTH = 10;

type Values = ImportedEntry<Lifesaving>['values'];
type Kind = 'entries' | 'members' | 'cpr' | 'officials';

interface Sheet extends SheetOfFile {
  readonly kind: Kind;
  readonly headings: readonly string[];
}

export interface SheetImport extends ImportedEvent<Lifesaving> {
  readonly sheets: readonly Sheet[];
}

function kindOf(headings: readonly string[]): Kind | undefined {
  const has = (...columns: Column[]): boolean =>
    columns.every((column) => headings.some((heading) => columnOf(heading) === column));
  const isNamed = has('name') || has('surname');
  if (isNamed && has('ageGroup', 'sex')) return 'entries';
  if (has('number', 'cpr')) return 'cpr';
  if (has('number', 'surname', 'sex') && !has('club')) return 'members';
  return isNamed && has('position', 'level') ? 'officials' : undefined;
}

function enteredIn(row: Row, group: AgeGroup, used: Set<string>): Entered[] | undefined {
  const names = group.disciplines.map(({ name }) => name);
  const columns = row.headings.flatMap((heading, at) => {
    const isOther = !heading || columnOf(heading) || heading.startsWith(ORDER_HEADING);
    const discipline = isOther ? undefined : disciplineFor(heading, names);
    if (discipline) used.add(heading);
    return discipline ? { discipline, time: entryTimeIn(row.cells[at] ?? '') } : [];
  });
  if (columns.length === 0) return undefined;
  const chosen = columns
    .filter(({ time }) => time !== null)
    .map(({ discipline, time }) => ({ discipline, ...(time && { time }) }));
  return [...new Map(chosen.map((own) => [own.discipline, own])).values()];
}

/**
 * Adds the row's relay orders, which count its member columns. A team that is entered already keeps
 * its times, and its people their positions, with the new ones after them.
 */
function withLineups(
  stage: Stage,
  row: Row,
  group: AgeGroup,
  members: readonly number[],
  entered: readonly Entered[] | undefined,
): readonly Entered[] | undefined {
  const names = group.disciplines.map(({ name }) => name);
  const orders = row.headings.flatMap((heading, at) =>
    heading.startsWith(ORDER_HEADING) && row.cells[at]
      ? { heading: heading.slice(ORDER_HEADING.length).trim(), text: row.cells[at] }
      : [],
  );
  if (orders.length === 0) return entered;
  const team = stage.entrants.find(
    (who) =>
      fold(who.name) === fold(row.text('name')) &&
      who.fields.ageGroup === group.name &&
      sexOf(who) === row.sex(),
  );
  const nameKey = ({ name, firstName }: Pick<Values, 'name' | 'firstName'>): string =>
    fold(`${name} ${firstName}`);
  const listed = new Map(members.map((member) => [member, nameKey(row.person(member))]));
  const roster = [...new Set([...(team?.people ?? []).map(nameKey), ...listed.values()])];
  const all = new Map((entered ?? team?.fields.entered ?? []).map((own) => [own.discipline, own]));
  for (const { heading, text } of orders) {
    const discipline =
      disciplineFor(heading, names) ?? refuse('rules.unknownDiscipline', { discipline: heading });
    const lineup = readLineup(text, members).map((at) => roster.indexOf(listed.get(at)!) + 1);
    all.set(discipline, { ...all.get(discipline), discipline, lineup });
  }
  return [...all.values()];
}

function entryOf(stage: Stage, row: Row, used: Set<string>): ImportedEntry<Lifesaving> {
  const { ageGroups, teams } = stage.settings;
  const person = row.person();
  const typed = row.text('ageGroup');
  const group =
    (typed
      ? findGroup(ageGroups, typed)
      : groupForAge(ageGroups, ageOf(stage, person.birthYear))) ??
    refuse('group.unknown', { name: typed, known: ageGroups.map(({ name }) => name).join(', ') });
  const admission = Object.entries(ADMISSION_WORDS).find(
    ([, word]) => word && keyOf(word) === keyOf(row.text('admission')),
  )?.[0];
  const club = row.text('club') || (teams ? person.name!.replace(/ \d+$/, '') : '');
  const members = Array.from({ length: MOST_MEMBERS }, (_, at) => at + 1).filter((member) =>
    row.text('surname', member),
  );
  const entered = withLineups(stage, row, group, members, enteredIn(row, group, used));
  return {
    values: {
      ...person,
      ...row.values(
        'number',
        'entryPoints',
        'entryPointsB',
        'region',
        'unranked',
        'remark',
        'entryPlace',
        'proven',
        'importId',
      ),
      ...(admission && { admission: admission as Participation['admission'] }),
      ...(entered && { entered: [...entered] }),
      club,
      ageGroup: group.name,
    },
    roster: members.map((member) => ({ ...row.person(member), club })),
  };
}

/** `17`, or `17b` for a team's second member. */
function numberIn(stage: Stage, row: Row): { number: number; member: number } {
  const [, digits, letter] = /^(\d+) ?([a-l]?)$/i.exec(row.text('number')) ?? [];
  if (!stage.entrants.some(({ number }) => number === Number(digits)))
    refuse('entry.noNumber', { number: row.text('number') });
  return { number: Number(digits), member: letter ? parseInt(letter, 36) - 10 : 0 };
}

export function readSheetRows(
  stage: Stage,
  { sheets, problems: earlier = [] }: SheetImport,
): ImportedEvent<Lifesaving> {
  const problems: Problem[] = [...earlier];
  const entries: ImportedEntry<Lifesaving>[] = [];
  const cprResults: CprResult[] = [];
  const officials: Official[] = [];
  const used = new Set<string>();
  const positionOf = (number: number): number => {
    const at = entries.findIndex(({ byNumber, values }) => byNumber && values.number === number);
    return at >= 0 ? at : entries.push({ byNumber: true, values: { number }, roster: [] }) - 1;
  };
  const readers: Record<Kind, (row: Row, line: number) => unknown> = {
    entries: (row, line) => entries.push({ ...entryOf(stage, row, used), line }),
    members(row) {
      if (!stage.settings.teams) refuse('team.notHere');
      const at = positionOf(numberIn(stage, row).number);
      entries[at] = { ...entries[at], roster: [...entries[at].roster!, row.person()] };
    },
    cpr(row) {
      const { number, member } = numberIn(stage, row);
      if (row.text('cpr'))
        cprResults.push({
          entry: positionOf(number),
          member,
          ...readCpr(row.text('cpr'), stage.settings.cprPoints),
        });
    },
    officials(row) {
      const name = [row.text('firstName'), row.text('surname') || row.text('name')].join(' ');
      officials.push(
        validateAs(Official, {
          position: row.text('position'),
          name,
          club: row.text('club'),
          level: row.text('level'),
        }),
      );
    },
  };
  for (const { name, kind, headings, rows } of sheets) {
    const byMember = (a: { cells: readonly string[] }, b: { cells: readonly string[] }): number => {
      const [first, second] = [a, b].map(({ cells }) =>
        new Row(stage, headings, cells).text('number').toLowerCase(),
      );
      return first.localeCompare(second, 'en', { numeric: true });
    };
    for (const { line, cells } of kind === 'members' ? rows.toSorted(byMember) : rows) {
      const place = name
        ? message('sheet.place', { sheet: name, line })
        : message('place.line', { line });
      try {
        if (cells.slice(headings.length).some(Boolean))
          refuse('table.tooManyCells', { found: cells.length, expected: headings.length });
        readers[kind](new Row(stage, headings, cells), line);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        problems.push(...thrown.problems.map((problem) => locate(place, problem)));
      }
    }
  }
  const isKnown = (heading: string): boolean =>
    used.has(heading) ||
    heading.startsWith(ORDER_HEADING) ||
    !!columnOf(heading) ||
    !!columnOf(MEMBER_HEADING.exec(heading)?.[1] ?? '?');
  const ignored = sheets.flatMap(({ headings, rows }) =>
    headings.filter(
      (heading, at) => heading && !isKnown(heading) && rows.some(({ cells }) => cells[at]),
    ),
  );
  if (ignored.length > 0)
    problems.push(notice('table.ignored', { columns: [...new Set(ignored)] }));
  return { entries, problems: problems.slice(0, 100), records: { cprResults, officials } };
}

export const sheets: FileFormat<Lifesaving> = {
  id: 'sheets',
  extension: '.xlsx',
  readSheets(all): SheetImport | null {
    const fitting = all.flatMap(({ name, rows }): Sheet[] => {
      const at = rows.slice(0, HEADING_DEPTH).findIndex(({ cells }) => kindOf(cells));
      if (at < 0) return [];
      const headings = rows[at].cells;
      const below = rows.slice(at + 1).filter(({ cells }) => cells.join() !== headings.join());
      return [{ name, headings, kind: kindOf(headings)!, rows: below }];
    });
    if (fitting.length === 0) return null;
    const skipped = all
      .filter(({ name }) => !fitting.some((sheet) => sheet.name === name))
      .map(({ name }) => name);
    const rowsOf = (...kinds: Kind[]): Sheet['rows'] =>
      fitting.filter(({ kind }) => kinds.includes(kind)).flatMap(({ rows }) => rows);
    return {
      sheets: fitting,
      // Stand-ins, by which the desk counts what the file holds.
      entries: rowsOf('entries', 'members', 'cpr').map(({ line }) => ({ line, values: {} })),
      records: { cprResults: rowsOf('cpr'), officials: rowsOf('officials') },
      problems: [
        ...(skipped.length > 0 ? [notice('sheet.skipped', { sheets: skipped })] : []),
        ...(fitting.every(({ rows }) => rows.length === 0) ? [error('table.noRows')] : []),
      ],
    };
  },
};
