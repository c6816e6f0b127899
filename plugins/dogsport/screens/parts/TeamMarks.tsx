// One team in the mark matrix: a line of boxes for each judge, and what they come to.

import { askForm, Checkbox, Menu, RowMenu, useAsk, useCommands, useWords } from 'agon/sdk/ui';
import type { KeyboardEvent, ReactNode } from 'react';
import type { MarkBox, MarkRow, MarksView } from '../../views/marks';
import { Box } from './Box';
import { idOf } from './walk';
import type { Spot } from './walk';

interface TeamMarksProps {
  readonly view: MarksView;
  readonly row: MarkRow;
  readonly hidden: boolean;
  readonly onKey: (spot: Spot, event: KeyboardEvent<HTMLInputElement>) => void;
}

export function TeamMarks({ view, row, hidden, onKey }: TeamMarksProps): ReactNode {
  const { t } = useWords();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const { lines, outcome } = row;
  const isObedience = view.discipline === 'obedience';

  const askOutcome = (patch: object = {}): Promise<unknown> =>
    askForm(ask, {
      title: `${row.number ?? ''} ${row.handler}, ${row.dog}`,
      action: t('action.apply'),
      fields: view.outcomeFields,
      initial: { ...outcome, ...patch },
      choices: isObedience
        ? {
            reason: [...new Set([...view.reasons, outcome.reason])]
              .filter(Boolean)
              .map((value) => ({ value, label: value })),
          }
        : {},
      submit: (values) => run('dogsport.outcome', { matchId: lines[0][0].matchId, ...values }),
    });
  const store = ({ matchId, box }: MarkBox, text: string, seen: string): Promise<unknown> =>
    isObedience && /^(dis|dq)/i.test(text)
      ? askOutcome({ status: 'dis' })
      : run('dogsport.box', { matchId, box, text, seen });
  const orderBadge = (badgeOrdered: boolean): void =>
    void fire('entry.update', { entryIds: [row.id], values: { badgeOrdered } });

  const span = { rowSpan: lines.length };
  const who = (
    <>
      <td {...span} className="right strong">
        {row.number}
      </td>
      <td {...span} className="dog-team">
        <div className="strong">{row.handler}</div>
        <div className="dim small">
          {row.dog} {row.remark && <span className="dog-warn">· {row.remark}</span>}
        </div>
      </td>
    </>
  );
  const result = (
    <>
      <td {...span} className="right dog-points">
        {row.points}
      </td>
      <td {...span} className="centre dog-grade">
        {row.state === 'running' ? t('marks.running') : row.grade}
        {row.badgeOrdered !== null && (
          <Checkbox
            size="xs"
            tabIndex={-1}
            label={t('field.badgeOrdered.label')}
            checked={row.badgeOrdered}
            onChange={({ target }) => orderBadge(target.checked)}
          />
        )}
      </td>
      <td {...span} className="right strong">
        {row.place}
      </td>
      <td {...span} className="tight">
        {view.discipline !== 'hoopers' && (
          <RowMenu>
            <Menu.Item onClick={() => void askOutcome()}>{t('command.outcome.label')}</Menu.Item>
          </RowMenu>
        )}
      </td>
    </>
  );
  return (
    <tbody data-state={row.state} data-number={row.number} hidden={hidden}>
      {lines.map((boxes, line) => (
        <tr key={line}>
          {line === 0 && who}
          {lines.length > 1 && (
            <td className="tight dim small dog-judge" title={view.judges[line]}>
              {line + 1}
            </td>
          )}
          {boxes.map((box, column) => (
            <td key={column} className="centre dog-mark">
              <Box
                className={box.box === 'time' ? 'wide' : ''}
                data-box={idOf(box)}
                data-empty={box.text === ''}
                label={box.label}
                value={box.text}
                store={(text, seen) => store(box, text, seen)}
                onKeyDown={(event) => onKey({ row, line, column }, event)}
              />
            </td>
          ))}
          {line === 0 && result}
        </tr>
      ))}
    </tbody>
  );
}
