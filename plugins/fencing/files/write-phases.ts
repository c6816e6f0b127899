// The `Phases` of a results file.

import { seedLines, sum } from 'agon/sdk';
import type { XmlElement } from 'agon/sdk';
import { maxHits, readCell, typedCells } from '../bout';
import type { Bout, Pool, Stage } from '../fields';
import { placesIn } from '../pools/grid';
import { entryRanks, exemptFrom, qualifiersOf } from '../ranking/progression';
import { cutOf, roundRanking, roundTally, statusIn } from '../ranking/round';
import { POOLS } from '../settings';
import { isSplitDue } from '../split';
import { letters, tableId } from '../tableau/format';
import { element, SEPARATION_CODES } from './vocabulary';

export interface Writing {
  readonly tag: string;
  readonly ids: ReadonlyMap<number, string>;
  readonly refereeIds: ReadonlyMap<number, string>;
  /** In the final ranking. */
  readonly places: ReadonlyMap<number, number | null>;
  readonly forBellePoule: boolean;
}

const PLACEMENT_CODES = { none: 0, third: 3, all: 99 };

/** A pool or a bout, with its piste, time and referees. */
function unit(
  stage: Stage,
  name: string,
  { id, number }: Pool | Bout,
  children: XmlElement[],
  writing: Writing,
): XmlElement {
  const { station, time, officials } = stage.placementOf(id);
  const referees = officials.map((official) =>
    element('Arbitre', { REF: writing.refereeIds.get(official.id) }),
  );
  return element(name, { ID: number, Piste: station, Heure: time }, [...referees, ...children]);
}

/** A bye is a bout with one fencer, and one whose fencers are not known yet has none. */
function boutElement(
  stage: Stage,
  bout: Bout,
  writing: Writing,
  lines: readonly number[] = [],
): XmlElement {
  const max = maxHits(stage);
  const cells = typedCells(bout, max).map((text) => readCell(text, max));
  const isWalkover =
    bout.skipped && stage.format !== POOLS && bout.sides.every(({ entries }) => entries.length > 0);
  const fencers = bout.sides.flatMap(({ entries }, side) =>
    entries.map((id) => {
      const [entrant, cell] = [stage.entrant(id), cells[side]];
      const hasLeft = stage.hasLeft(entrant, bout.round) && (stage.format !== POOLS || !cell);
      const outcome = cell ? (cell.won ? 'V' : 'D') : isWalkover ? 'V' : '';
      return element(writing.tag, {
        REF: writing.ids.get(id),
        Score: cell?.hits,
        Statut: hasLeft ? (entrant.status === 'disqualified' ? 'E' : 'A') : outcome,
        Place: lines[2 * ((bout.number ?? 1) - 1) + side],
      });
    }),
  );
  return unit(stage, 'Match', bout, fencers, writing);
}

/** The exempt, then everyone drawn, with what `outcomeOf` says of each. */
function listOf(
  stage: Stage,
  { tag, ids }: Writing,
  outcomeOf: (id: number) => { RangFinal?: number | null; Statut: string },
): XmlElement[] {
  const exempt = stage.field ? exemptFrom(stage) : [];
  return [
    ...exempt.map(({ entrant, rank }) =>
      element(tag, { REF: ids.get(entrant.id), RangInitial: rank, Statut: 'X' }),
    ),
    ...entryRanks(stage).map(({ entrant: { id }, rank }) =>
      element(tag, { REF: ids.get(id), RangInitial: rank + exempt.length, ...outcomeOf(id) }),
    ),
  ];
}

function poolElement(stage: Stage, pool: Pool, writing: Writing): XmlElement {
  const places = placesIn(stage, pool);
  const members = pool.entries.map((id, at) => {
    const { victories, bouts, scored, received } = roundTally(stage, id);
    return element(writing.tag, {
      REF: writing.ids.get(id),
      NoDansLaPoule: at + 1,
      NbVictoires: victories,
      NbMatches: bouts,
      TD: scored,
      TR: received,
      RangPoule: places.get(id),
    });
  });
  return unit(
    stage,
    'Poule',
    pool,
    [...members, ...pool.matches.map((bout) => boutElement(stage, bout, writing))],
    writing,
  );
}

function poolsElement(stage: Stage, head: object, writing: Writing): XmlElement {
  const { settings, field, groups } = stage;
  const rows = new Map(stage.standings(roundRanking).rows.map((row) => [row.entrant.id, row]));
  const listed = listOf(stage, writing, (id) => {
    const row = rows.get(id)!;
    const status = statusIn(stage, cutOf(stage), row);
    // A phase marks only those whose bouts in it are void.
    const Statut = status === 'E' && !stage.hasLeft(row.entrant, 1) ? 'N' : status;
    return { RangFinal: stage.lastPlayedRound > 0 ? row.place : null, Statut };
  });
  const codes = settings.separation.flatMap(
    (id) => SEPARATION_CODES.find(([own]) => own === id)?.[1] ?? [],
  );
  const perPool = writing.forBellePoule ? undefined : settings.qualifiedPerPool;
  const attributes = {
    ...head,
    NbDePoules: groups.length || settings.poolCount,
    NbQualifiesParPoule: perPool,
    NbQualifiesParIndice: field && !perPool ? cutOf(stage).quota : settings.qualifiedCount,
    ...(writing.forBellePoule && {
      ScoreMax: maxHits(stage),
      RatioQualifies: settings.qualifiedPercent,
      Decalage: codes.join('/'),
      RepartitionEquilibre: settings.byLevel ? 0 : 1,
    }),
  };
  return element('TourDePoules', attributes, [
    ...listed,
    ...groups.map((pool) => poolElement(stage, pool, writing)),
  ]);
}

function suiteElement(stage: Stage, group: Pool, writing: Writing): XmlElement {
  const { matches, number } = group;
  const rounds = [...new Set(matches.map(({ round }) => round))];
  const tables = rounds.map((round) => {
    const bouts = matches.filter((bout) => bout.round === round);
    const size = 2 * bouts.length;
    const head = { ID: tableId(group, round), Titre: `Tableau de ${size}`, Taille: size };
    return element(
      'Tableau',
      head,
      bouts.map((bout) => boutElement(stage, bout, writing, seedLines(size))),
    );
  });
  const best = matches.at(-1)?.places?.[0] ?? 1;
  const id = writing.forBellePoule ? number - 1 : `SuiteTab_${letters(number - 1)}`;
  return element(
    'SuiteDeTableaux',
    { ID: id, Titre: `Place ${best}`, NbDeTableaux: tables.length },
    tables,
  );
}

function tableauElement(stage: Stage, head: object, writing: Writing): XmlElement {
  const { placement, survivors } = stage.settings;
  const qualified = survivors > 1 ? qualifiersOf(stage).map(({ entrant }) => entrant.id) : [];
  const listed = listOf(stage, writing, (id) =>
    qualified.includes(id)
      ? { Statut: 'Q' }
      : { RangFinal: stage.isComplete ? writing.places.get(id) : null, Statut: 'N' },
  );
  const own = {
    ScoreMax: maxHits(stage),
    PlacesTirees: PLACEMENT_CODES[placement],
    NbQualifies: survivors > 1 ? survivors : null,
  };
  return element('PhaseDeTableaux', { ...head, ...(writing.forBellePoule && own) }, [
    ...listed,
    ...stage.groups.map((group) => suiteElement(stage, group, writing)),
  ]);
}

export function writePhases(stages: readonly Stage[], writing: Writing): XmlElement {
  // BellePoule counts its check-in as phase 0, and a round of pools as two: the draw, then the bouts.
  const splits = stages.map((stage) => Number(writing.forBellePoule && isSplitDue(stage)));
  const steps = stages.map(({ format }) => (format === POOLS ? 2 : 1));
  const phaseId = (at: number): number => 1 + sum([...steps.slice(0, at), ...splits.slice(0, at)]);
  const phases = stages.flatMap((stage, at) => {
    const ID = stages.slice(0, at + 1).filter(({ format }) => format === stage.format).length;
    const head = { PhaseID: phaseId(at), ID };
    if (stage.format !== POOLS) return tableauElement(stage, head, writing);
    const next = phaseId(at) + steps[at];
    return [
      poolsElement(stage, { ...head, PhaseSuivanteDesQualifies: next }, writing),
      ...(splits[at] ? [element('PointDeScission', { PhaseID: next })] : []),
    ];
  });
  if (!writing.forBellePoule) return element('Phases', {}, phases);
  const current = stages.findLastIndex(({ field }) => field);
  const PhaseEnCours = current < 0 ? 0 : phaseId(current) + steps[current] - 1;
  return element('Phases', { PhaseEnCours }, [
    ...phases,
    element('ClassementGeneral', { PhaseID: phaseId(stages.length) }),
  ]);
}
