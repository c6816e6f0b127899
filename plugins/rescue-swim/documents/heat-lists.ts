// The heat list for each role.

import { Flag } from 'agon/sdk';
import type { DocumentTable, TableColumn } from 'agon/sdk';
import type { Competitor, Swim } from '../fields';
import { startTime } from '../heats/clock';
import {
  currentHeat,
  heatLabel,
  heatName,
  heatsOf,
  inLane,
  laneNumbers,
  laneText,
  swimTitle,
  waitingSwims,
} from '../heats/heat-list';
import type { Heat } from '../heats/heat-list';
import {
  disciplineOf,
  enteredFor,
  groupOf,
  lineupOf,
  nameOf,
  swimmerOf,
} from '../rules/competitors';
import { penaltyText } from '../rules/penalties';
import { timeText, valueText } from '../rules/time';
import { columnsOf, Filtered, list, optional, whoIs } from './columns';
import type { Context, Row } from './columns';
import { byClub, fieldOf } from './entry-lists';

export class Lanes {
  @Flag() emptyLanes = false;
}

class ForClubs extends Filtered {
  @Flag() compact = false;
  @Flag() pagePerClub = false;
}

export function swimRow({ stage, t }: Pick<Context, 'stage' | 't'>, swim: Swim): Row {
  const who = swimmerOf(stage, swim);
  const { heat, lane, discipline } = swim.fields;
  return {
    ...whoIs(stage, who),
    heat: heat ? heatName(stage, heat) : '',
    lane: lane || '',
    start: startTime(stage, heat),
    discipline: swimTitle(stage, swim, t),
    members: lineupOf(who, discipline)
      .map((player) => nameOf({ player }))
      .join('; '),
    entryTime: timeText(enteredFor(who, discipline)?.time),
    time: valueText(swim.result?.time, disciplineOf(stage, swim).measure),
    penalty: penaltyText(
      swim.result?.penalties ?? [],
      groupOf(stage, who)?.penaltyIsDQ ?? false,
      t,
    ),
  };
}

export function heatTitle({ stage, t }: Pick<Context, 'stage' | 't'>, heat: Heat): string {
  const { group, discipline } = heatLabel(stage, heat, t);
  return [t('heat.name', { heat: heat.name }), group, discipline].filter(Boolean).join(' · ');
}

function unplaced({ stage, t }: Context): string[] {
  const count = waitingSwims(stage).filter(({ result }) => !result).length;
  return count > 0 ? [t('heats.waitingCount', { count })] : [];
}

/** Beyond this many lanes, short lines keep the type from shrinking. */
const ROOMY_LANES = 6;

const inShortLines = (text: string): string =>
  text.match(/\S.{0,15}(?=\s|$)|\S+/g)?.join('\n') ?? '';

/** A row for each heat, and a column for each lane. */
function grid(context: Context): DocumentTable[] {
  const { stage, t } = context;
  const lanes = laneNumbers(stage);
  const cellOf = (who: Competitor): string =>
    [nameOf(who), who.club]
      .map((text) => (lanes.length > ROOMY_LANES ? inShortLines(text) : text))
      .join('\n');
  const rows = heatsOf(stage).map((heat): Row => {
    const { group, discipline } = heatLabel(stage, heat, t);
    const cells = heat.swims.map((swim) => [
      `lane${swim.fields.lane}`,
      cellOf(swimmerOf(stage, swim)),
    ]);
    return {
      heat: heat.name,
      start: startTime(stage, heat.code),
      discipline: `${group}\n${discipline}`,
      ...Object.fromEntries(cells),
    };
  });
  const laneColumns = lanes.map((lane): TableColumn => ({
    id: `lane${lane}`,
    label: t('lane.name', { lane }),
    grow: 2,
  }));
  return [
    {
      columns: [...columnsOf(t, 'heat', 'start', 'discipline'), ...laneColumns],
      rows,
      notes: unplaced(context),
    },
  ];
}

/** Names side by side are too small to read on more lanes than this. */
const WIDEST_GRID = 10;

function byHeat(
  context: Context<Lanes>,
  columns: TableColumn[],
  heats = heatsOf(context.stage),
): DocumentTable[] {
  const { stage, options } = context;
  return heats.map((heat) => ({
    title: `${heatTitle(context, heat)} · ${startTime(stage, heat.code)}`,
    columns,
    rows: laneNumbers(stage).flatMap((lane): Row[] => {
      const swim = inLane(heat, lane);
      return swim ? [swimRow(context, swim)] : options.emptyLanes ? [{ lane }] : [];
    }),
  }));
}

const announced = ({ stage, t }: Context): TableColumn[] => [
  ...columnsOf(t, 'lane', 'number', 'name', 'club', 'category', 'entryTime'),
  ...(stage.settings.teams ? columnsOf(t, 'members') : []),
  ...optional(columnsOf(t, 'heat', 'discipline')),
];

const heatList = list({ id: 'draw', landscape: true, options: Lanes }, (context) =>
  laneNumbers(context.stage).length > WIDEST_GRID
    ? byHeat(context, announced(context))
    : grid(context),
);

const announcer = list({ id: 'announcer', public: 'start', options: Lanes }, (context) =>
  byHeat(context, announced(context)),
);

const upNext = list({ id: 'up-next', public: 'results', options: Lanes }, (context) => {
  const heats = heatsOf(context.stage);
  const at = heats.indexOf(currentHeat(heats)!);
  return byHeat(context, announced(context), heats.slice(at, at + 2));
});

const judges = list({ id: 'judges' }, (context) => {
  const { stage, t } = context;
  const heats = heatsOf(stage);
  const pairs = heats
    .filter((_, at) => at % 2 === 0)
    .map((_, at) => heats.slice(2 * at, 2 * at + 2));
  return pairs.map((pair) => ({
    columns: [0, 1].flatMap((side): TableColumn[] => {
      const { group = '', discipline = '' } = pair[side] ? heatLabel(stage, pair[side], t) : {};
      const label = pair[side]
        ? `${t('heat.name', { heat: pair[side].name })} · ${group}\n${discipline.replaceAll(' / ', '\n')}`
        : '';
      return [
        { id: `lane${side}`, label: '', align: 'right', strong: true },
        { id: `name${side}`, label, grow: 1 },
      ];
    }),
    rows: laneNumbers(stage).map((lane) =>
      Object.fromEntries(
        pair.flatMap((heat, side) => {
          const swim = inLane(heat, lane);
          const who = swim && swimmerOf(stage, swim);
          return [
            [`lane${side}`, lane],
            [`name${side}`, who ? { text: nameOf(who), small: who.club } : ''],
          ];
        }),
      ),
    ),
  }));
});

const overview = list({ id: 'overview', public: 'start' }, (context) => {
  const { stage, t } = context;
  const rows = heatsOf(stage).map((heat): Row => {
    const { group, discipline } = heatLabel(stage, heat, t);
    return {
      heat: heat.name,
      start: startTime(stage, heat.code),
      category: group,
      discipline,
      swims: heat.swims.length,
    };
  });
  return [
    {
      columns: columnsOf(t, 'heat', 'start', 'category', 'discipline', 'swims'),
      rows,
      notes: [t('heats.estimate'), ...unplaced(context)],
    },
  ];
});

const laneLists = list({ id: 'lane-lists' }, (context) => {
  const { stage, t } = context;
  return laneNumbers(stage).map((lane) => ({
    title: t('lane.name', { lane }),
    newPage: true,
    columns: columnsOf(t, 'heat', 'category', 'discipline', 'number', 'name', 'club', 'result'),
    rows: heatsOf(stage).map((heat) => {
      const swim = inLane(heat, lane);
      return swim ? swimRow(context, swim) : { heat: heat.name, name: '–' };
    }),
  }));
});

const timesByHeat = list({ id: 'times-by-heat', public: 'results', options: Lanes }, (context) =>
  byHeat(
    context,
    columnsOf(context.t, 'lane', 'number', 'name', 'club', 'category', 'time', 'penalty'),
  ),
);

/** Laufeinteilung. */
const clubHeats = list({ id: 'club-heats', options: ForClubs }, (context) => {
  const { stage, t, options } = context;
  const swimsOf = (who: Competitor): Swim[] =>
    stage.matchesOf(who.id).toSorted((a, b) => a.fields.heat - b.fields.heat);
  const compact: TableColumn[] = [
    ...columnsOf(t, 'number', 'name', 'category'),
    { id: 'lanes', label: t('field.swims.label'), grow: 3 },
  ];
  return byClub(fieldOf(stage, options.filter)).map(([club, members]) => ({
    title: club,
    newPage: options.pagePerClub,
    columns: options.compact
      ? compact
      : columnsOf(t, 'number', 'name', 'category', 'discipline', 'heat', 'lane', 'start'),
    rows: members.flatMap((who): Row[] =>
      options.compact
        ? [
            {
              ...whoIs(stage, who),
              lanes: swimsOf(who)
                .map((swim) => laneText(stage, swim))
                .join(' · '),
            },
          ]
        : swimsOf(who).map((swim, at) => ({
            ...swimRow(context, swim),
            // A page may begin with any of these rows.
            ...(at > 0 && { name: { text: nameOf(who), tone: 'faint' }, category: '' }),
          })),
    ),
  }));
});

export const heatLists = [
  heatList,
  announcer,
  judges,
  overview,
  laneLists,
  clubHeats,
  upNext,
  timesByHeat,
];
