// The timing console. Every key is also a button, and no button takes the focus.

import { Button, Light, Link, Problems, useCommands, useEvent, useKeys } from 'agon/sdk/ui';
import { InventResults, useOutbox, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { BLANK } from '../rules/ride';
import { isLive } from '../timing/clocks';
import { readingOf } from '../timing/fold';
import { isImpulse } from '../timing/signals';
import type { TimingView } from '../views/desk';
import type { Turn } from '../views/sheet';
import { useJumping } from './parts/commands';
import { Face } from './parts/Face';
import { Grid } from './parts/Grid';
import { Panel, Ranking, Recent, Waiting } from './parts/Lists';
import { useArenaLinks } from './parts/log';
import { useMarking } from './parts/marking';
import { useOperator } from './parts/operator';
import { useAllowing, useQuestions } from './parts/questions';
import { impulseRemark } from './parts/Times';
import './jumping.css';

type Binding = readonly [key: string, id: string, action: () => void, isOffered?: boolean];

function KeyRow({ bindings }: { bindings: readonly Binding[] }): ReactNode {
  const { t } = useWords();
  const caps: Partial<Record<string, string>> = {
    ' ': t('key.space'),
    '-': '−',
    'Ctrl+F9': t('key.ctrlF9'),
  };
  return (
    <div className="jump-keys">
      {bindings.map(
        ([key, id, action, isOffered = true]) =>
          isOffered && (
            <button
              key={id}
              type="button"
              tabIndex={-1}
              onMouseDown={(event) => event.preventDefault()}
              onClick={action}
            >
              <kbd className="jump-kbd">{caps[key] ?? key}</kbd> {t(`key.${id}`)}
            </button>
          ),
      )}
    </div>
  );
}

/** A result that the server has refused stays here until the operator has dealt with it. */
function Refused(): ReactNode {
  const { t } = useWords();
  const { letters, discard } = useOutbox();
  const { fire } = useCommands();
  return letters
    .filter(({ refusal }) => refusal)
    .map(({ id, type, input, title, refusal }) => (
      <div key={id} className="problem error">
        <span className="spacer">{t('timing.refused', { what: title, cause: refusal! })}</span>
        <Button
          size="compact-xs"
          onClick={() => void fire(type, input).then((done) => done && discard(id))}
        >
          {t('timing.retry')}
        </Button>
        <Button size="compact-xs" variant="default" onClick={() => discard(id)}>
          {t('timing.discard')}
        </Button>
      </div>
    ));
}

export default function Timing({ view }: ScreenProps<TimingView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const { sheet, setup } = view;
  const { fire } = useJumping();
  const links = useArenaLinks(setup.arena);
  const unsent = useOutbox().letters.filter(({ refusal }) => !refusal);
  const operator = useOperator(view);
  const { run, waiting, signals, now, press } = operator;
  const [picked, pick] = useState<Turn>();
  const chosen = waiting.find((turn) => turn.entryId === picked?.entryId) ?? waiting.at(0);
  const marking = useMarking(operator, sheet.legs[(chosen?.round ?? 1) - 1]);
  const { phase, leg } = marking;
  const questions = useQuestions(view, operator, phase);
  const allow = useAllowing();

  const next = (): void => {
    if (chosen) operator.call(chosen);
    pick(undefined);
  };
  const step = (by: number) => (): void => pick(waiting[waiting.indexOf(chosen!) + by] ?? chosen);
  const act = (type: 'countdown' | 'arm' | 'disarm' | 'hand' | 'pause' | 'cancel') => (): void => {
    if (run) press({ type });
  };
  const categories = ['', ...sheet.categories];
  const nextCategory = categories[(categories.indexOf(sheet.category) + 1) % categories.length];
  const rows: Binding[][] = [
    [
      ['F1', 'next', next],
      ['F3', 'choose', questions.choose],
      ['F6', 'countdown', act('countdown')],
      ['F9', 'arm', act('arm')],
      ['F7', 'disarm', act('disarm')],
      ['F8', 'pause', act('pause')],
      [' ', 'hand', act('hand')],
      ['Ctrl+F9', 'cancel', act('cancel')],
    ],
    [
      ['F2', 'knocked', () => marking.add('knocked')],
      ['F4', 'refused', () => marking.add('refused')],
      ['P', 'correct', () => marking.correct(1)],
      ['M', 'uncorrect', () => marking.correct(-1)],
      ['+', 'more', () => marking.adjust(1)],
      ['-', 'less', () => marking.adjust(-1)],
      ['J', 'joker', marking.joker, leg.hasJoker],
      ['V', 'otherPhase', marking.turnPhase, run?.phase === 1],
      ['E', 'EL', questions.eliminate],
      ['R', 'RT', () => marking.status('RT')],
      ['N', 'NS', () => marking.status('NS'), leg.round === 1],
      ['W', 'WD', () => marking.status('WD'), leg.round > 1],
      ['D', 'DQ', () => marking.status('DQ')],
    ],
    [
      ['H', 'history', questions.history],
      ['T', 'allow', () => allow(leg, sheet.legNames[leg.round - 1]), leg.allowed !== null],
      ['X', 'change', questions.change],
      ['L', 'enter', questions.enter],
      [
        'C',
        'category',
        () => void fire('setUp', { values: { boardCategory: nextCategory } }),
        categories.length > 1,
      ],
      [
        'B',
        setup.muted ? 'unmute' : 'mute',
        () => void fire('setUp', { values: { muted: !setup.muted } }),
      ],
      ['S', 'setup', questions.setup],
    ],
  ];
  const bound = rows
    .flat()
    .filter(([, , , isOffered = true]) => isOffered)
    .flatMap(([key, , action]) => [key, key.toLowerCase()].map((name) => [name, action] as const));
  useKeys(
    { ...Object.fromEntries(bound), ...marking.keys, PageUp: step(-1), PageDown: step(1) },
    true,
  );

  const impulses = signals.filter(isImpulse);
  const hasTimer = links.some(({ setup: own }) => own.on && !own.device.endsWith('display'));
  const isUnsynchronised = hasTimer && operator.isFetched && !impulses.some(isLive);
  const line = run?.state === 'ready' || run?.state === 'countdown' ? 'start' : 'finish';
  const used = run?.phases.flatMap((own) => [run.start?.time, own.finish?.time]) ?? [];
  const isWaitingLong = unsent.some(({ at }) => now - at > 2000);
  return (
    <div className="page jump-console">
      <div className="toolbar">
        <h1>{sheet.name}</h1>
        <span className="spacer small dim">
          {isWaitingLong && t('timing.unsent', { count: unsent.length })}
        </span>
        {links.map(({ id, setup: own, light }) => (
          <span key={id} className="small jump-link" title={own.name}>
            <span>{own.name}</span> <Light light={light} />
          </span>
        ))}
        {!hasTimer && <span className="small dim">{t('timing.noTimer')}</span>}
        <InventResults />
        <Button variant="default" component={Link} to={link('screens/scoreboard')} target="_blank">
          {t('screen.scoreboard')}
        </Button>
      </div>
      <Refused />
      <Problems
        problems={[
          ...stage.problems.filter(({ severity }) => severity !== 'notice').slice(0, 1),
          ...links.flatMap(({ problem }) => problem ?? []).slice(0, 1),
          ...(isUnsynchronised
            ? [{ severity: 'notice' as const, text: t('timing.synchronise') }]
            : []),
        ]}
      />
      <section className="panel jump-ride">
        {run ? (
          <Face
            sheet={sheet}
            reading={readingOf(run, now, phase)}
            armed={run.state === 'finished' ? undefined : run.isArmed ? line : 'none'}
            isHeld={run.state === 'countdown' && run.countdown?.stops.some(({ to }) => !to)}
          />
        ) : (
          <div className="jump-face jump-idle dim">
            {t(chosen ? 'timing.idle' : 'timing.nobody')}
          </div>
        )}
        <Grid
          leg={leg}
          ride={run?.ride(phase) ?? BLANK}
          cursor={marking.cursor}
          onClick={marking.toggle}
        />
        <KeyRow bindings={rows[0]} />
        <KeyRow bindings={rows.slice(1).flat()} />
        <div className="dim small">{t('timing.howTo')}</div>
      </section>
      <div className="columns">
        <Waiting sheet={sheet} turns={waiting} chosen={chosen} onChoose={pick} />
        <div className="jump-stack">
          <Recent sheet={sheet} />
          {(hasTimer || impulses.length > 0) && (
            <Panel id="heard" title={t('key.history')}>
              {impulses
                .slice(-6)
                .reverse()
                .map((impulse, at) => (
                  <tr key={at} className={used.includes(impulse.time) ? 'current' : 'dim'}>
                    <td className="right">{impulse.channel}</td>
                    <td className="tight">{impulse.time}</td>
                    <td className="jump-names small">
                      {[
                        used.includes(impulse.time) && t('timing.counts'),
                        impulseRemark(impulse, t),
                      ]
                        .filter(Boolean)
                        .join(', ')}
                    </td>
                  </tr>
                ))}
            </Panel>
          )}
        </div>
        <Ranking sheet={sheet} />
      </div>
    </div>
  );
}
