// A split: after a round of pools, some of those who go on leave for a competition of their own.

import { Choice, Int, refuse, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Fencing, Stage } from './fields';
import type { Ranked } from './ranking/initial-order';
import { goingOn, joined, stageNumber } from './ranking/progression';
import { POOLS, TABLEAU } from './settings';

/** Whoever meets every condition given leaves. */
class Split {
  @Str({ key: 'competitionName' }) name!: string;
  @Choice(['M', 'F'], { optional: true }) sex?: 'M' | 'F';
  @Choice(['right', 'left'], { optional: true }) hand?: 'right' | 'left';
  @Int({ min: 1900, max: 2200, optional: true }) bornFrom?: number;
  @Int({ min: 1900, max: 2200, optional: true }) bornUntil?: number;
  @Int({ min: 1, optional: true }) fromRank?: number;
  @Int({ min: 1, optional: true }) untilRank?: number;
}

function isChosen(split: Split, { entrant, rank }: Ranked): boolean {
  const { sex, hand, born } = entrant.player.fields;
  const year = Number(born?.slice(0, 4));
  return (
    (!split.sex || sex === split.sex) &&
    (!split.hand || hand === split.hand) &&
    (!split.bornFrom || year >= split.bornFrom) &&
    (!split.bornUntil || year <= split.bornUntil) &&
    rank >= (split.fromRank ?? 1) &&
    rank <= (split.untilRank ?? Infinity)
  );
}

/** The formula has a split after this round, which has taken nobody yet. */
export const isSplitDue = (stage: Stage): boolean =>
  stage.format === POOLS &&
  stage.settings.splitFollows &&
  stage.entrants.every(({ fields }) => fields.splitAfter !== stageNumber(stage));

export const split: SportCommand<Fencing, 'stage', Split> = {
  id: 'split',
  on: 'stage',
  formats: [POOLS],
  input: Split,
  run(editor, _, input) {
    const { stage } = editor;
    const later = stage.stages.slice(stageNumber(stage));
    if (!stage.isComplete) refuse('split.roundOpen');
    if (later.some(({ field }) => field)) refuse('split.nextDrawn');
    const chosen = joined(
      goingOn(stage).filter((each) => !stage.hasLeft(each.entrant, 2) && isChosen(input, each)),
    );
    if (chosen.length === 0) refuse('split.nobody');
    const { tableauHits, placement } = (later.findLast(({ format }) => format === TABLEAU) ?? stage)
      .settings;
    editor.addCompetition(
      {
        name: input.name,
        settings: { ...stage.competition.settings, ...(input.sex && { sex: input.sex }) },
        stages: [{ format: TABLEAU, settings: { tableauHits, placement } }],
      },
      chosen.map(({ entrant, rank }) => ({
        id: entrant.id,
        values: { initialRank: rank, joinsAt: undefined },
      })),
    );
    for (const { entrant } of chosen)
      editor.updateEntry(entrant.id, { splitAfter: stageNumber(stage) });
  },
};
