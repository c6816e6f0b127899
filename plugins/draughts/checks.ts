// What is doubtful in the set-up, and what the rating report still lacks.

import { abridged, fold, groupBy, isOpen, notice, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { diagramOf } from './ballot/position';
import { hasBallot, isNamedBy, leftOutOf, ownOpenings, wholeTable } from './ballot/tables';
import type { Stage } from './fields';
import { nameOf } from './line-ups';
import { subRankings } from './lists';
import { swissSystem } from './presets';
import { lacksDetails } from './ranking/sub-rankings';
import { totalsOnly } from './ranking/team-members';
import { teamOf } from './ranking/teams';
import { checkResult } from './results';
import { takesPart } from './start-numbers';

export function ratingFaults(stage: Stage): Problem[] {
  const { eventType, englishName, contest } = stage.settings;
  const people = stage.entrants
    .filter((player) => takesPart(stage, player))
    .flatMap((player) => (contest === 'team' ? player.people : player.player));
  const unknown = people.filter(({ fields }) => !fields.fmjdId).map(nameOf);
  const open = stage.rounds.flatMap(({ games }) => games).filter(isOpen).length;
  const matches = contest === 'team' ? totalsOnly(stage, Infinity).length : 0;
  return [
    ...(unknown.length > 0 ? [warning('rated.noId', { names: abridged(unknown) })] : []),
    ...(eventType ? [] : [warning('rated.noType')]),
    ...(englishName ? [] : [warning('rated.noEnglishName')]),
    ...(open > 0 ? [warning('rated.open', { games: open })] : []),
    ...(matches > 0 ? [warning('rated.totalsOnly', { matches })] : []),
  ];
}

function rankingDoubts(stage: Stage): Problem[] {
  const players = stage.entrants.filter((player) => takesPart(stage, player));
  const { teamMost = Infinity } = stage.settings;
  const teams = groupBy(players.map((player) => teamOf(stage, player)).filter(Boolean), fold);
  return [
    ...stage.records(subRankings).flatMap(({ fields: rule }) => {
      const names = abridged(players.filter((p) => lacksDetails(p, rule)).map(({ name }) => name));
      return names.length > 0 ? warning('setup.leftOut', { name: rule.name, names }) : [];
    }),
    ...[...teams.values()]
      .filter((members) => members.length > teamMost)
      .map(([name]) => warning('setup.tooManyNominated', { name, max: teamMost })),
  ];
}

function ballotDoubts(stage: Stage): Problem[] {
  if (!hasBallot(stage)) return [];
  const table = wholeTable(stage);
  const codes = leftOutOf(stage).filter((name) => !table.some((one) => isNamedBy(one, name)));
  const broken = stage.records(ownOpenings).filter(({ fields }) => !diagramOf(fields.fen));
  return [
    ...(codes.length > 0 ? [warning('setup.unknownCodes', { codes: abridged(codes) })] : []),
    ...broken.map(({ fields: { code } }) => warning('setup.badPosition', { code })),
  ];
}

/** Results are stored as entered, so changing the scale afterwards converts none of them. */
function scaleDoubts({ rounds, settings }: Stage): Problem[] {
  const results = rounds.flatMap(({ games }) => games.flatMap(({ result }) => result ?? []));
  const odd = results.filter((result) => checkResult(result, settings).length > 0).length;
  return odd > 0 ? [notice('setup.otherScale', { games: odd })] : [];
}

export function checkSettings(stage: Stage): Problem[] {
  const { settings } = stage;
  const isManual = stage.format === 'swiss' && !swissSystem(settings);
  const lacksPlus = settings.scale === 'plus' && !settings.tiebreaks.includes('plusDraws');
  return [
    ...(isManual ? [notice('setup.manual')] : []),
    ...(lacksPlus ? [notice('setup.plusUnused')] : []),
    ...(settings.rated ? ratingFaults(stage) : []),
    ...rankingDoubts(stage),
    ...ballotDoubts(stage),
    ...scaleDoubts(stage),
  ];
}
