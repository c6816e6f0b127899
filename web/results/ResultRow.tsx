import { Button, Group } from '@mantine/core';
import { memo } from 'react';
import type { ReactNode } from 'react';
import type { MatchView } from '../../src/kernel/views/round';
import { useEvent } from '../event/context';
import { blankSides, Seat } from '../event/rounds';
import { SportCommands } from '../event/SportCommands';
import { RowMenu } from '../kit/controls';
import { useWords } from '../kit/words';
import { useResultBox } from './result-box';
import type { Walk } from './walk';

interface ResultRowProps {
  readonly match: MatchView;
  readonly sideCount: number;
  readonly hidden: boolean;
  readonly onMove: Walk['move'];
}

const SIDE_CLASSES = { win: 'won', loss: 'lost', draw: '' };

export const ResultRow = memo(function ResultRow({
  match,
  sideCount,
  hidden,
  onMove,
}: ResultRowProps): ReactNode {
  const { t } = useWords();
  const { sport } = useEvent();
  const { text, input, objections, menuItems, choices, store } = useResultBox(
    match,
    hidden,
    onMove,
  );
  const takesResult = !match.bye || sport.byeTakesResult;

  const sides = match.sides.map(({ seats, outcome }, at) => {
    const wins = choices.find(({ winner, prominent }) => prominent && winner === at);
    return (
      <td key={at} className={outcome ? SIDE_CLASSES[outcome] : undefined}>
        {seats.length === 0 && <span className="seat dim">…</span>}
        {seats.map((seat) => (
          <Seat
            key={seat.entryId}
            seat={seat}
            tabIndex={-1}
            onClick={wins && (() => store(wins.text))}
          />
        ))}
      </td>
    );
  });

  const result = (
    <td key="result" className="centre">
      {takesResult && input}
    </td>
  );
  const cells = [...sides, ...blankSides(match, sideCount)];
  return (
    <>
      <tr hidden={hidden}>
        <td className={match.bye ? 'right dim' : 'right strong'}>
          {match.bye ? t('match.bye') : match.number}
        </td>
        {cells.toSpliced(cells.length === 2 ? 1 : cells.length, 0, result)}
        <td className="tight dim small">{match.remark}</td>
        <td className="right">
          <Group gap={3} wrap="nowrap" justify="end">
            {choices
              .filter(({ prominent }) => prominent)
              .map((choice) => (
                <Button
                  key={choice.id}
                  size="compact-xs"
                  variant={choice.text === text ? 'light' : 'default'}
                  tabIndex={-1}
                  title={t(`result.${choice.id}`)}
                  onClick={() => store(choice.text)}
                >
                  {choice.text}
                </Button>
              ))}
            {takesResult && (
              <RowMenu>
                {menuItems}
                <SportCommands on="match" target={{ matchId: match.id }} />
              </RowMenu>
            )}
          </Group>
        </td>
      </tr>
      {objections && (
        <tr>
          <td />
          <td colSpan={sideCount + 3}>{objections}</td>
        </tr>
      )}
    </>
  );
});
