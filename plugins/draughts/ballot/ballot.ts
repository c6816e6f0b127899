// Drawing an opening for a round or for each of its boards, without repeats.

import { Flag, Int, message, refuse, Str } from 'agon/sdk';
import type { ListRecord, RecordList, SportCommand, StageEditor, Translate } from 'agon/sdk';
import { starOf } from '../fields';
import type { Board, Draughts, Stage } from '../fields';
import { diagramOf } from './position';
import type { Diagram } from './position';
import { codeOf, hasBallot, Opening, openingsOf } from './tables';

/** Holds the position itself, so that editing the table leaves a drawn round as it was. */
class Ballot extends Opening {
  @Int({ hidden: true }) stageId!: number;
  @Int({ hidden: true }) round!: number;
  /** Left out where it holds for the whole round. */
  @Int({ hidden: true, optional: true }) board?: number;
  @Flag({ hidden: true }) typed = false;
}

export const ballots: RecordList<Ballot> = {
  id: 'ballots',
  fields: Ballot,
  hidden: true,
  ofPlay: true,
};

export function ballotsOf(stage: Stage, round?: number): ListRecord<Ballot>[] {
  return stage
    .records(ballots)
    .filter(({ fields }) => fields.stageId === stage.id && fields.round === (round ?? fields.round))
    .sort((a, b) => (a.fields.board ?? 0) - (b.fields.board ?? 0));
}

export function openingAt(stage: Stage, { round, number }: Board): Opening | undefined {
  const drawn = hasBallot(stage) ? ballotsOf(stage, round) : [];
  return drawn.findLast(({ fields }) => (fields.board ?? number) === number)?.fields;
}

export interface ShownBallot extends Opening {
  readonly heading: string;
  readonly players: string;
  readonly remark: string;
  readonly diagram: Diagram | null;
}

export function shownBallots(stage: Stage, round: number, t: Translate): ShownBallot[] {
  return ballotsOf(stage, round).map(({ fields: { code, fen, moves, board, typed } }) => {
    const game = stage.round(round).games.find(({ number }) => number === board);
    const diagram = diagramOf(fen);
    const toMove = t(diagram?.blackMoves ? 'ballot.blackMoves' : 'ballot.whiteMoves');
    return {
      code,
      fen,
      moves,
      diagram,
      heading: board ? `${t('match.number')} ${board}${game ? starOf(game) : ''}` : t('ballot.all'),
      players: game?.sides.map(({ entries }) => stage.nameIn(entries[0], round)).join(' – ') ?? '',
      remark: typed ? `${toMove} · ${t('ballot.typed')}` : toMove,
    };
  });
}

function replace(editor: StageEditor<Draughts>, old: readonly ListRecord<Ballot>[]): void {
  if (!hasBallot(editor.stage)) refuse('ballot.off');
  if (old.length > 0) editor.warn(message('ballot.replaces', { round: old[0].fields.round }));
  for (const { id } of old) editor.removeRecord(id);
}

const drawOpening: SportCommand<Draughts, 'round'> = {
  id: 'drawOpening',
  on: 'round',
  hidden: true,
  run(editor, round) {
    replace(editor, ballotsOf(editor.stage, round));
    const { stage } = editor;
    const boards = stage.settings.ballotPerBoard
      ? stage.round(round).games.map(({ number }) => number!)
      : [undefined];
    if (boards.length === 0) refuse('draw.notDrawn', { round });
    const used = new Set(ballotsOf(stage).map(({ fields }) => fields.code));
    const left = editor.random.shuffle(openingsOf(stage).filter(({ code }) => !used.has(code)));
    if (left.length < boards.length)
      refuse('ballot.exhausted', { left: left.length, needed: boards.length });
    boards.forEach((board, at) =>
      editor.putRecord(ballots, { ...left[at], stageId: stage.id, round, board }),
    );
  },
};

class TypedCode {
  @Str({ maxLength: 20 }) code!: string;
  @Int({ min: 1, max: 99_999, optional: true }) board?: number;
}

const typeOpening: SportCommand<Draughts, 'round', TypedCode> = {
  id: 'typeOpening',
  on: 'round',
  hidden: true,
  input: TypedCode,
  run(editor, round, { code: typed, board }) {
    const old = ballotsOf(editor.stage, round);
    replace(
      editor,
      old.filter(({ fields }) => board === undefined || fields.board === board),
    );
    const { stage } = editor;
    if (board !== undefined && !stage.round(round).games.some(({ number }) => number === board))
      refuse('ballot.noBoard', { round, board });
    const code = codeOf(typed);
    const opening =
      openingsOf(stage).find((one) => one.code === code) ?? refuse('ballot.unknown', { code });
    const earlier = ballotsOf(stage).find(({ fields }) => fields.code === code);
    if (earlier) editor.warn(message('ballot.repeat', { code, round: earlier.fields.round }));
    editor.putRecord(ballots, { ...opening, stageId: stage.id, round, board, typed: true });
  },
};

export const ballotCommands: SportCommand<Draughts>[] = [drawOpening, typeOpening];
