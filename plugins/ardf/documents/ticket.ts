// The finish ticket, of a runner or of a card that nobody is entered with.

import { Choice, EntryRef, Flag, Int } from 'agon/sdk';
import type { TemplateDocument, Translate } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { raceOf } from '../race/race';
import { routeLength, shortestIn, visitedBy } from '../race/routes';
import { runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { rawLegs } from '../views/readout';
import { legsOf, runView } from '../views/runners';
import { dayText } from './columns';
import { pictureOf } from './picture';

class TicketOptions {
  @EntryRef({ optional: true, hidden: true }) runner?: number;
  @Int({ optional: true }) card?: number;
  @Choice(['roll', 'slip', 'sheet']) ticketPaper = 'roll';
  @Flag() picture = true;
  @Flag() secondCopy = false;
}

interface Ticket {
  readonly name: string;
  readonly legs: readonly object[];
  readonly flags?: readonly string[];
  readonly picture?: object | null;
}

function runnerTicket(stage: Stage, run: Run, withPicture: boolean, t: Translate): Ticket {
  const race = raceOf(stage);
  const [own, shortest] = [
    routeLength(race, visitedBy(run)),
    shortestIn(stage, run.course)?.metres,
  ];
  const view = {
    ...runView(stage, run, t),
    callSign: run.entrant.player.fields.callSign,
    lengths: own && shortest ? t('ticket.lengths', { own, shortest }) : '',
  };
  return {
    ...view,
    legs: legsOf(run, t),
    picture: withPicture ? pictureOf(race, visitedBy(run)) : null,
  };
}

function cardTickets(stage: Stage, card: number, t: Translate): Ticket[] {
  return stage
    .observations(String(card))
    .filter(({ data }) => data.kind === 'card')
    .slice(-1)
    .map((read) => ({
      name: t('readout.unknown'),
      card,
      isRaw: true,
      legs: rawLegs(stage, read, t),
    }));
}

const MM = { slip: 109, picture: 40, smallestPicture: 22, rollMargin: 16 };
const NAME_LETTERS_A_LINE = 22;

/** An estimate, in millimetres, of all but the picture. */
const textHeight = ({ name, legs, flags = [] }: Ticket): number =>
  50 + 4 * legs.length + 7 * flags.length + 5 * Math.floor(name.length / NAME_LETTERS_A_LINE);

/** A roll is cut after the longest ticket. */
const rollLength = (tickets: readonly Ticket[]): number =>
  MM.rollMargin +
  Math.max(54, ...tickets.map((each) => textHeight(each) + (each.picture ? MM.picture : 0)));

/** On a slip the picture takes the room that is left, and a long route is set smaller. */
function fitted(ticket: Ticket, paper: string): object {
  if (paper !== 'slip') return { ...ticket, pictureMm: MM.picture, zoom: 1 };
  const room = MM.slip - textHeight(ticket) - 2;
  return {
    ...ticket,
    picture: room >= MM.smallestPicture ? ticket.picture : null,
    pictureMm: Math.min(MM.picture, room),
    zoom: Math.min(1, MM.slip / textHeight(ticket)).toFixed(2),
  };
}

export const ticket: TemplateDocument<Ardf, TicketOptions> = {
  id: 'ticket',
  scope: 'stage',
  template: 'ticket',
  bare: true,
  options: TicketOptions,
  model({ stage, options: { runner, card, ticketPaper, picture, secondCopy }, language, t }) {
    const isWanted = ({ entrant, finish }: Run): boolean => {
      if (runner) return entrant.id === runner;
      return card ? entrant.fields.card === card : finish !== null;
    };
    const own = runsOf(stage)
      .filter(isWanted)
      .map((run) => runnerTicket(stage, run, picture, t));
    const tickets = own.length === 0 && card ? cardTickets(stage, card, t) : own;
    return {
      size: { roll: `58mm ${rollLength(tickets)}mm`, slip: '65mm 115mm' }[ticketPaper],
      date: dayText(raceOf(stage).date, language),
      tickets: tickets
        .map((each) => fitted(each, ticketPaper))
        .flatMap((each) => (secondCopy ? [each, each] : [each])),
    };
  },
};
