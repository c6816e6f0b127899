// OpenGotha's tournament file, which Pairgoth reads and writes too.

import { readXml, writeXml, xmlRootName } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Go } from '../fields';
import { excerptOf, ExcerptOptions } from './excerpt';
import { readTournament } from './read-tournament';
import { writeTournament } from './write-tournament';

export const openGotha: FileFormat<Go, ExcerptOptions> = {
  id: 'opengotha',
  extension: '.xml',
  detect: (bytes) => xmlRootName(bytes) === 'Tournament',
  read: (bytes) => readTournament(readXml(bytes)),
  options: ExcerptOptions,

  write: ({ stage, now, options }) =>
    writeXml(writeTournament(stage, now, excerptOf(stage, options))),
};
