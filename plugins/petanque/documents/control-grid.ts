// The grid for proofreading: every player's score in every round, from that player's view.

import {
  Choice,
  compareNames,
  figureColumn,
  nameColumn,
  oneTo,
  placeColumn,
  placeText,
} from 'agon/sdk';
import type { TableCell, TableColumn, TableDocument, Translate } from 'agon/sdk';
import { cardOf, scoreText } from '../card';
import type { CardLine } from '../card';
import { BY_ROUNDS } from '../settings';
import type { Petanque } from '../types';

class ControlOptions {
  @Choice(['name', 'ranking']) order: 'name' | 'ranking' = 'name';
}

const MARKED = ['bye', 'forfeit', 'missed'] as const;

function cellOf(line: CardLine, t: Translate): TableCell {
  return {
    text: scoreText(line),
    tone: line.won ? 'strong' : undefined,
    small: line.kind === 'game' ? undefined : t(`mark.${line.kind}.short`),
  };
}

export const controlGrid: TableDocument<Petanque, ControlOptions> = {
  id: 'control',
  scope: 'stage',
  formats: BY_ROUNDS,
  public: 'results',
  landscape: true,
  options: ControlOptions,
  tables({ stage, options, standings, t }) {
    const isByName = options.order === 'name';
    const ranked = standings().rows;
    const listed = isByName
      ? ranked.toSorted((first, second) => compareNames(first.entrant.name, second.entrant.name))
      : ranked;
    const cards = listed.map(({ entrant }) => cardOf(stage, entrant));
    const rounds = oneTo(stage.settings.rounds);
    const columns: TableColumn[] = [
      { ...placeColumn(t), optional: isByName },
      figureColumn('number', t('field.number.label')),
      nameColumn(t),
      ...rounds.map((round): TableColumn => ({
        id: `round${round}`,
        label: t(rounds.length > 10 ? 'column.round' : 'round.name', { round }),
        align: 'centre',
        grow: 1,
      })),
    ];
    const rows = listed.map((row, at) => ({
      place: placeText(row, t),
      number: row.entrant.number,
      name: row.entrant.name,
      ...Object.fromEntries(cards[at].map((line) => [`round${line.round}`, cellOf(line, t)])),
    }));
    const used = new Set(cards.flat().map(({ kind }) => kind));
    const legend = MARKED.filter((kind) => used.has(kind)).map(
      (kind) => `${t(`mark.${kind}.short`)} = ${t(`mark.${kind}.label`)}`,
    );
    return [{ columns, rows, notes: [[t('print.ownView'), ...legend].join(' · ')] }];
  },
};
