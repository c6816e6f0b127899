// Between a stage and the seating search, where a person is a position in the entry list.

import type { SportTypes, StageView } from '../../kernel/contract/stage';
import { message } from '../../kernel/messages';
import type { RuleReport } from '../../kernel/contract/format';
import type { EntryId } from '../../kernel/model';
import type { Meetings } from './meetings';

/** Gives an entry's position among the stage's entrants, as the seating search numbers people. */
export function positionsIn<T extends SportTypes>(stage: StageView<T>): (id: EntryId) => number {
  const positions = stage.memo(
    'agon positions',
    () => new Map(stage.entrants.map(({ id }, at) => [id, at])),
  );
  return (id) => positions.get(id)!;
}

/** Pairs as a report's cases, those of the round in view first. The sport words `case.pair`. */
export function pairCases<T extends SportTypes>(
  stage: StageView<T>,
  meetings: readonly Meetings[],
  round: number,
): NonNullable<RuleReport['cases']> {
  const elsewhere = ({ rounds }: Meetings): number => Number(!rounds.includes(round));
  return meetings
    .toSorted((first, second) => elsewhere(first) - elsewhere(second))
    .map(({ pair, rounds }) => {
      const [first, second] = pair.map((at) => stage.entrants[at]);
      const params = { first: first.name, second: second.name, rounds: rounds.join(', ') };
      return { text: message('case.pair', params), entries: [first.id, second.id] };
    });
}
