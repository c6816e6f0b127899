import { defineSport } from 'agon/sdk';
import { scoring } from './bout';
import { cyrano } from './devices/cyrano';
import { favero } from './devices/favero';
import { weaponLine } from './documents/caption';
import { dossier, formula } from './documents/formula';
import { entryList, poolAllocation, poolFinder, refereeActivity } from './documents/lists';
import { poolResults, poolSheets } from './documents/pool-sheets';
import { finalRankingList, roundRankingList } from './documents/rankings';
import { boutSlips, relaySheets } from './documents/slips';
import { tableauPrint } from './documents/tableau';
import { entries } from './entries';
import { BoutResult, Fencer, FencingEntry, referees } from './fields';
import type { Fencing } from './fields';
import { engardeRanking } from './files/engarde-ranking';
import { fff } from './files/fff';
import { cotcot, fieXml } from './files/fie-xml';
import { pools } from './pools/format';
import { enterCell, poolGrid } from './pools/grid-entry';
import { presets } from './presets';
import { finalRanking } from './ranking/final';
import { intake } from './ranking/progression';
import { roundRanking } from './ranking/round';
import { Settings } from './settings';
import { split } from './split';
import { tableau } from './tableau/format';
import { enterRelay, relaySheet } from './teams/relay-entry';
import { withdrawals } from './withdrawals';

export default defineSport<Fencing>({
  id: 'fencing',
  sdk: '^1',
  fields: { settings: Settings, player: Fencer, entry: FencingEntry, result: BoutResult },
  presets,
  formats: [pools, tableau],
  scoring,
  rankings: [finalRanking, roundRanking],
  intake,
  entries,
  caption: weaponLine,
  documents: [
    entryList,
    formula,
    poolSheets,
    poolAllocation,
    poolFinder,
    poolResults,
    roundRankingList,
    tableauPrint,
    boutSlips,
    relaySheets,
    finalRankingList,
    refereeActivity,
    dossier,
  ],
  files: [fieXml, cotcot, fff, engardeRanking],
  commands: [...withdrawals, split, enterCell, enterRelay],
  records: [referees],
  screens: [poolGrid, relaySheet],
  stations: true,
  devices: [cyrano, favero],
});
