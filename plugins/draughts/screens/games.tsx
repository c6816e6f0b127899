// A round's game records, and those of an attached file that wait for their board.

import {
  Button,
  Checkbox,
  complain,
  Empty,
  IconTable,
  pickFile,
  PrintLink,
  Select,
} from 'agon/sdk/ui';
import { useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { GamesView } from '../views/games';
import './draughts.css';
import { Rounds } from './parts/Rounds';

const MOST_MEGABYTES = 5;

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export default function Games({ view }: ScreenProps<GamesView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const [takeResults, setTakeResults] = useState(false);
  const attach = async (): Promise<void> => {
    const file = await pickFile('.pdn,.txt');
    if (!file) return;
    if (file.size === 0) return complain(t('file.empty'));
    if (file.size > MOST_MEGABYTES * 2 ** 20)
      return complain(t('file.tooLarge', { megabytes: MOST_MEGABYTES }));
    const base64 = await base64Of(file);
    await fire('draughts.attachGames', { stageId: stage.id, base64, takeResults });
  };
  const assign = (recordId: number, at: number): void => {
    const { matchId, part } = view.seats[at];
    void fire('draughts.assignGame', { matchId, part, recordId });
  };
  const removal = (recordId: number): ReactNode => (
    <Button
      variant="subtle"
      size="compact-xs"
      onClick={() => void fire('record.remove', { recordId })}
    >
      {t('action.remove')}
    </Button>
  );
  const boards = view.seats.map(({ label, players }, at) => ({
    value: String(at),
    label: `${label}: ${players}`,
  }));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.games')}</h1>
        <Rounds view={view} />
        <span className="spacer" />
        <Checkbox
          label={t('field.takeResults.label')}
          checked={takeResults}
          onChange={({ target }) => setTakeResults(target.checked)}
        />
        <Button variant="default" onClick={() => void attach()}>
          {t('command.attachGames.label')}
        </Button>
        <PrintLink document="games" round={view.round} />
      </div>
      <div className="columns">
        <div className="panel fills">
          {view.seats.length === 0 ? (
            <Empty icon={IconTable} title={t('draw.notDrawn', { round: view.round })} />
          ) : (
            <table className="table">
              <thead>
                <tr>
                  <th className="right">{t('match.number')}</th>
                  <th>{t('column.players')}</th>
                  <th colSpan={2}>{t('field.moves.label')}</th>
                </tr>
              </thead>
              <tbody>
                {view.seats.map(({ label, players, game }) => (
                  <tr key={label}>
                    <td className="right strong">{label}</td>
                    <td>{players}</td>
                    <td className="draughts-moves small">
                      {game && (
                        <details>
                          <summary>{game.moves.slice(0, 60)}</summary>
                          {game.moves}
                        </details>
                      )}
                    </td>
                    <td className="right">{game && removal(game.id)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
          <div className="dim small draughts-notes">{view.notes}</div>
        </div>
        {view.waiting.length > 0 && (
          <aside className="aside">
            <section className="panel padded draughts-stack">
              <h2>{t('pdn.waiting')}</h2>
              {view.waiting.map(({ id, text }) => (
                <div key={id}>
                  <Select
                    label={text}
                    placeholder={t('pdn.whichBoard', { round: view.round })}
                    searchable
                    data={boards}
                    value={null}
                    onChange={(at) => at !== null && assign(id, Number(at))}
                  />
                  {removal(id)}
                </div>
              ))}
            </section>
          </aside>
        )}
      </div>
    </div>
  );
}
