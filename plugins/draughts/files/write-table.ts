// The tournament as rows in the two layouts, which are English. A bye is a game against "Dummy".

import { displayFigure, sum, upTo } from 'agon/sdk';
import type { ExportContext } from 'agon/sdk';
import { cardsAfter } from '../cards';
import type { Card, Turn } from '../cards';
import { gameMark } from '../documents/cross-table';
import { boardsOf, ratingText } from '../documents/parts';
import { isStarred, lastDrawn, starOf } from '../fields';
import type { Draughts } from '../fields';
import { listedName } from '../line-ups';
import type { Someone } from '../line-ups';
import { pointsText } from '../points';
import { swissSystem } from '../presets';
import { membersAfter } from '../ranking/team-members';
import { criteriaAfter } from '../ranking/tiebreaks';
import { startNumber } from '../start-numbers';
import { threeLetters, twoLetters } from './federations';

type Cell = string | number;
type Context = ExportContext<Draughts>;

export interface WrittenTable {
  readonly titles: readonly string[];
  readonly head: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  readonly notes: readonly string[];
}

interface Layout {
  readonly titles: readonly string[];
  readonly before: readonly string[];
  readonly after: readonly string[];
  person(card: Card): Cell[];
  figures(card: Card): Cell[];
  game(opponent: number, colour: string, turn: Turn): string;
}

const STAR_NOTE = '* manual pairing by the arbiter';

function tableIn({ stage, standings }: Context, layout: Layout): WrittenTable {
  const drawn = lastDrawn(stage);
  const planned = stage.format === 'swiss' ? stage.settings.rounds : drawn;
  const rounds = upTo(Math.max(1, planned));
  const cards = standings().rows.map(({ entrant }) => cardsAfter(stage, drawn)(entrant.id));
  const rowOf = new Map(cards.map(({ player }, at) => [player.id, at + 1]));
  const dummy = cards.length + 1;
  const cell = (turn: Turn | undefined): string => {
    if (!turn || turn.kind === 'absent') return '';
    const isBye = turn.kind === 'bye';
    const opponent = isBye ? dummy : rowOf.get(turn.opponent)!;
    return layout.game(opponent, isBye ? 'w' : turn.colour, turn) + starOf(turn.board);
  };
  const rows = cards.map((card, at) => [
    at + 1,
    ...layout.person(card),
    ...rounds.map((round) => cell(card.turns[round])),
    pointsText(card.score, stage.settings),
    ...layout.figures(card),
  ]);
  const ofDummy = rounds.map((round) => {
    const at = cards.findIndex(({ turns }) => turns[round]?.kind === 'bye');
    const lost = { kind: 'absent', round, points: 0, gamePoints: 0 } as const;
    return at < 0 ? '' : layout.game(at + 1, 'b', lost);
  });
  if (ofDummy.some(Boolean)) {
    const person = layout.before.slice(1).map((head) => (head === 'Name' ? 'Dummy' : ''));
    rows.push([dummy, ...person, ...ofDummy, 0, ...layout.after.slice(1).map(() => '')]);
  }
  const isAnyStarred = boardsOf(stage, 1, drawn).some(isStarred);
  return {
    titles: layout.titles,
    head: [...layout.before, ...rounds.map((at) => `R${at + 1}`), ...layout.after],
    rows,
    notes: isAnyStarred ? [STAR_NOTE] : [],
  };
}

const titleOf = ({ stage }: Context, name = stage.event.name): string =>
  `${name} ${stage.competition.name}`.trim();

export function arbiterTable(context: Context): WrittenTable {
  const { stage } = context;
  const { settings } = stage;
  const criteria = criteriaAfter(stage, stage.lastPlayedRound);
  const system = swissSystem(settings);
  const [head, figure] =
    system === 'solkoff'
      ? ['MSolk', criteria.median]
      : system === 'rating'
        ? ['ARO', criteria.opponentsRating]
        : ['SSolk', criteria.shortTruncated];
  return tableIn(context, {
    titles: ['Tournament table', titleOf(context)],
    before: ['Place', 'S.No.', 'Title', 'Name', 'Fed.', 'FMJD'],
    after: ['Total', head],
    person: ({ player }) => [
      startNumber(stage, player.id) ?? '',
      player.player.fields.title,
      listedName(player.player),
      threeLetters(player.player.fields.federation),
      ratingText(player),
    ],
    figures: ({ player }) => [displayFigure(figure, figure.value(player))],
    game: (opponent, colour, turn) =>
      opponent +
      colour +
      (turn.kind === 'game' ? gameMark(turn, settings) : pointsText(turn.points, settings)),
  });
}

function reportedPerson({ name, firstName, fields }: Someone): Cell[] {
  const [whole, country] = [`${firstName} ${name}`.trim(), twoLetters(fields.federation)];
  return [fields.fmjdId, fields.title.toLowerCase(), whole, country, fields.rating || ''];
}

/** A team tournament is rated by its single games. A board that one team left empty is none. */
function membersIn({ stage }: Context, { titles, before, after }: Layout): WrittenTable {
  const { settings } = stage;
  const rounds = stage.rounds.map(({ number }) => number);
  const members = membersAfter(stage, Infinity);
  const rowOf = new Map(members.map(({ person }, at) => [person.id, at + 1]));
  const rows = members.map(({ person, games }, at) => {
    const opposed = games.filter(({ opponent }) => opponent);
    const cells = rounds.map((round) => {
      const game = opposed.find(({ match }) => match.round === round);
      if (!game) return '';
      const { points, opponent, colour, forfeit, match } = game;
      const against = `${rowOf.get(opponent!.id)}${colour}${forfeit ? 'F' : ''}`;
      return `${pointsText(points, settings)}/${against}${starOf(match)}`;
    });
    const total = sum(opposed.map(({ points }) => points));
    return [at + 1, ...reportedPerson(person), ...cells, pointsText(total, settings)];
  });
  const isAnyStarred = members.some(({ games }) => games.some(({ match }) => isStarred(match)));
  const head = [...before, ...rounds.map((round) => `R${round}`), ...after];
  return { titles, head, rows, notes: isAnyStarred ? [STAR_NOTE] : [] };
}

export function reportTable(context: Context): WrittenTable {
  const { settings, event } = context.stage;
  const { englishName, eventType, women, rateOfPlay, arbiter, arbiterEmail, variant } = settings;
  const joined = (...parts: (string | false | null | undefined)[]): string =>
    parts.filter(Boolean).join(' · ');
  return (settings.contest === 'team' ? membersIn : tableIn)(context, {
    titles: [
      titleOf(context, englishName || event.name),
      joined(event.place, event.date, event.endDate, event.organiser),
      joined(variant, eventType, women && 'women', rateOfPlay),
      joined(arbiter && `Arbiter: ${arbiter}`, arbiterEmail),
      'FMJD-report',
    ].filter(Boolean),
    before: ['Pl', 'FMJD-id', 'Title', 'Name', 'Cn', 'rating'],
    after: ['Pt'],
    person: ({ player }) => reportedPerson(player.player),
    figures: () => [],
    game(opponent, colour, turn) {
      const isForfeit = turn.kind === 'game' && turn.outcome !== null && !turn.played;
      const plain = turn.kind !== 'game' || isForfeit;
      const mark = plain ? pointsText(turn.points, settings) : gameMark(turn, settings);
      return `${mark}/${opponent}${colour}${isForfeit ? 'F' : ''}`;
    },
  });
}
