// One vocabulary serves the federations' entries and results, and BellePoule's own file.

import { readXml, writeXml, xmlRootName } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Fencing } from '../fields';
import { readCompetition } from './read-competition';
import { writeCompetition } from './write-competition';

export const fieXml: FileFormat<Fencing> = {
  id: 'fie-xml',
  extension: '.xml',
  detect: (bytes) => /^(Base)?Competition(Individuelle|ParEquipes)$/.test(xmlRootName(bytes) ?? ''),
  read: (bytes) => readCompetition(readXml(bytes)),
  write: ({ stage }) => writeXml(writeCompetition(stage, false)),
};

export const cotcot: FileFormat<Fencing> = {
  ...fieXml,
  id: 'cotcot',
  extension: '.cotcot',
  write: ({ stage }) => writeXml(writeCompetition(stage, true)),
};
