// The desk's draw screen with scores beside each game, and the reasons behind any pairing.

import { Button, DrawScreen, useCommands, useRoundNumber, useScreenView } from 'agon/sdk/ui';
import { inform, useEvent, useWords } from 'agon/sdk/ui';
import type { Selection } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Explanation, Profile, WorkbenchView } from '../views/workbench';
import './go.css';

function Player({ name, facts, history }: Profile): ReactNode {
  return (
    <section className="panel padded">
      <h2>{name}</h2>
      {facts.map((fact) => (
        <div key={fact} className="dim small">
          {fact}
        </div>
      ))}
      {history.map(({ round, text, sign }) => (
        <div key={round} className="go-line small">
          <span className="dim">{round}</span>
          <span className="spacer">{text}</span>
          <b>{sign}</b>
        </div>
      ))}
    </section>
  );
}

function Terms({ game, pair }: { game: Explanation['game']; pair: readonly number[] }): ReactNode {
  const { t, language } = useWords();
  const { fire } = useCommands();
  const target = { stageId: useEvent().stage.id, round: useRoundNumber() };
  if (!game) return null;
  const wishes = ['unwanted', 'forbidden'].filter(
    (wish) => game.wish !== wish && game.wish !== 'forbidden',
  );
  const keepApart = async (wish: string): Promise<void> => {
    const values = { first: pair[0], second: pair[1], wish };
    if (await fire('record.add', { list: 'keptApart', values })) inform(t('workbench.keptApart'));
  };
  const lines = [
    ...game.terms.filter(({ value }) => value !== 0),
    { label: t('workbench.total'), value: game.total },
  ];
  return (
    <section className="panel padded go-terms">
      <h2>{game.title}</h2>
      {game.remarks.map((remark) => (
        <div key={remark} className="small strong">
          {remark}
        </div>
      ))}
      {lines.map(({ label, value }) => (
        <div key={label} className="go-line small">
          <span className="spacer">{label}</span>
          <span className="go-figure">{value.toLocaleString(language)}</span>
        </div>
      ))}
      {pair.length === 2 && (
        <footer>
          {game.swap && (
            <Button
              size="compact-xs"
              variant="light"
              onClick={() => void fire('match.swap', { ...target, entryIds: game.swap })}
            >
              {t('workbench.makeGame')}
            </Button>
          )}
          {wishes.map((wish) => (
            <Button
              key={wish}
              size="compact-xs"
              variant="default"
              onClick={() => void keepApart(wish)}
            >
              {t(`workbench.${wish}`)}
            </Button>
          ))}
        </footer>
      )}
    </section>
  );
}

function Explained({ round, selection }: { round: number; selection: Selection }): ReactNode {
  const { t } = useWords();
  const { ids } = selection;
  const explanation = useScreenView<WorkbenchView>('workbench', {
    round,
    selected: ids.join(),
  })?.explanation;
  if (!explanation) return null;
  const { players, game, alternatives } = explanation;
  const profiles = players.map((player) => <Player key={player.id} {...player} />);
  return (
    <>
      {players.length === 1 && profiles}
      {alternatives.length > 0 && (
        <section className="panel padded">
          <h2>{t('workbench.alternatives')}</h2>
          {alternatives.map(({ id, name, score, verdict }) => (
            <button
              key={id}
              type="button"
              className="choice-row small go-alternative"
              onClick={() => selection.set([players[0].id, id])}
            >
              <span className="spacer">
                {name}
                <div className="dim">{verdict}</div>
              </span>
              <b>{score}</b>
            </button>
          ))}
        </section>
      )}
      <Terms game={game} pair={players.map(({ id }) => id)} />
      {players.length === 2 && profiles}
    </>
  );
}

function Waiting({ view, selection }: { view: WorkbenchView; selection: Selection }): ReactNode {
  const { t } = useWords();
  if (view.waiting.length === 0) return null;
  return (
    <section className="panel padded">
      <h2>{t('workbench.waiting', { score: view.scoreName })}</h2>
      {view.waiting.map(({ score, ids }) => {
        const isChosen = ids.every((id) => selection.ids.includes(id));
        const others = selection.ids.filter((id) => !ids.includes(id));
        return (
          <button
            key={score}
            type="button"
            className="plain seat"
            aria-pressed={isChosen}
            onClick={() => selection.set(isChosen ? others : [...others, ...ids])}
          >
            <b>{score}</b>
            <small>×{ids.length}</small>
          </button>
        );
      })}
    </section>
  );
}

export default function Workbench(): ReactNode {
  const round = useRoundNumber();
  const view = useScreenView<WorkbenchView>('workbench', { round });
  return (
    <DrawScreen
      panel={(selection) => (
        <>
          {view && <Waiting view={view} selection={selection} />}
          {[1, 2].includes(selection.ids.length) && (
            <Explained round={round} selection={selection} />
          )}
        </>
      )}
      columns={[
        { head: view?.scoreName ?? '', cell: ({ id }) => view?.games[id]?.scores },
        {
          head: '',
          cell: ({ id }) =>
            view?.games[id]?.flags.map((flag) => (
              <span key={flag} className="go-flag">
                {flag}
              </span>
            )),
        },
      ]}
    />
  );
}
