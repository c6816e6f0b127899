// Takes what a file holds into an event, whole or not at all. A second import adds nothing twice.

import { applyPreset, updateDetails } from './commands/event';
import type { ImportedEntry, ImportedEvent, ImportedMatch } from './contract/file-format';
import { describeMatch } from './describe';
import { entryFieldsOf, entryValuesOf } from './entry-fields';
import { mapEntryIds } from './fields/field';
import { validate } from './fields/validate';
import { importStages } from './importing-stages';
import type { Resolve } from './importing-stages';
import { message, notice, refuse, refuseErrors, within } from './messages';
import type { Problem, Text } from './messages';
import type { CompetitionId, EntryId, StageId } from './model';
import { fullName } from './names';
import { People, playerValues } from './people';
import { entriesOf } from './references';
import { sameData } from './same';
import { entrantOf, matchIn, stagesOf } from './stage-view';
import type { Operation, Transaction } from './transaction';
import { addCompetition, findCompetition } from './writes/competitions';
import { addEntries, entrantsOf, putRosterMember, updateEntry } from './writes/entries';
import { unitePeople } from './writes/people';
import { addMatches, updateMatch } from './writes/matches';
import { addObservations } from './writes/observations';
import { putRecord, recordFields, removeRecord } from './writes/records';
import { overrideSettings, updateEventSettings } from './writes/settings';

export interface ImportOptions {
  /** The file's name, for the history. */
  readonly source: string;
  /** Of `partsOf`; by default all. */
  readonly parts?: readonly string[];
  /** Where entries go that name no competition; by default the first. */
  readonly competitionId?: CompetitionId;
  /** Changes only the entries that the event has, as a ranking file should. */
  readonly asUpdate?: boolean;
  /** The event has a name that somebody chose, which the file's does not replace. */
  readonly keepsName?: boolean;
}

/** What is left of a file that is taken as an update, or is nothing else; null for any other. */
export function updateIn(
  { asUpdate, entries, problems }: ImportedEvent,
  isWanted = false,
): ImportedEvent | null {
  const isUpdate = isWanted || (asUpdate && entries.length === 0);
  return isUpdate ? { entries: asUpdate?.entries ?? entries, problems } : null;
}

/** What can be chosen of a file, with how much of each: a record list's part is its id. */
export function partsOf(imported: ImportedEvent): Record<string, number> {
  const counts: [string, number][] = [
    ['settings', Object.keys({ ...imported.details, ...imported.settings }).length],
    ['entries', imported.entries.length || (imported.competitions?.length ?? 0)],
    [
      'matches',
      (imported.matches?.length ?? 0) +
        [imported, ...(imported.competitions ?? [])].flatMap(({ stages = [] }) => stages).length,
    ],
    ['observations', imported.observations?.length ?? 0],
    ...Object.entries(imported.records ?? {}).map(([list, rows]): [string, number] => [
      list,
      rows.length,
    ]),
  ];
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

const personOf = ({ values }: ImportedEntry): { name: string; firstName: string } => ({
  name: values.name ?? '',
  firstName: values.firstName ?? '',
});

function placeOf(entry: ImportedEntry): Text {
  return entry.line ? message('place.line', { line: entry.line }) : fullName(personOf(entry));
}

/** An unused first competition takes the name, unless the file has entries that name none. */
function competitionFor(tx: Transaction, imported: ImportedEvent, name: string): CompetitionId {
  const [first, second] = tx.state.all('competitions');
  const unused = !second && first.name === '' && tx.state.count('entries') === 0;
  if (unused && (imported.competition || imported.entries.every((entry) => entry.competition)))
    return tx.put('competitions', { ...first, name }).id;
  return (findCompetition(tx, name) ?? addCompetition(tx, { name })).id;
}

/** The entries that the event has already. Each stands for at most one row of the file. */
function recognise(
  tx: Transaction,
  competitionId: CompetitionId,
  entries: readonly ImportedEntry[],
): (EntryId | undefined)[] {
  const entrants = entrantsOf(tx, competitionId);
  const people = new People(entryFieldsOf(tx.sport), entrants, entryValuesOf);
  const numbered = new Map(entrants.map(({ number, id }) => [number ?? NaN, id]));
  return entries.map(({ byNumber, values }) =>
    byNumber ? numbered.get(values.number ?? 0) : people.take(values)?.id,
  );
}

/** Returns each imported entry's id in the event; undefined where it has none. */
function importEntries(
  tx: Transaction,
  imported: ImportedEvent,
  fallback: CompetitionId,
  write: boolean,
  /** Given for an update: the values of those whom the file does not name. */
  unlisted?: object,
): (EntryId | undefined)[] {
  const positions = new Map<CompetitionId, number[]>();
  const named = new Map<string, CompetitionId>();
  for (const [position, { competition: name }] of imported.entries.entries()) {
    if (name !== undefined && !named.has(name)) {
      named.set(
        name,
        write && !unlisted
          ? competitionFor(tx, imported, name)
          : (findCompetition(tx, name)?.id ?? fallback),
      );
    }
    const id = name === undefined ? fallback : named.get(name)!;
    positions.set(id, positions.get(id) ?? []);
    positions.get(id)!.push(position);
  }
  const ids: (EntryId | undefined)[] = [];
  for (const [competitionId, here] of positions) {
    const entries = here.map((position) => imported.entries[position]);
    const known = recognise(tx, competitionId, entries);
    here.forEach((position, at) => (ids[position] = known[at]));
    if (!write) continue;
    entries.forEach((entry, at) => {
      const id = known[at];
      if (id !== undefined && entry.byNumber !== true)
        within(placeOf(entry), () => updateEntry(tx, id, entry.values));
    });
    if (unlisted) {
      const missed = entrantsOf(tx, competitionId).filter(({ id }) => !known.includes(id));
      for (const { id } of missed) updateEntry(tx, id, unlisted);
      if (missed.length > 0)
        tx.problems.push(
          notice('import.unlisted', {
            count: missed.length,
            names: missed.map(({ name }) => name),
          }),
        );
      continue;
    }
    const fresh = here.filter((position) => ids[position] === undefined);
    const added = addEntries(
      tx,
      competitionId,
      fresh.map((at) => ({
        values: imported.entries[at].values,
        place: placeOf(imported.entries[at]),
      })),
    );
    fresh.forEach((position, at) => (ids[position] = added[at].id));
  }
  for (const [position, { roster = [] }] of write ? imported.entries.entries() : []) {
    const id = ids[position];
    if (id === undefined || roster.length === 0) continue;
    const known = new People(entryFieldsOf(tx.sport), entrantOf(tx.state, id).people, playerValues);
    for (const person of roster)
      within(fullName(personOf({ values: person })), () =>
        putRosterMember(tx, id, person, known.take(person)?.id),
      );
  }
  return ids;
}

function importMatches(tx: Transaction, matches: readonly ImportedMatch[], resolve: Resolve): void {
  const fresh = new Map<StageId, ImportedMatch[]>();
  const results: [number, object][] = [];
  for (const match of matches) {
    const sides = match.sides.map((side) => side.map(resolve));
    const { competitionId } = entrantOf(tx.state, sides[0][0]);
    const [stage] = stagesOf(tx.state, competitionId);
    const old = matchIn(stage, sides[0][0], match.round);
    if (old && sameData(entriesOf(old), sides.flat())) {
      if (match.result) results.push([old.id, match.result]);
      if (match.fields && sides.length === 1 && !match.bye)
        updateMatch(tx, old.id, { fields: match.fields });
    } else {
      fresh.set(stage.id, fresh.get(stage.id) ?? []);
      fresh.get(stage.id)!.push({ ...match, sides });
    }
  }
  for (const [stageId, coming] of fresh) {
    const stage = tx.stage(stageId);
    const games = stage.rounds.flatMap((round) => round.games);
    const taken = new Set(games.map((game) => `${game.round} ${game.number}`));
    // A number that is taken gives way to a free one, rather than losing the game.
    const numbered = coming.map((match) => {
      const free = !taken.has(`${match.round} ${match.number}`);
      taken.add(`${match.round} ${match.number}`);
      return free ? match : { ...match, number: undefined };
    });
    addMatches(tx, stageId, numbered).forEach(({ id }, at) => {
      const { result } = coming[at];
      if (result) results.push([id, result]);
    });
  }
  for (const [id, result] of results) {
    const match = tx.state.get('matches', id);
    const place = describeMatch(tx.state, match);
    const updated = within(place, () => updateMatch(tx, id, { result }));
    if (match.result && !sameData(match.result, updated.result)) {
      tx.warn(message('import.replacesResult', { match: place }));
    }
  }
}

/** Returns each row's id in the event. */
function importRecords(
  tx: Transaction,
  list: string,
  rows: readonly object[],
  resolve: Resolve,
): number[] {
  const fields = recordFields(tx.sport, list);
  const present = tx.state.all('records').filter((record) => record.list === list);
  const ids = rows.map((row) => {
    const values = mapEntryIds({ type: 'group', fields }, validate(fields, row), resolve);
    return (
      present.find((record) => sameData(record.fields, values)) ?? putRecord(tx, list, values)
    ).id;
  });
  if (tx.sport.records?.some(({ id, replacedByImport }) => id === list && replacedByImport))
    for (const { id } of present) if (!ids.includes(id)) removeRecord(tx, id);
  return ids;
}

export function importOperation(read: ImportedEvent, options: ImportOptions): Operation {
  const wants = (part: string): boolean => options.parts?.includes(part) ?? true;
  return {
    type: 'import',
    run(tx) {
      refuseErrors(read.problems ?? []);
      const into = options.competitionId ?? tx.state.all('competitions')[0].id;
      const adopted = tx.sport.entries?.adopt?.(read, stagesOf(tx.state, into)[0]) ?? read;
      const update = updateIn(adopted, options.asUpdate);
      const imported = update ?? adopted;
      const unlisted = update ? (read.asUpdate?.unlisted ?? {}) : undefined;
      refuseErrors(imported.problems ?? []);
      tx.problems.push(
        ...(imported.problems ?? []).map((problem): Problem => ({
          ...problem,
          severity: 'notice',
        })),
      );
      const { lastId } = tx.state;
      const isFirst = tx.state.count('entries') === 0;
      const { competition, settings = {} } = imported;
      if (wants('settings') && (!competition || isFirst)) {
        if (imported.preset) applyPreset(tx, imported.preset);
        const { name } = tx.state.event;
        updateDetails(tx, { ...imported.details, ...(options.keepsName && { name }) });
      }
      // A file that is one competition joins the event's others as a further one.
      const fallback = competition ? competitionFor(tx, imported, competition) : into;
      const isWhole = !competition || (isFirst && tx.state.count('competitions') === 1);
      if (wants('settings') && isWhole) updateEventSettings(tx, settings);
      else if (wants('settings')) overrideSettings(tx, 'competitions', fallback, settings);
      for (const plan of wants('entries') ? (imported.competitions ?? []) : [])
        overrideSettings(
          tx,
          'competitions',
          competitionFor(tx, imported, plan.name),
          plan.settings ?? {},
        );
      const before = tx.state.count('entries');
      const ids = importEntries(tx, imported, fallback, wants('entries'), unlisted);
      if (imported.competitions) unitePeople(tx, lastId);
      const known = imported.entries.length - (tx.state.count('entries') - before);
      if (wants('entries') && known > 0 && !unlisted)
        tx.problems.push(notice('import.known', { count: known }));
      const resolve: Resolve = (position) =>
        ids[position] ??
        refuse('import.notEntered', { name: fullName(personOf(imported.entries[position])) });
      if (wants('matches')) importMatches(tx, imported.matches ?? [], resolve);
      let officialIds: number[] = [];
      for (const [list, rows] of Object.entries(imported.records ?? {}).filter(([id]) =>
        wants(id),
      )) {
        const recordIds = importRecords(tx, list, rows, resolve);
        if (tx.sport.records?.some(({ id, officials }) => id === list && officials))
          officialIds = recordIds;
      }
      if (wants('matches') && imported.stages)
        importStages(tx, fallback, imported, resolve, officialIds);
      for (const { name, stages } of wants('matches') ? (imported.competitions ?? []) : []) {
        if (!stages) continue;
        const entries = imported.entries.map((entry) =>
          entry.competition === name ? entry : { values: entry.values },
        );
        within(name, () =>
          importStages(
            tx,
            competitionFor(tx, imported, name),
            { entries, stages },
            resolve,
            officialIds,
          ),
        );
      }
      if (wants('observations') && imported.observations)
        addObservations(tx, options.source, imported.observations);
      return message('did.import', { source: options.source });
    },
  };
}
