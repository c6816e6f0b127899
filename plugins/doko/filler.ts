// A filler (Füllspieler) completes the last table and plays without a rank.

import { Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Doko } from './fields';

class Filler {
  @Str() name!: string;
  @Str() firstName = '';
  @Str() club = '';
}

export const addFiller: SportCommand<Doko, 'stage', Filler> = {
  id: 'addFiller',
  on: 'stage',
  input: Filler,
  run(editor, _, person) {
    editor.addEntry({ ...person, unranked: true, checkedIn: true });
  },
};
