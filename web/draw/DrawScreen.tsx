import { useState } from 'react';
import type { ReactNode } from 'react';
import { matchesSearch } from '../../src/kernel/names';
import type { RoundDetail, SeatView } from '../../src/kernel/views/round';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { namesIn, RoundTabs, useRoundNumber } from '../event/rounds';
import { SearchBox } from '../kit/controls';
import { Pending, Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { RoundActions, SelectionActions } from './DrawActions';
import type { GameColumn } from './GamesTable';
import { DrawProgress, useDrawing } from './drawing';
import { GamesTable } from './GamesTable';
import { NotDrawn } from './NotDrawn';
import { Card, Report, SeatList } from './Panels';
import { useSelection } from './selection';
import type { Selection } from './selection';

export interface DrawScreenProps {
  /** Stands first on the right, in place of the selected entries' cards. */
  readonly panel?: (selection: Selection) => ReactNode;
  readonly columns?: readonly GameColumn[];
}

function RoundDraw({ round, panel, columns }: DrawScreenProps & { round: number }): ReactNode {
  const { t } = useWords();
  const { stage, stagePath } = useEvent();
  const { data: detail, error } = useApi<RoundDetail>(`${stagePath}/rounds/${round}`, {
    report: true,
  });
  const drawing = useDrawing();
  const [search, setSearch] = useState('');
  const selection = useSelection();
  const { ids } = selection;
  if (!detail) return <Pending error={error} />;

  const isDrawn = detail.games.length > 0 || Boolean(stage.rounds[round - 1]?.drawn);
  const matches = [...detail.games, ...detail.byes];
  const seated = matches.flatMap(({ sides }) => sides.flatMap(({ seats }) => seats));
  const found = (seats: readonly SeatView[]): SeatView[] =>
    seats.filter(({ name }) => matchesSearch(name, search));
  const inspected =
    ids.length <= 2
      ? [...seated, ...detail.unplaced, ...detail.away].filter(({ entryId }) =>
          ids.includes(entryId),
        )
      : [];
  const gone = detail.games
    .flatMap(({ result, sides }) => (result ? [] : sides.flatMap(({ seats }) => seats)))
    .filter(({ attends }) => !attends);
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.draw')}</h1>
        <RoundTabs screen="draw" />
        <SearchBox w={150} value={search} onChange={setSearch} />
        <span className="spacer" />
        {drawing.running && isDrawn ? (
          <DrawProgress id={drawing.running} />
        ) : ids.length > 0 ? (
          <SelectionActions detail={detail} drawing={drawing} selection={selection} />
        ) : (
          <RoundActions detail={detail} drawing={drawing} />
        )}
      </div>
      {gone.length > 0 && (
        <Problems
          problems={[
            { severity: 'warning', text: t('draw.gone', { names: gone.map(({ name }) => name) }) },
          ]}
        />
      )}
      <div className="columns">
        <div className="panel fills">
          {matches.length > 0 && (
            <GamesTable
              selection={selection}
              columns={columns}
              matches={matches.filter((match) =>
                matchesSearch(`${match.number} ${namesIn(match)}`, search),
              )}
            />
          )}
          {!isDrawn && <NotDrawn round={round} drawing={drawing} />}
        </div>
        <aside className="aside">
          {panel
            ? panel(selection)
            : inspected.map(({ entryId, name }) => (
                <Card key={entryId} entryId={entryId} title={name} />
              ))}
          <SeatList
            title={t('draw.unplaced')}
            seats={found(detail.unplaced)}
            selection={selection}
          />
          {isDrawn && <Report report={detail.report} seeds={detail.seeds} selection={selection} />}
          <SeatList
            folded
            title={t('draw.away')}
            seats={found(detail.away)}
            selection={selection}
          />
          <div className="dim small" style={{ paddingInline: 4 }}>
            {t(isDrawn ? 'draw.hint' : 'draw.hintBefore')}
          </div>
        </aside>
      </div>
    </div>
  );
}

/** The desk's own draw screen, for a sport to add to. */
export function DrawScreen(props: DrawScreenProps): ReactNode {
  const round = useRoundNumber();
  return <RoundDraw key={round} round={round} {...props} />;
}
