import { defineSport, drawDocument, entryListDocument, standingsDocument } from 'agon/sdk';
import { boardsScreen } from './boards';
import { players, Score, scoreSheet, scoring, Settings, swiss } from './rules';
import type { Carrom } from './rules';
import { scoreBox } from './score-box';

export default defineSport<Carrom>({
  id: 'carrom',
  sdk: '^1',
  fields: { settings: Settings, result: Score },
  presets: [{ id: 'open', format: 'swiss' }],
  formats: [swiss],
  scoring,
  rankings: [players],
  documents: [entryListDocument(), drawDocument(), scoreSheet, standingsDocument()],
  devices: [scoreBox],
  screens: [boardsScreen],
});
