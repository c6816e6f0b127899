import { defineSport } from 'agon/sdk';
import { checkSettings } from './checks';
import { cprCommands } from './commands/cpr';
import { entryCommands } from './commands/entries';
import { heatCommands } from './commands/heats';
import { resultCommands } from './commands/results';
import { ruleCommands } from './commands/rules';
import { hasCpr } from './cpr/tests';
import { cards } from './documents/cards';
import { certificates, mergeFields } from './documents/certificates';
import { clubs, clubSeries } from './documents/clubs';
import { cprLists } from './documents/cpr';
import { entryList } from './documents/entry-lists';
import { heatLists } from './documents/heat-lists';
import { honours } from './documents/honours';
import { officeLists } from './documents/office';
import { penaltyLists } from './documents/penalties';
import { protocolParts } from './documents/protocol';
import { resultLists } from './documents/results';
import { entries } from './entries';
import { Participation, Person, Start, SwimResult } from './fields';
import type { Lifesaving } from './fields';
import { exportFormats } from './files/exports';
import { jauswertung } from './files/jauswertung';
import { portal } from './files/portal';
import { resultCsv } from './files/result-csv';
import { ruleSetFile } from './files/rule-files';
import { sheets } from './files/sheets';
import { heatsFormat } from './heats/format';
import { followUp, tidyUp } from './heats/swims';
import { records } from './records';
import { rankings } from './results/rankings';
import { presets } from './rules/editions';
import { scoring } from './scoring';
import { Settings } from './settings';
import { swissTiming } from './timing/driver';
import { heatsView, projectorView } from './views/heats';
import { cprView, rulesView } from './views/set-up';
import { choicesView, resultsView } from './views/tables';
import { checkView, timesView, timingView } from './views/times';

export default defineSport<Lifesaving>({
  id: 'rescue-swim',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: Person,
    entry: Participation,
    match: Start,
    result: SwimResult,
  },
  presets,
  formats: [heatsFormat],
  scoring,
  rankings,
  entries,
  records,
  documents: [
    entryList,
    ...heatLists,
    ...cards,
    ...resultLists,
    clubs,
    ...penaltyLists,
    ...protocolParts,
    ...honours,
    ...cprLists,
    ...officeLists,
    certificates,
  ],
  mergeFields,
  files: [jauswertung, portal, sheets, ruleSetFile, resultCsv, ...exportFormats],
  commands: [...entryCommands, ...heatCommands, ...resultCommands, ...ruleCommands, ...cprCommands],
  series: [clubSeries],
  devices: [swissTiming],
  screens: [
    { id: 'rules', after: 'setup', view: rulesView },
    { id: 'choices', after: 'entries', view: choicesView },
    { id: 'heats', replaces: 'draw', view: heatsView },
    { id: 'cpr', after: 'draw', appliesTo: hasCpr, view: cprView },
    { id: 'times', replaces: 'results', view: timesView },
    { id: 'timing', view: timingView },
    { id: 'check', view: checkView },
    { id: 'table', view: resultsView },
    { id: 'projector', bare: true, hidden: true, view: projectorView },
  ],
  followUp,
  dispatch: tidyUp,
  checkSettings,
});
