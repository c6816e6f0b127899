// What stickers and certificates can say of a team.

import type { MergeContext, MergeField } from 'agon/sdk';
import type { DogSport, Team } from '../fields';
import { extraRows, rowsOf, scoreText } from '../ranking';
import { extraRankings, isClosed } from '../records';
import { dateText, timeText } from '../rules/figures';
import { dayOf } from '../rules/teams';
import { earnsBadge, hasStarted, verdictOf, verdictsOf } from '../rules/verdict';
import { caption, isTrilingual, judgesOf, printCaption, withCard } from './captions';

type Context = MergeContext<DogSport>;
type Value = (team: Team, context: Context) => string;

const joined = (...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');

const points: Value = (team, { stage, language }) =>
  stage.settings.discipline === 'hoopers'
    ? ''
    : scoreText(stage, verdictOf(stage, team).points, language);

const grade: Value = (team, { stage }) =>
  verdictsOf(stage, team)
    .map(({ text }) => text)
    .join(' · ');

/** A disqualified team has started, and a no-show has not. */
const starters: Value = (_, { stage, row }) =>
  String(
    rowsOf(stage).filter(
      (other) => other.within === row?.within && hasStarted(stage, other.entrant),
    ).length,
  );

/** Until its class is closed, a team has no place to put on paper. */
const placeOf = ({ stage, row }: Context): number | null => (isClosed(stage) && row?.place) || null;

const score: Value = (team, context) => {
  const { stage, t, language } = context;
  const { time } = verdictOf(stage, team);
  const reached = points(team, context);
  return joined(
    reached && (isTrilingual(context) ? reached : t('paper.points', { points: reached })),
    time !== null && `${timeText(time, language)} min`,
    grade(team, context),
  );
};

const EVENT: Readonly<Record<string, Value>> = {
  day: (_, { stage, language }) => dateText(dayOf(stage), language),
  host: (_, { stage, t }) =>
    joined(stage.event.organiser, stage.event.place, printCaption(stage, t)),
  discipline: (_, { stage, t }) => t(`field.discipline.options.${stage.settings.discipline}`),
  class: (_, { stage, t, row }) =>
    joined(stage.competition.name, row?.within?.replace('U18', t('field.youth.label'))),
  judges: (_, { stage }) =>
    judgesOf(stage)
      .map(({ name }) => name)
      .join(', '),
  judgeCards: (_, { stage }) => judgesOf(stage).map(withCard).join(', '),
  leader: (_, { stage }) => stage.settings.leader,
  title: (_, context) =>
    context.stage.settings.certificateTitle ||
    caption(context, 'certificate', 'design.certificate'),
  firstLine: (_, { stage }) => stage.settings.firstLine || stage.event.name,
  secondLine: (_, { stage }) => stage.settings.secondLine || stage.event.organiser,
  withWord: (_, context) => caption(context, 'with', 'paper.with'),
  judgeWord: (_, context) => caption(context, 'judge'),
  leaderWord: (_, context) => caption(context, 'leader', 'field.leader.label'),
};

const RESULT: Readonly<Record<string, Value>> = {
  points,
  grade,
  score,
  starters,
  achievement: (team, context) =>
    verdictsOf(context.stage, team).some(({ state }) => state === 'scored')
      ? score(team, context)
      : '',
  place: (_, context) => String(placeOf(context) ?? ''),
  placeLine(_, context) {
    const place = placeOf(context);
    if (!place) return '';
    return isTrilingual(context)
      ? `${place}. ${caption(context, 'place')}`
      : context.t('design.placeLine', { place });
  },
  placeOfStarters(team, context) {
    const place = placeOf(context);
    return `${place ? `${place}. ` : ''}/ ${starters(team, context)}`;
  },
  badge: (team, { stage }) => (earnsBadge(stage, team) ? 'X' : ''),
  extraPlaces: ({ id }, { stage, t }) =>
    joined(
      ...stage.records(extraRankings).map(({ fields }) => {
        const place = extraRows(stage, fields).find(({ entrant }) => entrant.id === id)?.place;
        return place && isClosed(stage)
          ? `${fields.name}: ${t('design.placeLine', { place })}`
          : '';
      }),
    ),
};

export const mergeFields: MergeField<DogSport>[] = [
  ...Object.entries(EVENT).map(([id, value]) => ({ id, value })),
  ...Object.entries(RESULT).map(([id, value]) => ({ id, value, isResult: true })),
];
