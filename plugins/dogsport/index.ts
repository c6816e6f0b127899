import { defineSport } from 'agon/sdk';
import { checkSettings } from './checks';
import { markCommands } from './commands/marks';
import { orderCommands } from './commands/order';
import { classCommands } from './commands/classes';
import { closingCommands } from './commands/closing';
import { courseCommands } from './commands/course';
import { ringCommands } from './commands/ring';
import { squadCommands } from './commands/squads';
import { timetableCommands } from './commands/timetable';
import { inThreeLanguages, printCaption } from './documents/captions';
import { addressLabels, certificates, closing, stickers } from './documents/designs';
import { letters } from './documents/letters';
import {
  attendance,
  chipCheck,
  distribution,
  entryList,
  jumpList,
  startList,
} from './documents/lists';
import { mergeFields } from './documents/merge-fields';
import {
  badgeOrders,
  classResult,
  dayList,
  detailedResult,
  extraResults,
} from './documents/results';
import { ringDisplay } from './documents/ring-display';
import { groupSheets, markSheets, rallySheets, runSheets } from './documents/score-sheets';
import { squadResult } from './documents/squads';
import { statistics } from './documents/statistics';
import { isOf } from './documents/tables';
import { editions } from './editions';
import { entries } from './entries';
import { HandlerAndDog, Participation, Sheet } from './fields';
import type { DogSport } from './fields';
import { signCatalogue } from './files/signs';
import { licenceCheck, resultFile } from './files/tkamo';
import { followUp } from './order/follow-up';
import { orderFormat } from './order/format';
import { classRanking } from './ranking';
import { records } from './records';
import { scoring } from './scoring';
import { Settings } from './settings';
import { marksView } from './views/marks';
import { courseView, orderView, squadsView, timetableView } from './views/planning';
import { ringView } from './views/ring';

export default defineSport<DogSport>({
  id: 'dogsport',
  sdk: '^1',
  fields: { settings: Settings, player: HandlerAndDog, entry: Participation, result: Sheet },
  presets: editions,
  formats: [orderFormat],
  scoring,
  rankings: [classRanking],
  entries,
  records,
  documents: [
    entryList,
    attendance,
    distribution,
    letters,
    startList,
    chipCheck,
    jumpList,
    groupSheets,
    markSheets,
    rallySheets,
    runSheets,
    ringDisplay,
    closing,
    classResult,
    detailedResult,
    extraResults,
    squadResult,
    dayList,
    badgeOrders,
    statistics,
    ...stickers,
    certificates,
    addressLabels,
  ].map(inThreeLanguages),
  mergeFields,
  files: [signCatalogue, licenceCheck, resultFile],
  commands: [
    ...orderCommands,
    ...classCommands,
    ...courseCommands,
    ...timetableCommands,
    ...squadCommands,
    ...markCommands,
    ...ringCommands,
    ...closingCommands,
  ],
  screens: [
    { id: 'order', replaces: 'draw', view: orderView },
    { id: 'course', after: 'draw', appliesTo: isOf('rally'), view: courseView },
    { id: 'timetable', after: 'draw', view: timetableView },
    { id: 'marks', replaces: 'results', view: marksView },
    { id: 'ring', bare: true, view: ringView },
    { id: 'squads', after: 'standings', appliesTo: isOf('rally'), view: squadsView },
  ],
  caption: printCaption,
  followUp,
  checkSettings,
});
