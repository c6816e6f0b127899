// A bracket drawn as a tree. What stands beside each pair is up to the screen.

import { Checkbox, Select } from '@mantine/core';
import type { CSSProperties, ReactNode } from 'react';
import type { GroupDetail, GroupsView } from '../../src/kernel/views/groups';
import { layOutTree, nodeOf } from '../../src/toolkit/brackets/layout';
import type { Selection } from '../draw/selection';
import { Seat } from '../event/rounds';
import { useAddress } from '../kit/address';
import { Tabs } from '../kit/controls';
import { useWords } from '../kit/words';
import { stateOf, useGroup } from './group';

export type BracketMatch = GroupDetail['matches'][number];

interface BracketPart {
  readonly group: GroupDetail;
  /** Those from the chosen round on, in playing order. */
  readonly matches: readonly BracketMatch[];
  readonly controls: ReactNode;
  readonly showsNumbers: boolean;
}

/** Which of a stage's brackets is shown, and from which round. Those of byes alone are left out. */
export function useBracketPart(view: GroupsView): BracketPart {
  const { t } = useWords();
  const [{ from, numbers }, setAddress] = useAddress();
  const groups = view.groups.filter(({ matches }) =>
    matches.some(({ sides }) => sides.every(({ empty }) => !empty)),
  );
  const group = useGroup(groups.length > 0 ? groups : view.groups);
  const rounds = Object.entries(group.roundLabels).map(([value, label]) => ({ value, label }));
  const first = rounds.find(({ value }) => value === from) ?? rounds[0];
  const turnTo = (id: number | string | null): void =>
    setAddress({ group: id, from: null, match: null });
  const labelOf = (candidate: GroupDetail): string =>
    `${candidate.label} (${t(`bracket.state.${stateOf(candidate)}`)})`;
  return {
    group,
    showsNumbers: numbers !== 'off',
    matches: group.matches
      .filter(({ round }) => round >= Number(first?.value ?? 0))
      .sort((a, b) => a.round - b.round),
    controls: (
      <>
        {groups.length > 3 ? (
          <Select
            className="fitted"
            aria-label={t('bracket.which')}
            value={String(group.id)}
            data={groups.map((other) => ({ value: String(other.id), label: labelOf(other) }))}
            onChange={turnTo}
          />
        ) : (
          groups.length > 1 && (
            <Tabs
              label={t('bracket.which')}
              current={group.id}
              onChange={turnTo}
              tabs={groups.map((other) => ({
                id: other.id,
                label: other.label,
                title: labelOf(other),
                state: stateOf(other),
              }))}
            />
          )
        )}
        {rounds.length > 2 && (
          <Select
            className="fitted"
            aria-label={t('bracket.fromRound')}
            value={first.value}
            data={rounds.map(({ value, label }) => ({
              value,
              label: t('bracket.from', { round: label }),
            }))}
            onChange={(next) => setAddress({ from: next })}
          />
        )}
        <Checkbox
          label={t('field.drawNumbers.label')}
          checked={numbers !== 'off'}
          onChange={({ target }) => setAddress({ numbers: target.checked ? null : 'off' })}
        />
      </>
    ),
  };
}

interface BracketProps {
  readonly part: BracketPart;
  /** Entry ids, best first. */
  readonly field: readonly (number | null)[];
  /** Lets names be picked. */
  readonly selection?: Selection;
  readonly isFaded?: (match: BracketMatch) => boolean;
  readonly beside: (match: BracketMatch) => ReactNode;
}

export function Bracket({
  part: { group, matches, showsNumbers },
  field,
  selection,
  isFaded,
  beside,
}: BracketProps): ReactNode {
  const { t } = useWords();
  const tree = layOutTree(matches.map(nodeOf));
  const placed = new Map(tree.nodes.map((node) => [node.id, node]));
  const bout = (match: BracketMatch): ReactNode => {
    const { row, column, feeders } = placed.get(match.id)!;
    const rows = feeders.map((id) => placed.get(id)!.row);
    const style = {
      '--at': row,
      '--column-at': column,
      ...(rows.length > 0 && {
        '--above': row - rows[0],
        '--span': rows[rows.length - 1] - rows[0],
      }),
    };
    const classes = [
      'bout',
      rows.length > 0 && 'joined',
      !match.ready && 'idle',
      isFaded?.(match) && 'faded',
    ];
    return (
      <div
        key={match.id}
        className={classes.filter(Boolean).join(' ')}
        style={style as CSSProperties}
      >
        <span className="number">{match.number}</span>
        <div className="sides">
          {match.sides.map(({ seats: [seat], outcome, empty }, at) => (
            <div
              key={at}
              className={`side${outcome === 'win' ? ' strong' : outcome ? ' dim' : ''}`}
            >
              <span className="seed">
                {showsNumbers && seat && field.indexOf(seat.entryId) + 1}
              </span>
              {seat ? (
                <Seat
                  seat={{ ...seat, number: null }}
                  pressed={selection?.ids.includes(seat.entryId)}
                  onClick={selection && (() => selection.toggle(seat.entryId))}
                />
              ) : (
                <span className="seat dim">{empty && t('match.bye')}</span>
              )}
            </div>
          ))}
        </div>
        {match.ready && match.where && <span className="where">{match.where}</span>}
        {beside(match)}
      </div>
    );
  };
  return (
    <div className="panel fills">
      <div
        className="bracket"
        style={{ '--columns': tree.rounds.length, '--rows': tree.rows } as CSSProperties}
      >
        <div className="bracket-heads dim small strong">
          {tree.rounds.map((round) => (
            <span key={round}>{group.roundLabels[round]}</span>
          ))}
        </div>
        <div className="bracket-tree">{matches.map(bout)}</div>
      </div>
    </div>
  );
}
