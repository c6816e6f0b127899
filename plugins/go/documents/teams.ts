// Line-ups, matches and standings of the teams.

import { figureColumn, Flag, oneTo } from 'agon/sdk';
import type { DocumentTable, TableColumn, TableDocument, Translate } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Go, GoStage } from '../fields';
import { shownScore } from '../placement/criteria';
import { shownRank } from '../strength';
import { hasTeams, lineUpOf, teamsOf } from '../teams/line-ups';
import { boardPoints, matchList, pointsAgainst, tablesOf, teamMatches } from '../teams/matches';
import type { TeamMatch } from '../teams/matches';
import { teamStandings } from '../teams/standings';
import { conditionsOf, particularsOf, spanOf } from './captions';

type Row = DocumentTable['rows'][number];

export const teamsList: TableDocument<Go> = {
  id: 'teams',
  scope: 'stage',
  public: 'start',
  offered: hasTeams,
  tables({ stage, t }) {
    const { rounds, teamSize } = stage.settings;
    const rows = teamsOf(stage).flatMap(({ fields }): Row[] => {
      const lineUps = oneTo(rounds).map((on) => lineUpOf(fields, on, teamSize));
      const boards = lineUps[0].flatMap((_, at) => {
        const seated = lineUps.map((lineUp) => lineUp[at]);
        return [...new Set(seated.filter((id) => id !== null))].map((id) => {
          const { entrant, rating } = cardOf(stage, id);
          return {
            board: at + 1,
            name: entrant.name,
            rank: shownRank(entrant.player.fields),
            rating,
            country: entrant.player.fields.country,
            club: entrant.club,
            rounds: spanOf(seated.flatMap((other, on) => (other === id ? on + 1 : []))),
          };
        });
      });
      return [{ ...boards[0], position: fields.number, team: fields.name }, ...boards.slice(1)];
    });
    const columns: TableColumn[] = [
      figureColumn('position', '#', { strong: true }),
      { id: 'team', label: t('field.team.label'), grow: 2, strong: true },
      figureColumn('board', t('teams.board')),
      { id: 'name', label: t('field.name.label'), grow: 3 },
      figureColumn('rank', t('field.rank.label')),
      figureColumn('rating', t('field.rating.label')),
      { id: 'country', label: t('column.country') },
      { id: 'club', label: t('field.club.label'), grow: 1 },
      { id: 'rounds', label: t('field.rounds.label') },
    ];
    return [{ columns, rows, groupsOpenWith: 'team' }];
  },
};

/** Empty until a board has a result. */
export function matchScore(stage: GoStage, round: number, match: TeamMatch): string {
  if (match.boards.every((turn) => !turn?.game.result)) return '';
  return [boardPoints(match), pointsAgainst(stage, round, match)].map(shownScore).join('-');
}

class MatchOptions {
  @Flag() showBoards = true;
}

const STONES = ['○', '●'];

export const matchesList: TableDocument<Go, MatchOptions> = {
  id: 'matches',
  scope: 'round',
  public: 'start',
  options: MatchOptions,
  offered: hasTeams,
  tables({ stage, round, options, t }) {
    const boardRows = ({ team, boards }: TeamMatch): Row[] =>
      lineUpOf(team.fields, round, boards.length).flatMap((id, at) => {
        const turn = boards[at];
        if (id === null || !turn) return [];
        const { game, opponent, white, points } = turn;
        const [first, second] = [stage.entrant(id), opponent.entrant].map((entrant, side) => ({
          text: `${STONES[white ? side : 1 - side]} ${entrant.name}`,
          small: particularsOf(entrant, { showRank: true, showCountry: false, showClub: false }),
        }));
        const theirs = opponent.turns[round - 1];
        const score = [points, theirs.kind === 'game' ? theirs.points : 0].map(shownScore);
        const result = game.result && score.join('-') + (game.result.byDefault ? '!' : '');
        return { table: game.number, first, second, handicap: game.fields.handicap || '', result };
      });
    const rows = matchList(stage, round).flatMap((match): Row[] => {
      const head = {
        table: spanOf(tablesOf(match)),
        first: match.team.fields.name,
        second: match.opponent.fields.name,
        result: matchScore(stage, round, match),
      };
      const strong = Object.entries(head).map(([id, text]) => [id, { text, tone: 'strong' }]);
      const opening = { ...(Object.fromEntries(strong) as Row), match: match.team.id };
      return [opening, ...(options.showBoards ? boardRows(match) : [])];
    });
    const columns: TableColumn[] = [
      figureColumn('table', t('match.number')),
      { id: 'first', label: t('field.team.label'), grow: 1 },
      { id: 'second', label: t('column.opponent'), grow: 1 },
      {
        id: 'handicap',
        label: t('column.handicap'),
        align: 'centre',
        optional: !options.showBoards,
      },
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ];
    const names = teamsOf(stage)
      .filter(({ id }) => !teamMatches(stage, round).has(id))
      .map(({ fields }) => fields.name);
    const idle = t('print.notPlaying', { reason: t('reason.unassigned'), names });
    const notes = [conditionsOf(stage.settings, t), ...(rows.length && names.length ? [idle] : [])];
    return [{ columns, rows, groupsOpenWith: 'match', notes }];
  },
};

export function teamTable(stage: GoStage, round: number, t: Translate): DocumentTable {
  const { teamCriteria } = stage.settings;
  const rows = teamStandings(stage, round).map(({ team, position, place, values, cells }) => ({
    num: position,
    place: place === position ? place : '',
    team: team.fields.name,
    ...Object.fromEntries(cells.map((cell, at) => [`round${at + 1}`, cell])),
    ...Object.fromEntries(values.map((value, at) => [teamCriteria[at], shownScore(value)])),
  }));
  const columns: TableColumn[] = [
    figureColumn('num', t('column.num')),
    figureColumn('place', t('column.placeShort'), { strong: true }),
    { id: 'team', label: t('field.team.label'), grow: 1, strong: true },
    ...oneTo(round).map((on): TableColumn => ({
      id: `round${on}`,
      label: t('column.round', { round: on }),
      align: 'right',
    })),
    ...teamCriteria.map((id, at): TableColumn => ({ id, label: id, align: 'right', strong: !at })),
  ];
  const legend = teamCriteria.map((id) => t(`field.teamCriteria.options.${id}`)).join(' · ');
  return { columns, rows, notes: [legend, t('teams.cells')] };
}

export const teamStandingsList: TableDocument<Go> = {
  id: 'team-standings',
  scope: 'standings',
  public: 'results',
  offered: hasTeams,
  tables: ({ stage, round, t }) => [teamTable(stage, round, t)],
};
