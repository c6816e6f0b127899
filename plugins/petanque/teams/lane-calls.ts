// A knockout game gets a lane once both teams are known: the free one that they have had least.

import { entriesOf, isReady, oneTo } from 'agon/sdk';
import type { MatchOf, StageEditor, StageView } from 'agon/sdk';
import { laneName } from '../lanes';
import { KNOCKOUT } from '../settings';
import type { Petanque } from '../types';

type Stage = StageView<Petanque>;
type Game = MatchOf<Petanque>;

const readyIn = (stage: Stage): Game[] =>
  stage.rounds.flatMap(({ games }) => games.filter(isReady));

const lanesHadBy = (stage: Stage, game: Game): string[] =>
  stage.stages.flatMap((earlier) =>
    entriesOf(game)
      .flatMap((id) => earlier.matchesOf(id))
      .map((match) => laneName(earlier, match)),
  );

export function callToLanes(editor: StageEditor<Petanque>): void {
  const { eventStages, closedStations } = editor.stage;
  const knockouts = eventStages.filter(
    ({ format, settings }) => format === KNOCKOUT && settings.lanes > 0,
  );
  if (knockouts.length === 0) return;
  const taken = new Set([
    ...closedStations,
    ...eventStages.flatMap((stage) => readyIn(stage).map((game) => laneName(stage, game))),
  ]);
  const calls = knockouts.flatMap((stage) => {
    const lanes = oneTo(stage.settings.lanes).map(String);
    const waiting = readyIn(stage).filter((game) => !laneName(stage, game));
    return waiting.flatMap((game) => {
      const had = lanesHadBy(stage, game);
      const turnsOn = (lane: string): number => had.filter((other) => other === lane).length;
      const [lane] = lanes.filter((one) => !taken.has(one)).sort((a, b) => turnsOn(a) - turnsOn(b));
      if (!lane) return [];
      taken.add(lane);
      return { id: game.id, lane };
    });
  });
  for (const { id, lane } of calls) editor.call(id, lane);
}
