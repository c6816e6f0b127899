// A scoreboard with no tournament: typed names, a list of contests and a running team score. All of
// it stays in this browser.

import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { askForm, Button, useAsk, useKept, useWords } from 'agon/sdk/ui';
import { boardOf } from '../../contest/board';
import type { Mark } from '../../contest/board';
import { SIDES } from '../../contest/score';
import type { BoardView } from '../../views/board';
import type { BoardCard } from '../../views/cards';
import { Console } from './Console';

interface FreeList {
  /** A contest a line: white; blue; class. */
  readonly contestList: string;
  readonly whiteTeam: string;
  readonly blueTeam: string;
  readonly contestSeconds?: number;
  readonly holdIppon?: number;
  /** Of the contests fought so far; null for none. */
  readonly winners: readonly (number | null)[];
  readonly marks: readonly Mark[];
}

const EMPTY: FreeList = { contestList: '', whiteTeam: '', blueTeam: '', winners: [], marks: [] };

export function FreeBoard({ view: { free, look } }: { view: BoardView }): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const [kept, keep] = useKept<FreeList>('agon.judo.free');
  const list = kept ?? EMPTY;
  const [card, next] = useMemo(() => {
    const { contestList, whiteTeam, blueTeam, winners } = list;
    const { contestSeconds = free.rules.contestSeconds, holdIppon = free.rules.holdIppon } = list;
    const lines = contestList.split('\n').filter(Boolean);
    const cardAt = (at: number): BoardCard => {
      const [white, blue, category = ''] = (lines[at] ?? '').split(';').map((cell) => cell.trim());
      return {
        ...{ matchId: 0, stageId: 0, subject: '', between: [], number: at + 1 },
        ...{ isReady: true, isCalled: true, isDelayed: false, clashes: false },
        category,
        round: t('contest.number', { number: at + 1 }),
        layout: free.layout,
        rules: { ...free.rules, contestSeconds, holdIppon, allowsDraw: true },
        corners: SIDES.map((side) => ({
          name: [white, blue][side] || t(`side.${side}`),
          origin: [whiteTeam, blueTeam][side],
          ...{ given: '', country: '', failedControl: false, restedAt: 0 },
        })),
        wins:
          whiteTeam || blueTeam
            ? SIDES.map((side) => winners.filter((each) => each === side).length)
            : undefined,
      };
    };
    return [cardAt(winners.length), lines[winners.length + 1] ? cardAt(winners.length + 1) : null];
  }, [list, free, t]);

  const edit = (): unknown =>
    askForm(ask, {
      title: t('board.list'),
      action: t('action.apply'),
      fields: [
        { name: 'contestList', type: 'text', multiline: true, maxLength: 20_000, default: '' },
        { name: 'whiteTeam', type: 'text', default: '' },
        { name: 'blueTeam', type: 'text', default: '' },
        { name: 'contestSeconds', type: 'int', min: 1, max: 3600, optional: true },
        { name: 'fromTheTop', type: 'flag', default: false },
      ],
      initial: list,
      submit: async ({ fromTheTop, ...values }) =>
        keep({ ...(fromTheTop ? EMPTY : list), contestSeconds: undefined, ...values }),
    });
  /** JudoShiai's keys: 2 to 5 minutes, and 1 for two minutes with ippon after a hold of 15 seconds. */
  const newContest = (key: string): boolean => {
    if (!/^[1-5]$/.test(key) || boardOf(list.marks, card.rules).running) return false;
    const holdIppon = key === '1' ? 15 : undefined;
    keep({ ...list, contestSeconds: 60 * Math.max(2, Number(key)), holdIppon, marks: [] });
    return true;
  };
  return (
    <Console
      showing={{ mat: 0, card, next, marks: list.marks, look }}
      add={(mark) => keep({ ...list, marks: [...list.marks, mark] })}
      confirm={({ winner }) =>
        keep({ ...list, winners: [...list.winners, winner ?? null], marks: [] })
      }
      otherKey={newContest}
    >
      <Button variant="default" px="sm" onClick={() => void edit()}>
        {t('board.list')}
      </Button>
    </Console>
  );
}
