// The federation's statistics, and each judge's summary. In Hoopers every run counts.

import { Choice, compareNames, fold, groupBy } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import { STATUSES } from '../fields';
import type { DogSport, Stage } from '../fields';
import { otherClasses } from '../records';
import { dateText, percentText } from '../rules/figures';
import { judgesOfRun, statusText } from '../rules/sheet';
import { dayOf, isYouth, runningOrder } from '../rules/teams';
import { gradesOf, hasStarted, isOver, runsIn, verdictOf } from '../rules/verdict';
import { judgesOf, withCard } from './captions';
import type { Context } from './tables';

const FORMS = ['VDH', 'DVG', 'dhv', 'SV', 'SKG', 'ÖKV', 'FCI'];

class StatisticsOptions {
  @Choice(FORMS, { literal: true, optional: true }) form?: string;
  @Choice(['event', 'day']) period: 'event' | 'day' = 'event';
}

export interface Tally {
  readonly name: string;
  readonly youth: boolean;
  readonly judges: readonly string[];
  readonly entered: number;
  /** By grade or status, as printed. */
  readonly counts: ReadonlyMap<string, number>;
}

const ABSENT = 'dns';

function counted(names: readonly string[]): Map<string, number> {
  return new Map([...groupBy(names, (name) => name)].map(([name, all]) => [name, all.length]));
}

export function talliesOf(stage: Stage, { t }: Pick<Context, 't'>): Tally[] {
  const runs = runsIn(stage);
  const grades = gradesOf(stage.settings);
  return [false, true].flatMap((youth) => {
    const teams = runningOrder(stage).filter((team) => isYouth(stage, team) === youth);
    return (teams.length > 0 ? runs : []).map((round) => ({
      name: [stage.competition.name, runs.length > 1 && t('round.name', { round })]
        .filter(Boolean)
        .join(' · '),
      youth,
      judges: judgesOfRun(stage.settings, round).map(withCard),
      entered: teams.length,
      counts: counted(
        teams
          .map((team) => verdictOf(stage, team, round))
          .filter(isOver)
          .map(({ grade, text }) => (grade === null ? text : grades[grade].name)),
      ),
    }));
  });
}

function typedTallies(stage: Stage, headings: readonly string[]): Tally[] {
  return stage
    .records(otherClasses)
    .filter(({ fields }) => fields.discipline === stage.settings.discipline)
    .map(({ fields: { name, youth, entered, counts } }) => {
      const pairs = [...counts.matchAll(/([^=,]+)= ?(\d+)/g)].map(([, grade, count]) => {
        const heading = headings.find((known) => fold(known) === fold(grade)) ?? grade.trim();
        return [heading, Number(count)] as const;
      });
      return { name: `${name}*`, youth, entered, judges: [], counts: new Map(pairs) };
    });
}

function tableOf(context: Context, tallies: readonly Tally[], headings: readonly string[]): object {
  const { t, language } = context;
  const row = (name: string, own: readonly Tally[]): object => {
    const sum = (heading: string): number =>
      own.reduce((all, { counts }) => all + (counts.get(heading) ?? 0), 0);
    const started = headings.reduce(
      (all, heading) => all + (heading === ABSENT ? 0 : sum(heading)),
      0,
    );
    return {
      name,
      entered: own.reduce((all, { entered }) => all + entered, 0),
      started,
      cells: headings.map((heading) => ({
        count: sum(heading),
        share:
          sum(heading) > 0 && heading !== ABSENT
            ? percentText(sum(heading), started, language)
            : '',
      })),
    };
  };
  const youth = t('field.youth.label');
  const young = tallies.filter((tally) => tally.youth);
  const apart = [
    row(
      t('paper.adults'),
      tallies.filter((tally) => !tally.youth),
    ),
    row(youth, young),
  ];
  return {
    headings,
    rows: tallies.map((tally) =>
      row(tally.youth ? `${tally.name} · ${youth}` : tally.name, [tally]),
    ),
    totals: [...(young.length > 0 ? apart : []), row(t('head.total'), tallies)],
  };
}

function formOf(context: Context<StatisticsOptions>, classes: readonly Stage[]): object {
  const { t, language, options } = context;
  const [stage] = classes;
  const { event, settings } = stage;
  const graded = [
    ...classes.flatMap((own) => gradesOf(own.settings).map(({ name }) => name)),
    ...STATUSES.toReversed()
      .filter((status) => status !== (settings.discipline === 'obedience' ? 'unrated' : 'retired'))
      .map((status) => statusText(status, settings)),
  ];
  const typed = typedTallies(stage, graded);
  const tallies = [...classes.flatMap((own) => talliesOf(own, context)), ...typed];
  const headings = [
    ...new Set([...graded, ...tallies.flatMap(({ counts }) => [...counts.keys()])]),
  ];
  const judges = [...new Set(classes.flatMap(judgesOf).map(withCard))];
  const starters = classes.flatMap((own) =>
    runningOrder(own).filter((team) => hasStarted(own, team)),
  );
  // Whoever judged everything has the main table for a summary.
  const judgedPart = (judge: string): boolean =>
    tallies.some((tally) => !tally.judges.includes(judge));
  const federation = options.form ?? settings.hostFederation;
  const fact = (key: string, value: string): object => ({ label: t(`field.${key}.label`), value });
  return {
    title: [federation, t(`field.discipline.options.${settings.discipline}`)]
      .filter(Boolean)
      .join(' · '),
    facts: [
      fact('organiser', event.organiser),
      fact('hostNumber', settings.hostNumber),
      fact(
        'classDate',
        [...new Set(classes.map(dayOf))]
          .sort()
          .map((day) => dateText(day, language))
          .join(', '),
      ),
      fact('eventNumber', settings.eventNumber),
      fact('district', settings.district),
      fact('hostRegion', settings.hostRegion),
      fact('leader', withCard({ name: settings.leader, card: settings.leaderNumber })),
      fact('judges', judges.join(', ')),
    ],
    tables: [
      tableOf(context, tallies, headings),
      ...judges.filter(judgedPart).map((judge) => ({
        title: `${t('head.judge')}: ${judge}`,
        ...tableOf(
          context,
          tallies.filter((tally) => tally.judges.includes(judge)),
          headings,
        ),
      })),
    ],
    hasTyped: typed.length > 0,
    federations: [...groupBy(starters, ({ player }) => fold(player.fields.federation)).values()]
      .map((teams) => ({ name: teams[0].player.fields.federation || '–', count: teams.length }))
      .sort((a, b) => compareNames(a.name, b.name)),
    signatures: [
      `${t('field.leader.label')} ${settings.leader}`,
      ...(judges.length > 0 ? judges : ['']).map((judge) => `${t('head.judge')} ${judge}`),
    ],
  };
}

export const statistics: TemplateDocument<DogSport, StatisticsOptions> = {
  id: 'statistics',
  scope: 'stage',
  template: 'statistics',
  options: StatisticsOptions,
  subject: () => '',
  model(context) {
    const { stage, options } = context;
    const classes = stage.eventStages.filter(
      (own) => options.period === 'event' || dayOf(own) === dayOf(stage),
    );
    const disciplines = [...groupBy(classes, ({ settings }) => settings.discipline).values()];
    return { forms: disciplines.map((own) => formOf(context, own)) };
  },
};
