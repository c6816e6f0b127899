// What the referee takes to the piste for one bout, or for one team match.

import { Choice, isReady, oneTo } from 'agon/sdk';
import type { DocumentContext, TemplateDocument } from 'agon/sdk';
import { fencersOf, maxHits } from '../bout';
import { refereesOf } from '../fields';
import type { Bout, Fencing } from '../fields';
import { entryRanks } from '../ranking/progression';
import { TABLEAU } from '../settings';
import { boutLabel, hasBothSides, relayMatch } from '../teams/relay-entry';
import { captionOf } from './caption';
import { originOf, OriginOptions } from './columns';

const CHOICES = ['unprinted', 'waiting', 'all'] as const;
/** More hits than this are ticked in several rows. */
const BOXES_IN_ROW = 15;

class SlipOptions extends OriginOptions {
  @Choice(CHOICES, { key: 'whichSlips' }) which: (typeof CHOICES)[number] = 'unprinted';
}

type Context = DocumentContext<Fencing, SlipOptions>;

function chosenBouts({ stage, options: { which } }: Context): Bout[] {
  const isWanted = (bout: Bout): boolean =>
    which === 'all'
      ? hasBothSides(bout) && !bout.skipped
      : isReady(bout) && (which === 'waiting' || !stage.placementOf(bout.id).printed);
  return stage.groups
    .flatMap(({ matches }) => matches)
    .filter(isWanted)
    .sort((first, second) => first.round - second.round);
}

const covers = (context: Context): number[] => chosenBouts(context).map(({ id }) => id);

export const boutSlips: TemplateDocument<Fencing, SlipOptions> = {
  id: 'slips',
  scope: 'stage',
  formats: [TABLEAU],
  options: SlipOptions,
  template: 'slips',
  bare: true,
  covers,
  model(context) {
    const { stage, t } = context;
    const ranks = new Map(entryRanks(stage).map(({ entrant, rank }) => [entrant.id, rank]));
    const boxes = oneTo(maxHits(stage));
    const slips = chosenBouts(context).map((bout) => ({
      label: boutLabel(stage, bout, t),
      ...stage.placementOf(bout.id),
      referee: refereesOf(stage, bout.id),
      fencers: fencersOf(bout).map((id, side) => ({
        rank: ranks.get(id),
        name: stage.entrant(id).name,
        origin: originOf(stage.entrant(id), context.options),
        score: bout.result
          ? `${bout.result.winner === side ? 'V' : ''}${bout.result.hits[side]}`
          : '',
        boxes,
      })),
    }));
    const perPage = boxes.length > BOXES_IN_ROW ? 3 : 4;
    return { caption: captionOf(context), columns: BOXES_IN_ROW, perPage, slips };
  },
};

export const relaySheets: TemplateDocument<Fencing, SlipOptions> = {
  id: 'relay-sheets',
  scope: 'stage',
  options: SlipOptions,
  template: 'relay-sheets',
  offered: ({ settings }) => settings.teams,
  bare: true,
  covers: (context) => (context.stage.settings.teams ? covers(context) : []),
  model(context) {
    const { stage, t } = context;
    const sheets = (stage.settings.teams ? chosenBouts(context) : []).map((bout) => {
      const match = relayMatch(stage, bout, t);
      const { teams, first } = match.relay;
      const sides = [first, 1 - first];
      return {
        ...match,
        ...stage.placementOf(bout.id),
        referee: refereesOf(stage, bout.id),
        teams: sides.map((side, at) => {
          const { name, people } = match.teams[side];
          const nameOf = (person?: number): string =>
            people.find(({ id }) => id === person)?.name ?? '';
          const positions = teams[side].order.map((person, position) => ({
            number: 3 * at + position + 1,
            name: nameOf(person),
          }));
          return {
            name,
            origin: originOf(stage.entrant(fencersOf(bout)[side]), context.options),
            people,
            positions: [
              ...positions,
              { number: t('relay.reserveShort'), name: nameOf(teams[side].reserve?.person) },
            ],
          };
        }),
        legs: match.legs.map(({ target, fencers }) => ({
          target,
          left: fencers[sides[0]],
          right: fencers[sides[1]],
        })),
        result: bout.result
          ? sides
              .map((side) => `${bout.result?.winner === side ? 'V' : ''}${bout.result?.hits[side]}`)
              .join(' – ')
          : '',
      };
    });
    return { caption: captionOf(context), sheets };
  },
};
