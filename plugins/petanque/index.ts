import { defineSport, entryListDocument, standingsDocument } from 'agon/sdk';
import { controlGrid } from './documents/control-grid';
import { drawSheet } from './documents/draw-sheet';
import { finder } from './documents/finder';
import { gamesFile } from './files/games';
import { Score, scoring } from './score';
import { contradictionsIn, Settings } from './settings';
import { supermelee } from './supermelee/format';
import { playersRanking } from './supermelee/ranking';
import type { Petanque } from './types';

export default defineSport<Petanque>({
  id: 'petanque',
  sdk: '^1',
  fields: { settings: Settings, result: Score },
  presets: [
    { id: 'supermelee', format: 'supermelee' },
    { id: 'supermelee-doublettes', format: 'supermelee', settings: { leftover: 'doublettes' } },
    { id: 'supermelee-triplettes', format: 'supermelee', settings: { leftover: 'triplettes' } },
  ],
  formats: [supermelee],
  scoring,
  rankings: [playersRanking],
  documents: [entryListDocument('players'), drawSheet, controlGrid, standingsDocument(), finder],
  entries: { refuseNamesakes: true },
  files: [gamesFile],
  checkSettings: (stage) => contradictionsIn(stage.settings),
});
