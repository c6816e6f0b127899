// The rule set editor. Entries and swims follow a name that changes.

import {
  Choice,
  Data,
  fold,
  Group,
  groupBy,
  Int,
  refuse,
  sameData,
  Str,
  validateAs,
} from 'agon/sdk';
import type { Editor } from '../fields';
import { decisions } from '../records';
import {
  allSwims,
  chosenBy,
  findGroup,
  groupNamed,
  isStarting,
  sexOf,
  swimmerOf,
  swimOf,
} from '../rules/competitors';
import { EDITIONS } from '../rules/editions';
import type { Edition } from '../rules/editions';
import { advanceFor } from '../rules/rounds';
import { AgeGroup, Discipline, Penalty } from '../rules/rule-set';
import type { Rules } from '../settings';
import { command, HIDDEN } from './command';

class Values {
  @Data() values: unknown = {};
}

/** Changes the row `at`, or without that adds one; `to` moves it, and `to` = -1 removes it. */
class RowChange extends Values {
  @Int({ ...HIDDEN, min: 0, optional: true }) at?: number;
  @Int({ ...HIDDEN, min: -1, optional: true }) to?: number;
}

class DisciplineChange extends RowChange {
  @Str(HIDDEN) group!: string;
}

class CatalogueChange {
  @Str(HIDDEN) code = '';
  @Group(Penalty, { ...HIDDEN, optional: true }) penalty?: Penalty;
}

class Ready {
  @Choice(Object.keys(EDITIONS)) edition: Edition = 'dlrg-2026';
}

class Finals {
  @Int({ min: 2, max: 60 }) finalists = 8;
}

export const ruleForms = { loadEdition: Ready, planRounds: Finals };

function save(editor: Editor, values: Partial<Rules>): void {
  // A competition that was once one of several keeps overrides, which would hide the change.
  const isOverridden = Object.keys(values).some(
    (name) => name in editor.stage.competition.settings,
  );
  if (isOverridden) editor.updateCompetition({ settings: values });
  else editor.updateSettings(values);
}

function edited<Row extends { name: string }>(
  rows: readonly Row[],
  shape: new () => Row,
  { at, to, values }: RowChange,
): Row[] {
  const position = at ?? rows.length;
  if (at !== undefined && !rows[at]) refuse('heats.gone');
  const others = rows.toSpliced(position, 1);
  if (to === -1) return others;
  const row = validateAs(shape, { ...rows[position], ...(values as object) });
  if (others.some(({ name }) => fold(name) === fold(row.name)))
    refuse('rules.nameTaken', { name: row.name });
  return others.toSpliced(to ?? position, 0, row);
}

const newName = (
  before: { name: string } | undefined,
  after: readonly { name: string }[],
  { at = 0, to = at }: RowChange,
): string | undefined =>
  before && to >= 0 ? after[Math.min(to, after.length - 1)].name : undefined;

const setRules = command('setRules', 'stage', Values, (editor, { values }) =>
  save(editor, { ...(values as Partial<Rules>) }),
);

const loadEdition = command('loadEdition', 'stage', Ready, (editor, { edition }) => {
  const rules = EDITIONS[edition];
  const { entrants, settings } = editor.stage;
  if (entrants.length > 0 && rules.teams !== settings.teams) refuse('rules.otherKind');
  const homeless = entrants.find(
    ({ fields }) => fields.ageGroup && !findGroup(rules.ageGroups, fields.ageGroup),
  );
  if (homeless)
    refuse('rules.groupInUse', { group: homeless.fields.ageGroup, name: homeless.name });
  save(editor, rules);
});

const editGroup = command('editGroup', 'stage', RowChange, (editor, change) => {
  const { settings, entrants } = editor.stage;
  const before = settings.ageGroups[change.at ?? -1];
  const ageGroups = edited(settings.ageGroups, AgeGroup, change);
  const members = entrants.filter(({ fields }) => fields.ageGroup === before?.name);
  const ageGroup = newName(before, ageGroups, change);
  if (!ageGroup && members.length > 0)
    refuse('rules.groupInUse', { group: before.name, name: members[0].name });
  save(editor, { ageGroups });
  if (ageGroup !== before?.name) for (const { id } of members) editor.updateEntry(id, { ageGroup });
});

function renameDiscipline(editor: Editor, group: string, from: string, discipline: string): void {
  const { stage } = editor;
  const members = stage.entrants.filter(({ fields }) => fields.ageGroup === group);
  const swims = allSwims(stage).filter(
    (swim) => swim.fields.discipline === from && swimmerOf(stage, swim).fields.ageGroup === group,
  );
  const decided = stage
    .records(decisions)
    .filter(
      ({ fields }) =>
        fields.discipline === from && members.some(({ id }) => fields.order.includes(id)),
    );
  for (const { id } of swims) editor.updateMatch(id, { fields: { discipline } });
  for (const { id, fields } of decided) editor.putRecord(decisions, { ...fields, discipline }, id);
  for (const { id, fields } of members)
    editor.updateEntry(id, {
      entered: fields.entered.map((own) =>
        own.discipline === from ? { ...own, discipline } : own,
      ),
    });
}

const editDiscipline = command('editDiscipline', 'stage', DisciplineChange, (editor, change) => {
  const { ageGroups } = editor.stage.settings;
  const group = groupNamed(editor.stage, change.group);
  const before = group.disciplines[change.at ?? -1];
  const disciplines = edited(group.disciplines, Discipline, change);
  if (disciplines.length === 0) refuse('rules.lastDiscipline');
  const name = newName(before, disciplines, change);
  if (name && name !== before.name) renameDiscipline(editor, group.name, before.name, name);
  save(editor, {
    ageGroups: ageGroups.map((each) => (each === group ? { ...group, disciplines } : each)),
  });
});

/** By the larger field of the sexes. A discipline whose later round is drawn stays as it is. */
const planRounds = command('planRounds', 'stage', Finals, (editor, { finalists }) => {
  const { stage } = editor;
  const planned = (group: AgeGroup, discipline: Discipline): Discipline => {
    const field = stage.entrants.filter(
      (who) =>
        who.fields.ageGroup === group.name &&
        isStarting(stage, who) &&
        chosenBy(stage, who).some(({ name }) => name === discipline.name),
    );
    if (field.some((who) => swimOf(stage, who, discipline.name, 1))) return discipline;
    const starters = Math.max(
      0,
      ...[...groupBy(field, sexOf).values()].map(({ length }) => length),
    );
    return { ...discipline, advance: advanceFor(discipline, starters, finalists) };
  };
  const ageGroups = stage.settings.ageGroups.map((group) => ({
    ...group,
    disciplines: group.disciplines.map((discipline) => planned(group, discipline)),
  }));
  if (sameData(ageGroups, stage.settings.ageGroups)) refuse('rules.roundsFit', { finalists });
  save(editor, { ageGroups });
});

const editCatalogue = command(
  'editCatalogue',
  'stage',
  CatalogueChange,
  (editor, { code, penalty }) => {
    const { penalties } = editor.stage.settings;
    const found = penalties.findIndex((listed) => listed.code === code);
    const at = found < 0 ? penalties.length : found;
    if (penalty && !/^[^\d#+]/.test(penalty.code)) refuse('rules.badCode');
    if (
      penalty &&
      penalties.some(
        (listed, other) => other !== at && listed.code.toLowerCase() === penalty.code.toLowerCase(),
      )
    )
      refuse('rules.nameTaken', { name: penalty.code });
    save(editor, { penalties: penalties.toSpliced(at, 1, ...(penalty ? [penalty] : [])) });
  },
);

export const ruleCommands = [
  setRules,
  loadEdition,
  editGroup,
  editDiscipline,
  planRounds,
  editCatalogue,
];
