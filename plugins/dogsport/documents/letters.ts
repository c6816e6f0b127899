// Confirmations and refusals, with the address where a C5 envelope has its window.

import { Choice, EntryRef, List } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { DogSport, Team } from '../fields';
import { groupOf, startOf } from '../order/timetable';
import { dateText } from '../rules/figures';
import { isPlaceholder, dayOf, handlerName, isStarter } from '../rules/teams';
import { caption, judgesOf } from './captions';
import { classesFor } from './tables';
import type { Context } from './tables';

class LetterOptions {
  @Choice(['confirmation', 'refusal']) letter: 'confirmation' | 'refusal' = 'confirmation';
  @Choice(['one', 'all']) classes: 'one' | 'all' = 'one';
  @Choice(['left', 'right']) window: 'left' | 'right' = 'left';
  @List(EntryRef(), { optional: true, key: 'onlyEntries' }) entryIds?: number[];
}

function letterTo(context: Context<LetterOptions>, team: Team): object {
  const { stage, options, t, language } = context;
  const { event, settings } = stage;
  const { street, postcode, town, animal, breed, licence } = team.player.fields;
  const group = options.letter === 'confirmation' ? groupOf(stage, team) : undefined;
  const date = dateText(dayOf(stage), language);
  const facts = {
    name: handlerName(team),
    animal: [animal, breed].filter(Boolean).join(' · '),
    licence,
    class: stage.competition.name,
    ...(group && {
      number: team.number,
      group: settings.startGroups.length > 1 && group.number,
      briefing: group.briefing,
      stays: group.stays,
      start: startOf(stage, team),
      prizeGiving: settings.prizeGiving,
      judge: judgesOf(stage)
        .map(({ name }) => name)
        .join(', '),
    }),
  };
  return {
    organiser: event.organiser,
    sender: [event.organiser, settings.hostAddress].filter(Boolean).join(' · '),
    address: [handlerName(team), street, `${postcode} ${town}`],
    subject: `${t(`field.letter.options.${options.letter}`)}: ${event.name}`,
    where: [date, event.place].filter(Boolean).join(' · '),
    greeting: t('letter.greeting', { name: handlerName(team) }),
    text: settings[options.letter] || t(`letter.${options.letter}`),
    facts: Object.entries(facts).flatMap(([id, value]) =>
      value ? { label: caption(context, id), value } : [],
    ),
    leader: settings.leader,
  };
}

export const letters: TemplateDocument<DogSport, LetterOptions> = {
  id: 'letters',
  scope: 'stage',
  template: 'letters',
  bare: true,
  options: LetterOptions,
  model(context) {
    const { letter, entryIds = [], window } = context.options;
    const isDue = (team: Team): boolean => {
      if (entryIds.length > 0) return entryIds.includes(team.id);
      return letter === 'refusal'
        ? team.fields.reply === 'refused'
        : isStarter(team) && !isPlaceholder(team);
    };
    return {
      window,
      letters: classesFor(context).flatMap((stage) =>
        stage.entrants.filter(isDue).map((team) => letterTo({ ...context, stage }, team)),
      ),
    };
  },
};
