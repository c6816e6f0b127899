import { defineSport, entryListDocument } from 'agon/sdk';
import { categoryCommands } from './categories/commands';
import { weigh } from './categories/weigh-in';
import { checkSettings } from './check-settings';
import { resultCommands } from './contest/commands';
import { boardConsole } from './contest/console';
import { scoring } from './contest/scoring';
import { scale } from './devices/scale';
import { schedule, statistics, weights } from './documents/day';
import { designs, mergeFields } from './documents/designs';
import { contests, medals, results, standings } from './documents/results';
import { allSheets, sheet } from './documents/sheet';
import { entries, followUp } from './entries';
import { ContestFields, JudoEntry, Person, Result } from './fields';
import type { Judo } from './fields';
import { hallTemplate } from './files/hall-template';
import { clubList, entryCopy } from './files/lists';
import { shi } from './files/shi';
import { matCommands } from './mats/commands';
import { dispatch } from './mats/dispatch';
import { presets } from './presets';
import { drawDeciders } from './ranking/deciders';
import { places } from './ranking/places';
import { poolRanking } from './ranking/pools';
import { ageGroups, clubs, hallTemplates, ownTables, systemRules } from './records';
import { Settings } from './settings';
import { drawCommands } from './systems/commands';
import { format } from './systems/format';
import { teamCommands } from './teams/commands';
import { boardScreen, mirrorScreen } from './views/board';
import { categoriesScreen } from './views/categories';
import { drawScreen } from './views/draw';
import { hallScreen } from './views/hall';
import { lineUpsScreen } from './views/line-ups';
import { matsScreen } from './views/mats';
import { sheetScreen } from './views/sheet';
import { weighInScreen } from './views/weigh-in';

export default defineSport<Judo>({
  id: 'judo',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: Person,
    entry: JudoEntry,
    match: ContestFields,
    result: Result,
  },
  presets,
  formats: [format],
  scoring,
  rankings: [places, poolRanking],
  entries,
  followUp,
  checkSettings,
  documents: [
    entryListDocument(),
    weights,
    sheet,
    allSheets,
    schedule,
    contests,
    standings,
    results,
    medals,
    statistics,
    ...designs,
  ],
  mergeFields,
  files: [shi, clubList, hallTemplate, entryCopy],
  commands: [
    weigh,
    ...categoryCommands,
    ...drawCommands,
    ...matCommands,
    ...resultCommands,
    drawDeciders,
    ...teamCommands,
  ],
  records: [ageGroups, systemRules, ownTables, clubs, hallTemplates],
  screens: [
    weighInScreen,
    categoriesScreen,
    drawScreen,
    lineUpsScreen,
    sheetScreen,
    matsScreen,
    boardScreen,
    mirrorScreen,
    hallScreen,
  ],
  stations: true,
  dispatch,
  consoles: [boardConsole],
  devices: [scale],
});
