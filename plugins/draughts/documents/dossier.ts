// The tournament's record in one PDF.

import type { BundleDocument } from 'agon/sdk';
import type { Draughts } from '../fields';
import { subRankingsDocument, teamsDocument } from './standings';

export const dossier: BundleDocument<Draughts> = {
  id: 'dossier',
  scope: 'stage',
  parts({ stage }) {
    const further = [subRankingsDocument, teamsDocument].filter((one) => one.offered?.(stage));
    const table = stage.format === 'swiss' ? 'cross-table' : 'grid';
    const ids = ['standings', ...further.map(({ id }) => id), table, 'results'];
    return ids.map((document) => ({ document }));
  },
};
