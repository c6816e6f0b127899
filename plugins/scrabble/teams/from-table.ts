// A table with a row for each player and a column for the team becomes teams with their rosters.

import { error, fold, groupBy } from 'agon/sdk';
import type { ImportedEvent } from 'agon/sdk';
import type { Scrabble, Stage } from '../fields';

export function gatherTeams(
  imported: ImportedEvent<Scrabble>,
  { settings }: Stage,
): ImportedEvent<Scrabble> {
  const { entries, problems = [] } = imported;
  if (!settings.teams || !entries.some(({ values }) => values.team)) return imported;
  const members = entries.filter(({ values }) => values.team);
  const teams = groupBy(
    members,
    ({ values, competition }) => `${competition} ${fold(values.team!)}`,
  );
  return {
    ...imported,
    entries: [...teams.values()].map((rows) => {
      const [
        {
          values: { team: name, code },
          competition,
          line,
        },
      ] = rows;
      const roster = rows.map(({ values }) => values);
      return { values: { name, ...(code && { code }) }, roster, competition, line };
    }),
    problems: [
      ...problems,
      ...entries
        .filter(({ values }) => !values.team)
        .map(({ values }) => error('teams.noTeam', { name: values.name ?? '' })),
    ],
  };
}
