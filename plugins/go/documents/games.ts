// A round's pairing for the wall: by table, and by name so that everyone finds their seat at once.

import { entriesOf, figureColumn, Flag } from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableCell, TableDocument } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Go, GoEntrant, GoStage } from '../fields';
import { alphabetically, conditionsOf, particularsOf } from './captions';

class Options {
  @Flag() showRank = true;
  @Flag() showCountry = false;
  @Flag() showClub = true;
}

class GamesOptions extends Options {
  @Flag() showBye = true;
  @Flag() showUnassigned = true;
  @Flag() showPreliminary = true;
  @Flag() showAbsent = true;
}

const REASONS = ['bye', 'unassigned', 'preliminary', 'absent'] as const;

/** Why somebody has no game in a round; null if they have one, or are only on the waiting list. */
function reasonOf(
  stage: GoStage,
  entrant: GoEntrant,
  round: number,
): (typeof REASONS)[number] | null {
  const { kind } = cardOf(stage, entrant.id).turns[round - 1];
  if (kind === 'game' || entrant.status === 'waiting') return null;
  return kind === 'unassigned' && !entrant.checkedIn ? 'preliminary' : kind;
}

function playerCell(context: DocumentContext<Go, Options>, entrant: GoEntrant): TableCell {
  const { stage, round, options } = context;
  return { text: stage.nameIn(entrant.id, round), small: particularsOf(entrant, options) };
}

function notPlaying({ stage, round, options, t }: DocumentContext<Go, GamesOptions>): string[] {
  const everyone = stage.entrants.toSorted(alphabetically);
  const wanted = {
    bye: options.showBye,
    unassigned: options.showUnassigned,
    preliminary: options.showPreliminary,
    absent: options.showAbsent,
  };
  return REASONS.filter((reason) => wanted[reason]).flatMap((reason) => {
    const names = everyone.filter((e) => reasonOf(stage, e, round) === reason).map((e) => e.name);
    return names.length > 0 ? t('print.notPlaying', { reason: t(`reason.${reason}`), names }) : [];
  });
}

export const gamesList: TableDocument<Go, GamesOptions> = {
  id: 'games',
  scope: 'round',
  public: 'start',
  options: GamesOptions,
  tables(context) {
    const { stage, round, t } = context;
    const rows = stage.round(round).games.map((game) => {
      const [white, black] = entriesOf(game).map((id) => playerCell(context, stage.entrant(id)));
      const handicap = game.fields.handicap || '';
      return { table: game.number, white, black, handicap, result: context.resultText(game) };
    });
    const columns: DocumentTable['columns'] = [
      figureColumn('table', t('match.number'), { strong: true }),
      { id: 'white', label: t('side.0'), grow: 1, strong: true },
      { id: 'black', label: t('side.1'), grow: 1, strong: true },
      { id: 'handicap', label: t('column.handicap'), align: 'centre', strong: true },
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ];
    const notes = [conditionsOf(stage.settings, t), ...(rows.length ? notPlaying(context) : [])];
    return [{ columns, rows, notes }];
  },
};

export const gamesByName: TableDocument<Go, Options> = {
  id: 'games-by-name',
  scope: 'round',
  public: 'start',
  options: Options,
  tables(context) {
    const { stage, round, t } = context;
    const listed = stage.round(round).games.length > 0 ? stage.entrants : [];
    const rows = listed.toSorted(alphabetically).flatMap((entrant): DocumentTable['rows'] => {
      const turn = cardOf(stage, entrant.id).turns[round - 1];
      const name = playerCell(context, entrant);
      if (turn.kind !== 'game') {
        const reason = reasonOf(stage, entrant, round);
        if (reason === null || reason === 'absent') return [];
        return [{ name, opponent: { text: t(`reason.${reason}`), tone: 'faint' } }];
      }
      const { number: table, fields } = turn.game;
      const colour = turn.white ? `○ ${t('side.0')}` : `● ${t('side.1')}`;
      const opponent = playerCell(context, turn.opponent.entrant);
      const handicap = fields.handicap || '';
      return [{ name, table, colour: fields.knownColor ? colour : '?', opponent, handicap }];
    });
    const columns: DocumentTable['columns'] = [
      { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
      figureColumn('table', t('match.number'), { strong: true }),
      { id: 'colour', label: t('column.colour') },
      { id: 'opponent', label: t('column.opponent'), grow: 1 },
      { id: 'handicap', label: t('column.handicap'), align: 'centre' },
    ];
    return [{ columns, rows, notes: [conditionsOf(stage.settings, t)] }];
  },
};
