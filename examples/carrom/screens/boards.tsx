import './boards.css';
import { Button, useCommands, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { BoardsView } from '../boards';

export default function Boards({ view: { open, target } }: ScreenProps<BoardsView>): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const walkover = (matchId: number, side: number): void =>
    void fire('result.enter', { matchId, text: side === 0 ? `${target}-0` : `0-${target}` });
  return (
    <div className="page scrolls">
      <h1>{t('boards.open', { count: open.length })}</h1>
      <div className="dim">{t('boards.help')}</div>
      <div className="carrom-boards">
        {open.map(({ matchId, board, names }) => (
          <section key={matchId} className="panel padded">
            <h2>
              {t('sheet.board')} {board}
            </h2>
            {names.map((name, side) => (
              <Button key={side} variant="default" onClick={() => walkover(matchId, side)}>
                {name}
              </Button>
            ))}
          </section>
        ))}
      </div>
    </div>
  );
}
