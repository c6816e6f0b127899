// The games file: CSV with the columns round, side_a, side_b, score_a and score_b.
// Fixed teams have team_a and team_b for their sides.

import type { FileFormat } from 'agon/sdk';
import type { Petanque } from '../types';
import { isGamesFile } from './games-table';
import { readGames } from './read-games';
import { writeGames } from './write-games';

export const gamesFile: FileFormat<Petanque> = {
  id: 'games',
  extension: '.csv',
  detect: isGamesFile,
  read: readGames,
  write: writeGames,
};
