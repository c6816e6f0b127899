// Fits what a file holds to the event: its competitions, and their rule sets.

import { error, locate, notice } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent, Problem } from 'agon/sdk';
import type { Lifesaving, Stage } from '../fields';
import { findGroup, teamId } from '../rules/competitors';
import { EDITIONS } from '../rules/editions';
import type { Rules } from '../settings';
import { disciplineFor } from './cells';
import type { PortalImport } from './portal';
import { readSheetRows } from './sheets';
import type { SheetImport } from './sheets';

type Imported = ImportedEvent<Lifesaving>;
type Entry = ImportedEntry<Lifesaving>;

/** The open competition if it is of that kind, else another that is. */
const homeFor = (stage: Stage, teams: boolean): Stage | undefined =>
  [stage, ...stage.eventStages].find(({ settings }) => settings.teams === teams);

function underRules(entry: Entry, { ageGroups }: Rules, problems: Problem[]): Entry {
  const { name = '', ageGroup = '', entered = [] } = entry.values;
  const group = findGroup(ageGroups, ageGroup);
  const report = (problem: Problem): [] => (problems.push(locate(name, problem)), []);
  if (!group)
    report(
      error('group.unknown', {
        name: ageGroup,
        known: ageGroups.map((each) => each.name).join(', '),
      }),
    );
  const names = group?.disciplines.map((discipline) => discipline.name);
  const known = entered.flatMap((own) => {
    const discipline = names && disciplineFor(own.discipline, names);
    return discipline
      ? { ...own, discipline }
      : names
        ? report(error('rules.unknownDiscipline', { discipline: own.discipline }))
        : [];
  });
  return { ...entry, values: { ...entry.values, ageGroup: group?.name, entered: known } };
}

function adoptPortal({ entries, areTeams, details }: PortalImport, stage: Stage): Imported {
  const isEmpty = stage.eventStages.every(({ entrants }) => entrants.length === 0);
  const turns =
    isEmpty && stage.eventStages.length === 1 && !stage.settings.teams && areTeams.every(Boolean);
  const problems: Problem[] = [];
  const fitted = entries.flatMap((entry, at) => {
    if (turns) return underRules(entry, EDITIONS['dlrg-2026-teams'], problems);
    const home = homeFor(stage, areTeams[at]);
    return home
      ? { ...underRules(entry, home.settings, problems), competition: home.competition.name }
      : [];
  });
  const left = entries.length - fitted.length;
  if (left > 0)
    problems.push((fitted.length > 0 ? notice : error)('portal.otherKind', { count: left }));
  return {
    entries: fitted,
    problems,
    ...(isEmpty && { details }),
    ...(turns && { preset: 'dlrg-2026-teams' }),
  };
}

function withTeamIds(imported: Imported, stage: Stage): Imported {
  const teams = stage.eventStages
    .filter(({ settings }) => settings.teams)
    .flatMap(({ entrants }) => entrants);
  const ids = new Map(
    teams.map((who) => [
      teamId({ ...who, ...who.fields, ...who.player.fields }),
      who.player.fields.importId,
    ]),
  );
  const entries = imported.entries.map((entry): Entry => {
    const id = teamId(entry.values);
    const importId = ids.get(id) || entry.values.importId || id;
    return entry.byNumber || entry.values.firstName
      ? entry
      : { ...entry, values: { ...entry.values, importId } };
  });
  return { ...imported, entries };
}

/** A rule set, or a whole meet with its own. It goes to the open competition if that can take it. */
function adoptRules(imported: Imported, stage: Stage): Imported {
  const { teams = stage.settings.teams, ageGroups } = imported.settings ?? {};
  const home =
    stage.entrants.length === 0 && stage.eventStages.length === 1 ? stage : homeFor(stage, teams);
  if (!home) {
    if (imported.entries.length === 0) return { ...imported, problems: [error('rules.otherKind')] };
    return { ...imported, competition: teams ? 'Mannschaft' : 'Einzel' };
  }
  const homeless =
    ageGroups &&
    home.entrants.find(({ fields }) => fields.ageGroup && !findGroup(ageGroups, fields.ageGroup));
  if (homeless)
    return {
      ...imported,
      problems: [
        error('rules.groupInUse', { group: homeless.fields.ageGroup, name: homeless.name }),
      ],
    };
  if (imported.matches?.length && home.rounds.length > 0)
    return { ...imported, problems: [error('wk.alreadyDrawn')] };
  const { preset, ...rest } = imported;
  const isAlone = stage.eventStages.length === 1;
  if (isAlone) return home.entrants.length === 0 ? imported : rest;
  return home.competition.name
    ? { ...rest, competition: home.competition.name }
    : { ...rest, problems: [error('rules.nameCompetition')] };
}

export function adopt(imported: Imported, stage: Stage): Imported {
  if ('areTeams' in imported)
    return withTeamIds(adoptPortal(imported as PortalImport, stage), stage);
  if (imported.settings) return adoptRules(imported, stage);
  const rows = 'sheets' in imported ? readSheetRows(stage, imported as SheetImport) : imported;
  return stage.settings.teams ? withTeamIds(rows, stage) : rows;
}
