// What the printed tables share: who a player is, the star's footnote, and the closing line.

import type { DocumentContext, TableCell, TableColumn, Translate } from 'agon/sdk';
import { figureColumn, nameColumn } from 'agon/sdk';
import { isStarred, ratingOf } from '../fields';
import type { Board, Draughts, Player, Stage } from '../fields';
import { startOf } from '../lists';
import { systemName } from '../presets';
import { startNumber } from '../start-numbers';

/** Enough to make a table, on paper or on a screen. */
export type Sheet = Pick<DocumentContext<Draughts>, 'stage' | 'round' | 't'>;
export type Row = Record<string, TableCell | undefined>;

export function ratingText(player: Player): string {
  const rating = ratingOf(player);
  return rating > 0 ? `${player.player.fields.ratingLetter} ${rating}`.trim() : '';
}

export function personCells(stage: Stage, player: Player): Row {
  const { title, federation } = player.player.fields;
  const { name, club, id } = player;
  const number = startNumber(stage, id);
  return { number, title, name, club, federation, rating: ratingText(player) };
}

/** A column that would be empty is left out until it is chosen. */
export function personColumns({ stage, t }: Sheet, optional: string[] = []): TableColumn[] {
  const rows = stage.entrants.map((player) => personCells(stage, player));
  const columns: TableColumn[] = [
    figureColumn('number', t('column.number')),
    { id: 'title', label: t('column.title') },
    nameColumn(t),
    { id: 'club', label: t('field.club.label'), grow: 2 },
    { id: 'federation', label: t('column.federation') },
    figureColumn('rating', t('column.rating')),
  ];
  return columns.map((column) => ({
    ...column,
    optional: optional.includes(column.id) || (rows.length > 0 && !rows.some((r) => r[column.id])),
  }));
}

export function boardsOf(stage: Stage, first: number, last = first): Board[] {
  return stage.rounds
    .filter(({ number }) => number >= first && number <= last)
    .flatMap(({ games, byes }) => [...games, ...byes]);
}

export const starNote = (boards: readonly Board[], t: Translate): string[] =>
  boards.some(isStarred) ? [t('print.manual')] : [];

/** The system, the rate of play and the arbiter. */
export function closingLine({ stage, t }: Sheet): string {
  const { eventType, rateOfPlay, arbiter, women } = stage.settings;
  return [
    t(systemName(stage)),
    women && t('field.women.label'),
    eventType && t(`field.eventType.options.${eventType}`),
    rateOfPlay,
    arbiter && t('print.arbiter', { name: arbiter }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function startText(stage: Stage, round: number, language: string): string {
  const { date, time } = startOf(stage, round) ?? {};
  const locale = language === 'en' ? 'en-GB' : language;
  const day =
    date && new Date(date).toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' });
  return [day, time].filter(Boolean).join(', ');
}

/** Teams are named first and second, since both have both colours. */
export const sideLabel = ({ stage, t }: Sheet, side: number): string =>
  t(stage.settings.contest === 'team' ? `teamSide.${side}` : `side.${side}`);
