// A team's own public page. The reason for a disqualification stays with the office.

import type { DocumentTable, Translate } from 'agon/sdk';
import type { Stage, Team } from '../fields';
import { rowOf } from '../ranking';
import { isOver, verdictOf, verdictsOf } from '../rules/verdict';
import { exerciseName } from './captions';
import { markCell, remarkOn, resultCells, scoreColumns } from './results';
import { columnsOf } from './tables';

export function publicTables(team: Team, stage: Stage, t: Translate): DocumentTable[] {
  const row = rowOf(stage, team);
  if (!row || !verdictsOf(stage, team).some(isOver)) return [];
  const context = { stage, t, language: t('language.code'), isPublic: true };
  const result = {
    columns: scoreColumns(context),
    rows: [resultCells(context, row)],
    notes: [remarkOn(context, team)].filter(Boolean),
  };
  const { discipline, exercises } = stage.settings;
  if (discipline !== 'obedience' || verdictOf(stage, team).state !== 'scored') return [result];
  const rows = exercises.map(({ exercise, coefficient }) => ({
    exercise: exerciseName(context, exercise),
    coefficient: `× ${coefficient}`,
    mark: markCell(context, team, exercise),
  }));
  return [result, { columns: columnsOf(context, 'exercise coefficient mark'), rows }];
}
