// The recorder's other papers: admission, checks, officials, teams, and the rule set in print.

import { Str } from 'agon/sdk';
import type { TableColumn, TemplateDocument } from 'agon/sdk';
import type { Competitor, Lifesaving, Stage } from '../fields';
import { entryPointsOf } from '../heats/seeding';
import { officials } from '../records';
import { chosenBy, groupNamed, groupOf, lineupOf, nameOf, sexLabel } from '../rules/competitors';
import { pointsFor } from '../rules/points';
import { SEXES } from '../rules/rule-set';
import type { AgeGroup, Sex } from '../rules/rule-set';
import { teamCode } from '../rules/team-sheet';
import { timeText } from '../rules/time';
import { columnsOf, Filtered, list, whoColumns, whoIs } from './columns';
import type { Context } from './columns';
import { byCategory, byClub, entryPointsText, fieldOf } from './entry-lists';
import { worthOf } from './penalties';

class OneGroup {
  @Str({ key: 'onlyAgeGroup' }) ageGroup = '';
}

const hasTeams = ({ settings }: Stage): boolean => settings.teams;

const admission = list(
  {
    id: 'admission',
    offered: ({ entrants }) => entrants.some(({ fields }) => fields.admission !== 'open'),
  },
  (context) => {
    const { stage, t } = context;
    return byCategory(stage, stage.entrants).map(([title, members]) => ({
      title,
      columns: [...whoColumns(context), ...columnsOf(t, 'entryPoints', 'admission')],
      rows: members
        .sort((a, b) => entryPointsOf(stage.settings, b) - entryPointsOf(stage.settings, a))
        .map((who) => ({
          ...whoIs(stage, who),
          entryPoints: entryPointsText(who),
          admission: t(`field.admission.options.${who.fields.admission}`),
        })),
    }));
  },
);

const checks = list(
  {
    id: 'checks',
    offered: ({ entrants }) => entrants.some(({ fields }) => fields.idCheck || fields.dopingCheck),
  },
  ({ stage, t }) =>
    (['idCheck', 'dopingCheck'] as const)
      .map((kind) => ({
        title: t(`field.${kind}.label`),
        newPage: true,
        columns: columnsOf(t, 'number', 'name', 'club', 'category', 'notes'),
        rows: byCategory(
          stage,
          stage.entrants.filter(({ fields }) => fields[kind]),
        ).flatMap(([, members]) => members.map((who) => whoIs(stage, who))),
      }))
      .filter(({ rows }) => rows.length > 0),
);

const officialList = list({ id: 'officials' }, ({ stage, t }) => [
  {
    columns: columnsOf(t, 'position', 'name', 'club', 'level'),
    rows: stage.records(officials).map(({ fields }) => ({ ...fields })),
  },
]);

function memberRows(
  stage: Stage,
  team: Competitor,
): { letter: string; name: string; sex: string; birthYear?: number; legs: (number | string)[] }[] {
  return team.people.map((player, at) => ({
    letter: `${team.number ?? ''}${String.fromCharCode(97 + at)}`,
    name: nameOf({ player }),
    sex: sexLabel(stage.settings, player.fields.sex),
    birthYear: player.fields.birthYear,
    legs: chosenBy(stage, team).map(({ name }) => lineupOf(team, name).indexOf(player) + 1 || ''),
  }));
}

const members = list(
  { id: 'members', offered: hasTeams, options: Filtered },
  ({ stage, t, options }) => [
    {
      columns: [
        ...columnsOf(t, 'number'),
        { id: 'team', label: t('field.team.label'), grow: 2 },
        ...columnsOf(t, 'category', 'name', 'birthYear'),
        { id: 'legs', label: t('team.order') },
      ],
      rows: byClub(fieldOf(stage, options.filter)).flatMap(([, teams]) =>
        teams.flatMap((team) =>
          memberRows(stage, team).map(({ letter, legs, ...member }) => ({
            ...whoIs(stage, team),
            ...member,
            number: letter,
            team: team.name,
            legs: legs.map((leg) => leg || '–').join(' '),
          })),
        ),
      ),
    },
  ],
);

const teamSheets: TemplateDocument<Lifesaving, Filtered> = {
  id: 'team-sheets',
  scope: 'stage',
  template: 'team-sheets',
  offered: hasTeams,
  options: Filtered,
  model: ({ stage, options }) => ({
    teams: byClub(hasTeams(stage) ? fieldOf(stage, options.filter) : [])
      .flatMap(([, teams]) => teams)
      .map((team) => {
        const disciplines = chosenBy(stage, team).map(({ name }) => name);
        const spare = Math.max(
          0,
          Math.min(6, groupOf(stage, team)?.maxMembers ?? 5) - team.people.length,
        );
        return {
          ...whoIs(stage, team),
          disciplines,
          people: [
            ...memberRows(stage, team),
            ...Array.from({ length: spare }, () => ({ legs: disciplines.map(() => '') })),
          ],
          code: team.people.length > 0 && teamCode(team, groupOf(stage, team)),
        };
      }),
  }),
};

const recordedSexes = ({ disciplines }: AgeGroup): Sex[] =>
  SEXES.filter((sex) => disciplines.some((discipline) => discipline[sex] > 0));

function groupFacts({ stage, t }: Context, group: AgeGroup): string {
  const flags = (['cpr', 'penaltyIsDQ', 'allRound', 'byDiscipline'] as const).filter(
    (flag) => group[flag],
  );
  return [
    ...(group.minAge + group.maxAge > 0
      ? [
          t(`rules.${!group.minAge ? 'agesUpTo' : group.maxAge ? 'ages' : 'agesFrom'}`, {
            from: group.minAge,
            to: group.maxAge,
          }),
        ]
      : []),
    ...(group.minAgeSum && stage.settings.teams
      ? [`${t('field.minAgeSum.label')} ${group.minAgeSum}`]
      : []),
    ...(group.choice
      ? [t('rules.choiceOf', { fewest: group.fewest, most: group.most, used: group.used })]
      : []),
    ...flags.map((flag) => t(`field.${flag}.label`)),
  ].join(' · ');
}

const ruleSet = list(
  { id: 'rule-set', subject: ({ stage: { settings } }) => ruleTitle(settings) },
  (context) =>
    context.stage.settings.ageGroups.map((group) => ({
      title: group.name,
      columns: [
        ...columnsOf(context.t, 'discipline'),
        ...recordedSexes(group).map((sex): TableColumn => ({
          id: sex,
          label: sexLabel(context.stage.settings, sex),
          align: 'right',
        })),
      ],
      rows: group.disciplines.map((discipline) => ({
        discipline: discipline.name,
        ...Object.fromEntries(SEXES.map((sex) => [sex, timeText(discipline[sex])])),
      })),
      notes: [groupFacts(context, group)],
    })),
);

export const ruleTitle = ({ ruleName, ruleYear }: Stage['settings']): string =>
  ruleName.includes(String(ruleYear)) ? ruleName : `${ruleName} ${ruleYear}`.trim();

const catalogue = list({ id: 'catalogue' }, ({ stage, t }) => [
  {
    columns: columnsOf(t, 'code', 'fault', 'penalty'),
    rows: stage.settings.penalties.map((penalty) => ({
      code: penalty.code,
      fault: penalty.text,
      penalty: worthOf(penalty, false, t),
    })),
  },
]);

const STEPS = Array.from({ length: 21 }, (_, at) => 1100 - 50 * at);

/** The slowest time that still earns these points. Points fall with the time, so halving finds it. */
function slowestFor({ settings }: Stage, record: number, points: number): number {
  let [fast, slow] = [0, 5 * record];
  while (slow - fast > 1) {
    const middle = (fast + slow) >> 1;
    if (pointsFor(settings.formula, middle, record) >= 100 * points) fast = middle;
    else slow = middle;
  }
  return fast;
}

const groupsInUse = (stage: Stage): AgeGroup[] =>
  stage.settings.ageGroups.filter(({ name }) =>
    stage.entrants.some(({ fields }) => fields.ageGroup === name),
  );

const pointsTable = list(
  {
    id: 'points-table',
    options: OneGroup,
    offered: ({ settings }) => settings.formula !== 'places',
  },
  ({ stage, t, options }) =>
    (options.ageGroup ? [groupNamed(stage, options.ageGroup)] : groupsInUse(stage)).flatMap(
      (group) =>
        recordedSexes(group).map((sex) => ({
          title: `${group.name} ${sexLabel(stage.settings, sex)}`,
          columns: [
            ...columnsOf(t, 'points'),
            ...group.disciplines.map(({ name }, at): TableColumn => ({
              id: `time${at}`,
              label: name.replace(/ /g, '\n'),
              align: 'right',
            })),
          ],
          rows: STEPS.map((points) => ({
            points,
            ...Object.fromEntries(
              group.disciplines.map((discipline, at) => [
                `time${at}`,
                timeText(slowestFor(stage, discipline[sex], points)),
              ]),
            ),
          })),
        })),
    ),
);

export const officeLists = [
  admission,
  checks,
  officialList,
  members,
  teamSheets,
  ruleSet,
  catalogue,
  pointsTable,
];
