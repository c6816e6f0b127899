// For the speaker: who is in the arena, what there is to beat, and who comes next.

import { useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { leaderIn, starterIn } from '../boards/showing';
import { readingOf, runAt } from '../timing/fold';
import type { ArenaView } from '../views/arena';
import type { Sheet, Starter } from '../views/sheet';
import { Face } from './parts/Face';
import { Ranking, Recent, Waiting } from './parts/Lists';
import { useLog } from './parts/log';
import './jumping.css';

function Card({
  title,
  sheet,
  starter,
}: {
  title: string;
  sheet: Sheet;
  starter?: Starter;
}): ReactNode {
  const { t } = useWords();
  const rides = starter?.rides.flatMap((ride, at) =>
    ride && ride !== '…' ? t('paper.ofLeg', { leg: sheet.legNames[at], text: ride }) : [],
  );
  return (
    <section className="panel padded spacer" aria-label={title}>
      <h2 className="dim">{title}</h2>
      {starter && (
        <>
          <div className="strong">{`${starter.number} ${starter.horse} · ${starter.rider}`}</div>
          <div className="small">{[starter.team, starter.origin].filter(Boolean).join(' · ')}</div>
          <div className="small">{starter.breeding}</div>
          <div className="small">
            {starter.owner && `${t('field.owner.label')}: ${starter.owner}`}
          </div>
          <div className="strong">{rides?.join(' · ')}</div>
        </>
      )}
    </section>
  );
}

export default function Speaker({ view: { sheet, setup } }: ScreenProps<ArenaView>): ReactNode {
  const { t } = useWords();
  const { signals, now } = useLog(setup.arena);
  const run = runAt(signals, sheet, now);
  const reading = run && readingOf(run, now);
  const turns = sheet.waiting.filter(
    ({ entryId, round }) => entryId !== run?.entryId || round !== reading?.leg.round,
  );
  const round = reading?.leg.round ?? turns.at(0)?.round ?? 1;
  return (
    <div className="page jump-console">
      <div className="toolbar">
        <h1>{sheet.name}</h1>
        <span className="dim">{t('board.ofArena', { arena: setup.arena })}</span>
      </div>
      <section className="panel jump-ride">
        {reading ? (
          <Face sheet={sheet} reading={reading} />
        ) : (
          <div className="jump-face jump-idle dim">{t('timing.empty')}</div>
        )}
      </section>
      <div className="jump-cards">
        <Card
          title={t('timing.inArena')}
          sheet={sheet}
          starter={run ? starterIn(sheet, run.entryId) : undefined}
        />
        <Card
          title={t('timing.toBeat')}
          sheet={sheet}
          starter={leaderIn(sheet, sheet.legs[round - 1])}
        />
        <Card
          title={t('key.next')}
          sheet={sheet}
          starter={turns[0] && starterIn(sheet, turns[0].entryId)}
        />
      </div>
      <div className="columns">
        <Waiting sheet={sheet} turns={turns} />
        <Recent sheet={sheet} />
        <Ranking sheet={sheet} />
      </div>
    </div>
  );
}
