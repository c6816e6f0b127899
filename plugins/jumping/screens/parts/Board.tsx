// The scoreboard for a screen in the arena. It uses only the words, so that a display can show it.

import { useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { ranksTeams, resultOf, showingAt, starterIn } from '../../boards/showing';
import type { Showing } from '../../boards/showing';
import type { ArenaView } from '../../views/arena';
import type { Sheet } from '../../views/sheet';
import { limitLine, totalLabel } from './Face';

const PAGE_MS = 8000;

function Ride({ showing }: { showing: Showing }): ReactNode {
  const { t } = useWords();
  const { starter, reading, clock, penalties, place, toBeat } = showing;
  const { leg, state } = reading;
  return (
    <section className="jump-board-ride" data-state={state}>
      <div className="jump-board-horse">
        <b>{starter.number}</b> {starter.horse}
      </div>
      <div className="jump-board-rider">
        {starter.rider} <small>{starter.team || starter.origin}</small>
      </div>
      <div className="jump-board-figures">
        <div>
          <small>{totalLabel(leg, t)}</small>
          <output>{penalties}</output>
        </div>
        <div>
          <small>{t(state === 'countdown' ? 'timing.state.countdown' : 'head.time')}</small>
          <output className="jump-board-clock">{clock || '–'}</output>
        </div>
        <div>
          <small>{t('column.place')}</small>
          <output>{place ?? '–'}</output>
        </div>
      </div>
      <div className="jump-board-facts">
        <span>{limitLine(leg, t)}</span>
        {toBeat && <span>{`${t('timing.toBeat')} ${toBeat}`}</span>}
      </div>
    </section>
  );
}

function rowsOf(sheet: Sheet, isStartList: boolean): string[][] {
  if (isStartList)
    return sheet.waiting
      .map(({ entryId }) => starterIn(sheet, entryId)!)
      .map(({ number, horse, rider }) => [number, horse, rider, '']);
  if (ranksTeams(sheet))
    return sheet.teams.map(({ place, name, ridden, score }) => [
      String(place ?? ''),
      name,
      ridden,
      score,
    ]);
  return sheet.starters
    .filter(({ place }) => place !== null)
    .map((starter) => [String(starter.place), starter.horse, starter.rider, resultOf(starter)]);
}

export function Board({
  view: { sheet, setup, signals },
  now,
}: {
  view: ArenaView;
  now: number;
}): ReactNode {
  const { t } = useWords();
  if (setup.muted)
    return (
      <div className="jump-board">
        <header>{sheet.name}</header>
      </div>
    );
  const showing = setup.boardShows === 'ride' ? showingAt(sheet, signals, now) : null;
  const isStartList = setup.boardShows === 'starters' || (!showing && sheet.recent.length === 0);
  const rows = rowsOf(sheet, isStartList);
  const size = showing ? 4 : 11;
  const first = showing
    ? 0
    : (Math.floor(now / PAGE_MS) % (Math.ceil(rows.length / size) || 1)) * size;
  const listName = t(isStartList ? 'step.draw' : sheet.isFinal ? 'paper.final' : 'paper.interim');
  return (
    <div className="jump-board">
      <header>
        <span>{[sheet.name, sheet.category].filter(Boolean).join(' · ')}</span>
        <span>{showing ? sheet.legNames[showing.reading.leg.round - 1] : listName}</span>
      </header>
      {showing && <Ride showing={showing} />}
      <div className="jump-board-list">
        {rows.slice(first, first + size).map((cells, row) => (
          <div key={row}>
            {cells.map((cell, at) => (
              <span key={at}>{cell}</span>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
