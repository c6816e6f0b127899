// What is missing or suspect in an entry or a class. Only a class that cannot be scored is an error.

import { error, fold, message, warning } from 'agon/sdk';
import type { Message, Problem } from 'agon/sdk';
import { SUCCESSIONS } from './editions';
import type { Stage, Team } from './fields';
import { clashes } from './order/timetable';
import { courseProblems } from './rules/course';
import { judgesOfRun } from './rules/sheet';
import { isPlaceholder, dayOf, isStarter, monthsBetween, runningOrder } from './rules/teams';
import { runsIn } from './rules/verdict';

const TALL_DOG = 55;

const sameDay = (stage: Stage): Stage[] =>
  stage.eventStages.filter(
    (other) =>
      dayOf(other) === dayOf(stage) && other.settings.discipline === stage.settings.discipline,
  );

const bare = (text: string): string => text.replace(/\s/g, '');

function timesEntered(stage: Stage, field: 'chip' | 'licence'): Map<string, number> {
  return stage.memo(`entered ${field}`, () => {
    const counts = new Map<string, number>();
    for (const { player } of sameDay(stage).flatMap(({ entrants }) => entrants.filter(isStarter)))
      counts.set(bare(player.fields[field]), (counts.get(bare(player.fields[field])) ?? 0) + 1);
    return counts;
  });
}

function missingField({ settings }: Stage, { player }: Team): string | undefined {
  const { required, discipline, smallUpTo } = settings;
  const german = ['firstName', 'club', 'federation', 'memberNumber', 'breed', 'whelped', 'chip'];
  const needed = [
    'animal',
    ...{ german, swiss: ['licence'], none: [] }[required],
    ...(discipline === 'rally' || smallUpTo > 0 ? ['shoulder'] : []),
  ];
  const values: Record<string, unknown> = { ...player, ...player.fields };
  return needed.find((name) => !values[name]);
}

export function tooYoung(stage: Stage, { player }: Team): Message | null {
  const { whelped, shoulder = 0 } = player.fields;
  const { minAge, minAgeTall = minAge } = stage.settings;
  const min = shoulder >= TALL_DOG ? minAgeTall : minAge;
  const months = whelped ? monthsBetween(whelped, dayOf(stage)) : Infinity;
  return months < min ? message('check.young', { months, min }) : null;
}

/** The first thing to mend. */
export function doubtAbout(stage: Stage, team: Team): Message | null {
  if (isPlaceholder(team)) return null;
  const { fields } = team.player;
  const missing = missingField(stage, team);
  const twice = (['chip', 'licence'] as const).find(
    (name) =>
      fields[name] && isStarter(team) && timesEntered(stage, name).get(bare(fields[name]))! > 1,
  );
  const label = (name: string): { field: Message } => ({ field: message(`field.${name}.label`) });
  const young = tooYoung(stage, team);
  if (young) return young;
  if (missing) return message('check.missing', label(missing));
  if (fields.chip && !/^\d{15}$/.test(bare(fields.chip))) return message('check.chip');
  return twice ? message('check.twice', label(twice)) : null;
}

/** Classes that name no judge are taken to have the same one. */
function overloadedJudges(stage: Stage): Problem[] {
  const { teamsPerJudge, startsPerJudge } = stage.settings;
  if (!teamsPerJudge && !startsPerJudge) return [];
  const judged = (own: Stage): { name: string; teams: readonly Team[] }[] =>
    runsIn(own).flatMap((run) => {
      const names = judgesOfRun(own.settings, run).map(({ name }) => name);
      return (names.length > 0 ? names : ['?']).map((name) => ({ name, teams: runningOrder(own) }));
    });
  const day = sameDay(stage).flatMap(judged);
  return [...new Set(judged(stage).map(({ name }) => name))].flatMap((name) => {
    const all = day
      .filter((other) => fold(other.name) === fold(name))
      .flatMap(({ teams }) => teams);
    const loads = [
      { key: 'check.tooManyTeams', found: new Set(all).size, max: teamsPerJudge },
      { key: 'check.tooManyStarts', found: all.length, max: startsPerJudge },
    ];
    return loads
      .filter(({ found, max }) => max > 0 && found > max)
      .map(({ key, ...load }) => warning(key, { name, ...load }));
  });
}

function editionProblems(stage: Stage): Problem[] {
  return SUCCESSIONS.flatMap(({ before, after, on }) => {
    const [due, other] = dayOf(stage) < on ? [before, after] : [after, before];
    const name = message(`preset.${due}.label`);
    return stage.settings.edition === other ? warning('check.edition', { name }) : [];
  });
}

export function checkSettings(stage: Stage): Problem[] {
  const { discipline, exercises, blockFrom, blockTo } = stage.settings;
  const keys = exercises.map(({ exercise }) => exercise);
  const young = runningOrder(stage).flatMap((team) => {
    const problem = tooYoung(stage, team);
    return problem ? warning('problem.at', { place: team.name, problem }) : [];
  });
  return [
    ...(discipline === 'obedience' && keys.length === 0 ? [error('check.noExercises')] : []),
    ...(new Set(keys).size < keys.length ? [error('check.exerciseTwice')] : []),
    ...(blockFrom > blockTo ? [error('check.block')] : []),
    ...editionProblems(stage),
    ...young,
    ...overloadedJudges(stage),
    ...courseProblems(stage),
    ...clashes(stage),
  ];
}
