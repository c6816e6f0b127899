// A slip for each table, which both players sign and hand in.

import { Choice, entriesOf, Flag } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import type { Go } from '../fields';
import { federationId, particularsOf } from './captions';

class Options {
  @Choice([4, 2], { literal: true }) perPage = 4;
  @Flag() onlyOpen = false;
}

/** A name longer than this is set smaller. */
const LONG_NAME = 36;

export const resultSlips: TemplateDocument<Go, Options> = {
  id: 'slips',
  scope: 'round',
  options: Options,
  template: 'slips',
  bare: true,
  model({ stage, round, options: { perPage, onlyOpen }, t }) {
    const games = stage.round(round).games.filter((game) => !onlyOpen || !game.result);
    const slips = games.map((game) => {
      const { handicap } = game.fields;
      const players = entriesOf(game).map((id, side) => {
        const name = stage.nameIn(id, round);
        return {
          side,
          colour: t(`side.${side}`),
          name,
          long: name.length > LONG_NAME,
          particulars: particularsOf(stage.entrant(id)),
          id: federationId(stage.entrant(id)),
        };
      });
      const { komi } = stage.settings;
      const terms = handicap > 0 ? t('slip.handicap', { handicap }) : t('slip.even', { komi });
      return { table: game.number, terms, players };
    });
    return { round, perPage, slips };
  },
};
