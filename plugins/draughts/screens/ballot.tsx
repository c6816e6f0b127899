// The opening ballot of a round: drawn here, or drawn by hand and typed in.

import { Button, Empty, IconTable, Link, NumberInput, PrintLink, TextInput } from 'agon/sdk/ui';
import { useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { FormEvent, ReactNode } from 'react';
import type { BallotView } from '../views/ballot';
import './draughts.css';
import { Diagram } from './parts/Diagram';
import { Rounds } from './parts/Rounds';

export default function Ballot({ view }: ScreenProps<BallotView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const { fire } = useCommands();
  const [code, setCode] = useState('');
  const [board, setBoard] = useState<number | string>('');
  const target = { stageId: stage.id, round: view.round };
  const store = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const input = { ...target, code, board: (view.perBoard && Number(board)) || undefined };
    if (await fire('draughts.typeOpening', input)) setCode('');
  };
  if (!view.isOn) {
    return (
      <Empty icon={IconTable} title={t('screen.ballot')} text={t('ballot.off')}>
        <Button component={Link} to={link('setup')} variant="default">
          {t('step.setup')}
        </Button>
      </Empty>
    );
  }
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.ballot')}</h1>
        <Rounds view={view} />
        <span className="spacer" />
        <PrintLink document="opening" round={view.round} />
      </div>
      <div className="columns">
        <div className="panel fills padded">
          {view.ballots.length === 0 && (
            <Empty icon={IconTable} title={t('ballot.empty', { round: view.round })} />
          )}
          <div className="draughts-ballots" data-alone={view.ballots.length === 1}>
            {view.ballots.map(({ heading, code: drawn, fen, moves, remark, players, diagram }) => (
              <section key={heading}>
                <h3>
                  {heading} · {drawn}
                </h3>
                {diagram && <Diagram position={diagram} label={fen} />}
                <div className="strong">{moves}</div>
                <div>{remark}</div>
                <div className="dim small">{players}</div>
              </section>
            ))}
          </div>
        </div>
        <aside className="aside">
          <section className="panel padded draughts-stack">
            <Button onClick={() => void fire('draughts.drawOpening', target)}>
              {t('command.drawOpening.label')}
            </Button>
            <div className="dim small">
              {t('ballot.left', { left: view.left, size: view.size })}
            </div>
          </section>
          <form className="panel padded draughts-stack" onSubmit={(event) => void store(event)}>
            <h2>{t('command.typeOpening.label')}</h2>
            {view.perBoard && (
              <NumberInput
                label={t('field.board.label')}
                min={1}
                value={board}
                onChange={setBoard}
              />
            )}
            <TextInput
              name="code"
              label={t('field.code.label')}
              description={t('ballot.codeHelp')}
              autoComplete="off"
              value={code}
              onChange={({ target: box }) => setCode(box.value)}
            />
            <Button type="submit" variant="default" disabled={!code.trim()}>
              {t('action.apply')}
            </Button>
          </form>
        </aside>
      </div>
    </div>
  );
}
