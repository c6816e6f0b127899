// The next day of a season: the same people in a new competition, remembering today's partners.

import { Str } from 'agon/sdk';
import type { Entrant, SportCommand, StageView } from 'agon/sdk';
import { MELEES } from '../settings';
import type { Petanque } from '../types';

class NextDay {
  @Str({ key: 'dayName' }) name!: string;
}

function partnersToday(stage: StageView<Petanque>, { id }: Entrant<Petanque>): number[] {
  return stage
    .matchesOf(id)
    .filter(({ result }) => result)
    .flatMap(({ sides }) => sides.find(({ entries }) => entries.includes(id))!.entries)
    .filter((other) => other !== id)
    .map((other) => stage.entrant(other).player.id);
}

export const nextDay: SportCommand<Petanque, 'stage', NextDay> = {
  id: 'nextDay',
  on: 'stage',
  formats: MELEES,
  input: NextDay,
  run(editor, _, { name }) {
    const { stage } = editor;
    const entries = stage.entrants.map((entrant) => ({
      id: entrant.id,
      values: {
        checkedIn: stage.event.autoCheckIn,
        paid: false,
        earlierPartners: [...entrant.fields.earlierPartners, ...partnersToday(stage, entrant)],
      },
    }));
    const { settings } = stage.competition;
    editor.addCompetition({ name, settings, stages: [{ format: stage.format }] }, entries);
  },
};
