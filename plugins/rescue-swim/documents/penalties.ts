// The penalty list, and the finish judges' decisions.

import { Flag } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import type { Competitor, Stage, Swim } from '../fields';
import { filterOf, penaltiesOn } from '../results/all-round';
import { decisionsOf } from '../results/discipline';
import { allSwims, groupOf, swimmerOf } from '../rules/competitors';
import { penaltyText } from '../rules/penalties';
import type { Penalty } from '../rules/rule-set';
import { columnsOf, Filtered, list, whoIs } from './columns';
import type { Context, Row } from './columns';
import { swimRow } from './heat-lists';

class PenaltyOptions extends Filtered {
  @Flag() withAbsent = false;
}

export interface Given {
  readonly who: Competitor;
  /** None for a penalty on the whole entry. */
  readonly swim?: Swim;
  readonly penalty: Penalty;
  readonly at: number;
}

/** By heat and lane, then those on whole entries. */
export function penaltiesGiven(stage: Stage): Given[] {
  const swims = allSwims(stage).toSorted(
    (a, b) => a.fields.heat - b.fields.heat || a.fields.lane - b.fields.lane,
  );
  return [
    ...swims.flatMap((swim) =>
      (swim.result?.penalties ?? []).map((penalty, at) => ({
        who: swimmerOf(stage, swim),
        swim,
        penalty,
        at,
      })),
    ),
    ...stage.entrants.flatMap((who) =>
      penaltiesOn(stage, who).map((penalty, at) => ({ who, penalty, at })),
    ),
  ];
}

export const worthOf = (penalty: Penalty, penaltyIsDQ: boolean, t: Translate): string =>
  penaltyText([{ ...penalty, code: '' }], penaltyIsDQ, t);

export function penaltyRow(
  context: Pick<Context, 'stage' | 't'>,
  swim: Swim | undefined,
  penalty: Penalty,
  who = swimmerOf(context.stage, swim!),
): Row {
  const { stage, t } = context;
  return {
    ...(swim ? swimRow(context, swim) : { ...whoIs(stage, who), discipline: t('penalty.onEntry') }),
    code: penalty.code,
    fault: penalty.text,
    penalty: worthOf(penalty, groupOf(stage, who)?.penaltyIsDQ ?? false, t),
  };
}

const penalties = list(
  { id: 'penalties', public: 'results', landscape: true, options: PenaltyOptions },
  (context) => {
    const { stage, options, t } = context;
    const isWanted = filterOf(stage, options.filter);
    const rows = penaltiesGiven(stage)
      .filter(({ who, penalty }) => isWanted(who) && (options.withAbsent || penalty.kind !== 'dns'))
      .map(({ who, swim, penalty }) => penaltyRow(context, swim, penalty, who));
    return [
      {
        columns: columnsOf(
          t,
          'heat',
          'lane',
          'name',
          'club',
          'category',
          'discipline',
          'code',
          'fault',
          'penalty',
        ),
        rows,
      },
    ];
  },
);

const judged = list(
  { id: 'decisions', offered: (stage) => decisionsOf(stage).length > 0 },
  (context) =>
    decisionsOf(context.stage).map(({ swims, reason, holds }) => ({
      columns: columnsOf(
        context.t,
        'place',
        'heat',
        'lane',
        'name',
        'club',
        'category',
        'discipline',
        'time',
      ),
      rows: swims.map((swim, at) => ({ ...swimRow(context, swim), place: at + 1 })),
      notes: [reason, holds ? '' : context.t('check.decision')].filter(Boolean),
    })),
);

export const penaltyLists = [penalties, judged];
