// A round's games and byes. Clicking names selects them for a change by hand.

import { Menu } from '@mantine/core';
import { IconHandFinger, IconPinnedFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Field } from '../../src/kernel/fields/field';
import type { MatchView } from '../../src/kernel/views/round';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { blankSides, namesIn, Seat, useSideCount, useSideHeads } from '../event/rounds';
import { SportCommands } from '../event/SportCommands';
import { RowMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import type { Selection } from './selection';

function MatchActions({ match, selection }: { match: MatchView; selection: Selection }): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { id: matchId, pinned, bye } = match;
  const number: Field = { name: 'number', key: 'matchNumber', type: 'int', min: 1 };
  const edit = (): void =>
    void askForm(ask, {
      title: namesIn(match),
      action: t('action.apply'),
      fields: [number, ...sport.matchFields.filter(({ hidden }) => !hidden)],
      initial: { ...match.fields, number: match.number },
      submit: ({ number, ...values }) => run('match.update', { matchId, number, values }),
    });
  const [entryId, another] = selection.ids;
  const seated = match.sides.some((side) => side.seats.some((seat) => seat.entryId === entryId));
  const mayJoin = !bye && entryId !== undefined && another === undefined && !seated;
  return (
    <>
      {!bye && <Menu.Item onClick={edit}>{t('draw.editGame')}</Menu.Item>}
      {!bye && <SportCommands on="match" target={{ matchId }} />}
      {mayJoin &&
        match.sides.map(
          ({ seats }, side) =>
            seats.length < stage.sides.maxSize && (
              <Menu.Item
                key={side}
                onClick={() =>
                  void fire('match.join', { matchId, entryId, side }).then(() => selection.set([]))
                }
              >
                {t('draw.join', { names: seats.map(({ name }) => name) })}
              </Menu.Item>
            ),
        )}
      <Menu.Item onClick={() => void fire('match.pin', { matchIds: [matchId], pinned: !pinned })}>
        {t(pinned ? 'draw.unpin' : 'draw.pin')}
      </Menu.Item>
      <Menu.Item onClick={() => void fire('match.remove', { matchIds: [matchId] })}>
        {t(bye ? 'draw.removeBye' : 'draw.takeApart')}
      </Menu.Item>
    </>
  );
}

/** A column that a sport adds to the draw screen's games. */
export interface GameColumn {
  readonly head: string;
  cell(match: MatchView): ReactNode;
}

export function GamesTable({
  matches,
  selection,
  columns = [],
}: {
  columns?: readonly GameColumn[];
  matches: readonly MatchView[];
  selection: Selection;
}): ReactNode {
  const { t } = useWords();
  const count = useSideCount(matches);
  const heads = useSideHeads(count);
  return (
    <table className="table">
      <thead>
        <tr>
          <th className="right">{t('match.number')}</th>
          {heads}
          {columns.map(({ head }, at) => (
            <th key={at} className="tight">
              {head}
            </th>
          ))}
          <th colSpan={3} />
        </tr>
      </thead>
      <tbody>
        {matches.map((match) => (
          <tr key={match.id}>
            <td className={match.bye ? 'right dim' : 'right strong'}>
              {match.bye ? t('match.bye') : match.number}
            </td>
            {match.sides.map(({ seats }, at) => (
              <td key={at} colSpan={match.bye ? count : 1} style={{ paddingBlock: 3 }}>
                {seats.map((seat) => (
                  <Seat
                    key={seat.entryId}
                    seat={seat}
                    pressed={selection.ids.includes(seat.entryId)}
                    onClick={() => selection.toggle(seat.entryId)}
                  />
                ))}
              </td>
            ))}
            {!match.bye && blankSides(match, count)}
            {columns.map((column, at) => (
              <td key={at} className="tight">
                {column.cell(match)}
              </td>
            ))}
            <td className="tight dim small">
              {match.remark}{' '}
              {match.manual && (
                <IconHandFinger
                  role="img"
                  size={15}
                  title={t('draw.manual')}
                  style={{ verticalAlign: -3 }}
                />
              )}
              {match.pinned && (
                <IconPinnedFilled
                  role="img"
                  size={15}
                  title={t('draw.pinned')}
                  style={{ verticalAlign: -3 }}
                />
              )}
            </td>
            <td className="centre dim">{match.resultText}</td>
            <td className="right">
              <RowMenu>
                <MatchActions match={match} selection={selection} />
              </RowMenu>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
