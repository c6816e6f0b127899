// The control grid's open cell. What is typed stays until it is stored or dropped with Escape.

import { remarksOf, useCommands, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { GridCell, GridRow } from '../../control-grid';

const RESULT = { name: 'result', type: 'text' } as const;

const ARROWS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface ScoreBoxProps {
  readonly row: GridRow;
  readonly cell: GridCell;
  readonly round: number;
  readonly onMove: (down: number, right: number) => void;
}

interface Draft {
  readonly text: string;
  /** The game as it stood when typing began. */
  readonly seen: NonNullable<GridCell['match']>;
  readonly fault?: string;
}

export function ScoreBox({ row, cell, round, onMove }: ScoreBoxProps): ReactNode {
  const { t } = useWords();
  const { run } = useCommands();
  const [draft, setDraft] = useState<Draft | null>(null);
  const { match } = cell;

  const store = async ({ text, seen }: Draft): Promise<void> => {
    const matchId = seen.id;
    const edit = {
      versions: { [matchId]: seen.version },
      field: RESULT,
      seen: seen.stored,
      value: text,
    };
    try {
      const done = text.trim()
        ? await run('petanque.enterOwnScore', { matchId, entryId: row.id, text }, { edit })
        : await run('result.clear', { matchId }, { edit });
      if (!done) return;
      setDraft(null);
      onMove(1, 0);
    } catch (thrown) {
      setDraft({ text, seen, fault: remarksOf(thrown, t)[0].text });
    }
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = draft || event.altKey ? undefined : ARROWS[event.key];
    if (event.key === 'Escape') setDraft(null);
    else if (event.key === 'Enter' && draft) void store(draft);
    else if (event.key === 'Enter') onMove(1, 0);
    else if (arrow) onMove(...arrow);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <input
        autoFocus
        autoComplete="off"
        readOnly={!match}
        value={draft?.text ?? match?.typed ?? ''}
        placeholder={cell.text}
        aria-label={`${row.name}, ${t('round.name', { round })}`}
        aria-invalid={Boolean(draft?.fault)}
        data-untouched={!draft}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) =>
          match && setDraft({ text: target.value, seen: draft?.seen ?? match })
        }
        onKeyDown={onKeyDown}
      />
      {draft?.fault && (
        <div className="problem error" role="alert">
          {draft.fault}
        </div>
      )}
    </>
  );
}
