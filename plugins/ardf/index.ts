import { defineSport } from 'agon/sdk';
import { checkSettings } from './check-settings';
import { courseCommands } from './commands/courses';
import { runnerCommands } from './commands/runners';
import { details, following, punchesPerFox, routes, splits } from './documents/analysis';
import { raceCaption } from './documents/columns';
import { designs, mergeFields } from './documents/designs';
import { entryList } from './documents/entry-list';
import { arrivals, forestList, lastRead, podium, radio } from './documents/live';
import { withListNames } from './documents/names';
import { results, teams } from './documents/results';
import { personalSheets } from './documents/sheets';
import { bibs, loanCards, startList, startNotice } from './documents/starts';
import { ticket } from './documents/ticket';
import { entries } from './entries';
import { Correction, Participation, Person, Start } from './fields';
import type { Ardf } from './fields';
import { edad } from './files/edad';
import { resultTable, tln } from './files/fjww';
import { iofEntries, iofResults, iofStarts } from './files/iof';
import { ardfJson } from './files/json';
import { journal, siReader } from './files/punch-files';
import { presets } from './presets';
import { rankings } from './ranking';
import { scoring } from './scoring';
import { cardSearch } from './series/card-search';
import { cup, teamCup } from './series/cups';
import { season } from './series/season';
import { medals, participation, startPositions } from './series/statistics';
import { Settings } from './settings';
import { sportIdent } from './sportident/driver';
import { startsFormat } from './starts/format';
import { coursesView, stationsView } from './views/courses';
import { forestView } from './views/forest';
import { punchesView } from './views/punches';
import { readoutView } from './views/readout';
import { relayView } from './views/relay';
import { speakerView } from './views/speaker';
import { startsView } from './views/starts';

export default defineSport<Ardf>({
  id: 'ardf',
  sdk: '^1',
  fields: {
    settings: Settings,
    player: Person,
    entry: Participation,
    match: Start,
    result: Correction,
  },
  presets,
  formats: [startsFormat],
  scoring,
  rankings,
  entries,
  documents: [
    entryList,
    startList,
    startNotice,
    bibs,
    loanCards,
    ticket,
    forestList,
    results,
    podium,
    teams,
    arrivals,
    lastRead,
    radio,
    splits,
    personalSheets,
    details,
    punchesPerFox,
    following,
    routes,
    ...designs,
  ].map(withListNames),
  mergeFields,
  series: [cup, teamCup, season, medals, participation, startPositions, cardSearch],
  files: [tln, journal, edad, siReader, resultTable, ardfJson, iofEntries, iofStarts, iofResults],
  commands: [...courseCommands, ...runnerCommands],
  devices: [sportIdent],
  screens: [
    { id: 'courses', after: 'setup', view: coursesView },
    { id: 'si-stations', after: 'setup', view: stationsView },
    { id: 'start-grid', after: 'draw', view: startsView },
    { id: 'readout', replaces: 'results', view: readoutView },
    { id: 'forest', view: forestView },
    { id: 'punches', view: punchesView },
    { id: 'speaker', view: speakerView },
    {
      id: 'relay',
      after: 'standings',
      appliesTo: ({ settings }) => settings.relay,
      view: relayView,
    },
  ],
  caption: raceCaption,
  checkSettings,
});
