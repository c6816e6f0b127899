// Go's own screens, and where each stands in the order of the day.

import type { SportScreen } from 'agon/sdk';
import type { Go } from '../fields';
import { fitsGrid } from '../round-robin';
import { hasTeams } from '../teams/line-ups';
import { gridView } from './grid';
import { groupsView } from './groups';
import { ratingsView } from './ratings';
import { teamsView } from './teams';
import { wallListView } from './wall-list';
import { workbenchView } from './workbench';

export const screens: SportScreen<Go>[] = [
  { id: 'ratings', after: 'entries', view: ratingsView },
  { id: 'groups', after: 'entries', view: groupsView },
  { id: 'workbench', replaces: 'draw', view: workbenchView },
  { id: 'teams', after: 'draw', appliesTo: hasTeams, view: teamsView },
  { id: 'grid', after: 'results', appliesTo: fitsGrid, view: gridView },
  { id: 'wall-list', after: 'standings', view: wallListView },
];
