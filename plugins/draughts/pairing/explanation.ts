// Why a board was paired as it was, in words.

import { abridged, entriesOf, sideOf } from 'agon/sdk';
import type { EntryId, Translate } from 'agon/sdk';
import { isStarred } from '../fields';
import type { Board, Stage } from '../fields';
import { pointsText } from '../points';
import type { Basis } from './basis';
import { checkRound } from './checker';

const MOST_NAMES = 3;

/** An imported board has no stored reason; it gets the one that pairing its round again gives. */
function basisOf(stage: Stage, board: Board): Basis | undefined {
  if (board.fields.basis?.reason) return board.fields.basis;
  const verdict = checkRound(stage, board.round).find((one) => one.board === board);
  if (verdict?.kind === 'same') return verdict.expected[0].basis;
  const basis = verdict?.kind === 'colours' ? verdict.expected[0].basis : undefined;
  return basis && { ...basis, colour: undefined };
}

export function explain(stage: Stage, board: Board, t: Translate): string {
  if (isStarred(board)) return t('why.byHand');
  const { reason, colour, standings = [] } = basisOf(stage, board) ?? {};
  if (!reason) return t('why.unknown');
  const nameOf = (id: EntryId): string => stage.entrants.find((p) => p.id === id)?.name ?? '?';
  const scoreOf = (id: EntryId): string =>
    pointsText(standings.find((standing) => standing.id === id)?.score ?? 0, stage.settings);
  const { chooser, kind } = reason;
  const other = entriesOf(board).find((id) => id !== chooser) ?? chooser;
  const main = t(`why.${kind}`, {
    name: nameOf(chooser),
    other: nameOf(other),
    score: scoreOf(chooser),
    otherScore: scoreOf(other),
  });
  const passes = Object.entries(reason.passed).map(([pass, ids]) => {
    const names = abridged(ids.map(nameOf), MOST_NAMES);
    return t(`why.${pass}`, { names });
  });
  const colours = board.bye
    ? []
    : [
        colour
          ? t(`why.colour.${colour.rule}`, {
              name: nameOf(colour.player),
              colour: t(`side.${sideOf(board, colour.player)}`),
            })
          : t('why.colour.unknown'),
      ];
  return `${[main, ...passes, ...colours].join(t('why.separator'))}.`;
}
