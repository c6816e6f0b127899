// Scoring on a phone in the ring. Sheets stay in the browser, and wait there for a lost network.

import { Button, Link, SegmentedControl, Select, useAddress, useEvent, useKept } from 'agon/sdk/ui';
import { useLive, useNavigate, useOutbox, useWords } from 'agon/sdk/ui';
import type { Letter, ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { RingTeam, RingView } from '../views/ring';
import { BLANK, sentOf } from './parts/ring-draft';
import type { Draft } from './parts/ring-draft';
import { RingSheet } from './parts/RingSheet';
import './ring.css';

const SEND = 'dogsport.sendSheet';

function Choices({ view: { runs, run, judges, judge } }: ScreenProps<RingView>): ReactNode {
  const { t } = useWords();
  const { stage, stages, link } = useEvent();
  const [, setAddress] = useAddress();
  const navigate = useNavigate();
  return (
    <>
      <header>
        <Button
          variant="default"
          px="sm"
          component={Link}
          to={link('results')}
          aria-label={t('step.results')}
        >
          ←
        </Button>
        <Select
          className="spacer"
          size="md"
          aria-label={t('head.class')}
          data={stages.map(({ id, competition }) => ({ value: String(id), label: competition }))}
          value={String(stage.id)}
          onChange={(id) => id && void navigate(link('screens/ring', Number(id)))}
        />
      </header>
      {runs.length > 1 && (
        <SegmentedControl
          data={runs.map((round) => ({ value: String(round), label: t('round.name', { round }) }))}
          value={String(run)}
          onChange={(chosen) => setAddress({ run: chosen })}
        />
      )}
      {judges.length > 1 && (
        <Select
          size="md"
          aria-label={t('head.judge')}
          data={judges.map((name, at) => ({
            value: String(at + 1),
            label: `${t('head.judge')} ${at + 1}: ${name}`,
          }))}
          value={String(judge + 1)}
          onChange={(chosen) => chosen && setAddress({ judge: chosen })}
        />
      )}
    </>
  );
}

export default function Ring({ view }: ScreenProps<RingView>): ReactNode {
  const { t } = useWords();
  const { id, stage } = useEvent();
  const { letters, post, discard } = useOutbox();
  const isOffline = useLive(({ lost }) => lost);
  const { run, judge, teams } = view;
  const [drafts, keep] = useKept<Partial<Record<number, Draft>>>(
    `agon.dogsport.ring.${id}.${stage.id}.${run}.${judge}`,
  );
  const [openId, open] = useState<number | null>(null);
  const keyOf = (team: RingTeam): string => `${team.id} ${run} ${judge}`;
  const lettersFor = (team: RingTeam): Letter[] =>
    letters.filter(({ type, title }) => type === SEND && title === keyOf(team));
  const opened = teams.find((team) => team.id === openId);
  if (opened) {
    const draft = drafts?.[opened.id] ?? BLANK;
    const send = (): void => {
      for (const letter of lettersFor(opened)) if (letter.refusal) discard(letter.id);
      post(
        SEND,
        { stageId: stage.id, entryIds: [opened.id], ...sentOf(view, draft) },
        keyOf(opened),
      );
      open(null);
    };
    return (
      <div className="dog-ring">
        <RingSheet
          {...{ view, draft, send }}
          team={opened}
          change={(changed) => keep({ ...drafts, [opened.id]: changed })}
          close={() => open(null)}
        />
      </div>
    );
  }
  return (
    <div className="dog-ring">
      <Choices view={view} />
      {isOffline && <div className="problem warning">{t('ring.offline')}</div>}
      <div className="dog-list">
        {teams.length === 0 && <p className="dim">{t('marks.drawFirst')}</p>}
        {teams.map((team) => {
          const letter = lettersFor(team).at(-1);
          const state = letter ? 'unsent' : team.waits && 'waits';
          return (
            <button key={team.id} type="button" className="plain" onClick={() => open(team.id)}>
              <strong>{team.number}</strong>
              <span className="spacer">
                {team.handler} <span className="dim small">{team.dog}</span>
                {letter?.refusal && <div className="dog-refusal small">{letter.refusal}</div>}
              </span>
              {state ? (
                <small className="dim">{t(`ring.${state}`)}</small>
              ) : (
                <strong>{team.stored}</strong>
              )}
            </button>
          );
        })}
      </div>
    </div>
  );
}
