// A sheet for each player: what the desk has noted about them, and the organiser's own text.

import { EntryRef, Flag, oneTo } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import { isAbsent } from '../cards';
import type { Go, GoEntrant } from '../fields';
import { ratingOf, shownRank } from '../strength';
import { alphabetically, conditionsOf, federationId, spanOf } from './captions';

class Options {
  @EntryRef({ optional: true, key: 'onlyPlayer' }) player?: number;
  @Flag() onlyFinal = false;
}

/** By the names that OpenGotha's welcome sheet gives them. */
function tokensOf(entrant: GoEntrant, rounds: number): Record<string, string> {
  const { name, firstName, club, fields } = entrant.player;
  const attended = oneTo(rounds).filter((round) => !isAbsent(entrant, round));
  return {
    name,
    firstname: firstName,
    country: fields.country,
    club,
    rank: shownRank(fields),
    rating: String(ratingOf(fields)),
    ratingorigin: fields.ratingOrigin,
    participation: spanOf(attended),
  };
}

export const welcomeSheets: TemplateDocument<Go, Options> = {
  id: 'welcome',
  scope: 'stage',
  options: Options,
  template: 'welcome',
  bare: true,
  model({ stage, options, t }) {
    const { settings } = stage;
    const text = settings.welcomeText || t('welcome.text');
    const sheets = stage.entrants
      .filter(({ id, status, checkedIn }) =>
        options.player
          ? id === options.player
          : status === 'active' && (checkedIn || !options.onlyFinal),
      )
      .sort(alphabetically)
      .map((entrant) => {
        const tokens = tokensOf(entrant, settings.rounds);
        const filled = text.replace(/<([a-z]+)>/gi, (whole, name: string) =>
          Object.hasOwn(tokens, name.toLowerCase()) ? tokens[name.toLowerCase()] : whole,
        );
        const facts = [
          [t('field.rank.label'), tokens.rank],
          [t('field.rating.label'), tokens.rating],
          [t('field.country.label'), tokens.country],
          [t('field.club.label'), tokens.club],
          [t('column.federationId'), federationId(entrant)],
          [t('field.rounds.label'), tokens.participation],
        ].flatMap(([label, value]) => (value ? { label, value } : []));
        return { ...tokens, fullName: entrant.name, facts, text: filled };
      });
    return { sheets, conditions: conditionsOf(settings, t) };
  },
};
