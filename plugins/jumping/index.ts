import { defineSport, message } from 'agon/sdk';
import { challenge } from './challenge';
import { checkSettings } from './checks';
import { arenaCommands } from './commands/arena';
import { orderCommands } from './commands/order';
import { rideCommands } from './commands/rides';
import { alge } from './devices/alge';
import { digitDisplay, textDisplay } from './devices/displays';
import { racetime, rei2 } from './devices/microgate';
import { cp520, pocketPro, thcom } from './devices/tag-heuer';
import { timerDriver } from './devices/timer';
import { caption } from './documents/captions';
import { certificates, mergeFields, stableCards } from './documents/designs';
import { entryList, horseList, judgeSheet, riderList, startList } from './documents/lists';
import { prizeGiving, ranking, roundResult } from './documents/results';
import { teamResult } from './documents/teams';
import { entries } from './entries';
import { Engagement, RideFields, RiderAndHorse } from './fields';
import type { Jumping } from './fields';
import { ffeEntries } from './files/ffe-entries';
import { ffeResults } from './files/ffe-results';
import { followUp } from './order/follow-up';
import { classFormat } from './order/format';
import { records } from './records';
import { classRanking } from './rules/placing';
import { scoring } from './scoring';
import { Settings } from './settings';
import { timingConsole } from './timing/console';
import { screens } from './views/screens';

export default defineSport<Jumping>({
  id: 'jumping',
  sdk: '^1',
  fields: { settings: Settings, player: RiderAndHorse, entry: Engagement, result: RideFields },
  presets: [
    { id: 'against-the-clock', format: 'class' },
    { id: 'jump-off', format: 'class', settings: { jumpOffs: 1, againstClock: false } },
    { id: 'two-phases', format: 'class', settings: { scheme: 'twoPhases' } },
    { id: 'table-c', format: 'class', settings: { scheme: 'tableC' } },
  ],
  formats: [classFormat],
  scoring,
  rankings: [classRanking],
  entries,
  records,
  documents: [
    entryList,
    startList,
    judgeSheet,
    ranking,
    roundResult,
    teamResult,
    prizeGiving,
    horseList,
    riderList,
    stableCards,
    certificates,
  ],
  mergeFields,
  files: [ffeEntries, ffeResults],
  series: [challenge],
  commands: [...orderCommands, ...rideCommands, ...arenaCommands],
  devices: [
    ...[alge, thcom, rei2, racetime, cp520, pocketPro].map(timerDriver),
    digitDisplay,
    textDisplay,
  ],
  consoles: [timingConsole],
  screens,
  systemName: ({ settings }) => message(`field.scheme.options.${settings.scheme}`),
  caption,
  followUp,
  checkSettings,
});
