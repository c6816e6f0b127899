// The control grid as a screen: each score from its player's view, to read and to correct.

import { compareNames, EntryRef, matchIn, oneTo, refuse, sideOf, Str } from 'agon/sdk';
import type { Entrant, SportCommand, SportScreen, StageView, Standings } from 'agon/sdk';
import { cardOf, scoreText } from './card';
import type { CardLine } from './card';
import { mirror, scoring } from './score';
import { BY_ROUNDS, MELEES } from './settings';
import { playersRanking } from './supermelee/ranking';
import { teamsRanking } from './teams/swiss-ranking';
import type { Petanque } from './types';

type Stage = StageView<Petanque>;

export interface GridCell {
  /** Null in a round for which the player is not drawn. */
  readonly match: {
    readonly id: number;
    readonly version: number;
    readonly number: number | null;
    readonly side: number;
    /** As the desk's own result entry shows it. */
    readonly stored: string;
    /** The same from the player's view. */
    readonly typed: string;
  } | null;
  readonly text: string;
  readonly kind: CardLine['kind'] | null;
  readonly won: boolean;
}

export interface GridRow {
  readonly id: number;
  readonly number: number | null;
  readonly name: string;
  readonly place: number | null;
  readonly position: number;
  readonly wins: number;
  readonly difference: number;
  readonly cells: readonly GridCell[];
}

export interface ControlGridView {
  readonly rounds: readonly number[];
  /** By name. */
  readonly rows: readonly GridRow[];
}

function cellOf(stage: Stage, entrant: Entrant<Petanque>, round: number): GridCell {
  const line = cardOf(stage, entrant).find((each) => each.round === round);
  const shown = { text: line ? scoreText(line) : '', kind: line?.kind ?? null, won: !!line?.won };
  const match = matchIn(stage, entrant.id, round);
  if (!match) return { ...shown, match: null };
  const { id, version, number, result } = match;
  const side = sideOf(match, entrant.id);
  const context = { stage, match, settings: stage.round(round).settings };
  const stored = result ? scoring.format(result, context) : '';
  const typed = result && side === 1 ? scoring.format(mirror(result), context) : stored;
  return { ...shown, match: { id, version, number, side, stored, typed } };
}

const standingsOf = (stage: Stage): Standings<Petanque> =>
  stage.standings(MELEES.includes(stage.format) ? playersRanking : teamsRanking);

export const controlScreen: SportScreen<Petanque> = {
  id: 'control',
  appliesTo: ({ format }) => BY_ROUNDS.includes(format),
  view(stage): ControlGridView {
    const rounds = oneTo(stage.rounds.at(-1)?.number ?? 0);
    const rows = standingsOf(stage).rows.map(({ entrant, place, position, values }) => ({
      id: entrant.id,
      number: entrant.number,
      name: entrant.name,
      place,
      position,
      wins: Number(values.wins),
      difference: Number(values.difference),
      cells: rounds.map((round) => cellOf(stage, entrant, round)),
    }));
    return { rounds, rows: rows.sort((first, second) => compareNames(first.name, second.name)) };
  },
};

class OwnScore {
  @EntryRef({ key: 'viewOf' }) entryId!: number;
  @Str({ key: 'result' }) text!: string;
}

/** Takes a score with that player's points first, whichever side they are on. */
export const enterOwnScore: SportCommand<Petanque, 'match', OwnScore> = {
  id: 'enterOwnScore',
  on: 'match',
  hidden: true,
  input: OwnScore,
  run(editor, match, { entryId, text }) {
    const { stage } = editor;
    const side = sideOf(match, entryId);
    if (side < 0) refuse('control.notInGame', { name: stage.entrant(entryId).name });
    const score = scoring.parse(text, {
      stage,
      match,
      settings: stage.round(match.round).settings,
    });
    editor.updateMatch(match.id, { result: side === 0 ? score : mirror(score) });
  },
};
