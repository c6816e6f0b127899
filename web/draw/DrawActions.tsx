// What can be done to the selected entries, and to the round as a whole.

import { Button, CloseButton, Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RoundDetail } from '../../src/kernel/views/round';
import { useCommands } from '../event/commands';
import { suits, useEvent } from '../event/context';
import { PrintLink } from '../event/shortcuts';
import { SportCommands } from '../event/SportCommands';
import { ButtonMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import type { Drawing } from './drawing';
import type { Selection } from './selection';

interface ActionProps {
  readonly detail: RoundDetail;
  readonly drawing: Drawing;
}

export function SelectionActions({
  detail,
  drawing,
  selection,
}: ActionProps & { selection: Selection }): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const { ids: entryIds } = selection;
  const round = detail.number;
  const free = new Set([...detail.unplaced, ...detail.away].map(({ entryId }) => entryId));
  const unplaced = entryIds.filter((id) => free.has(id)).length;
  const allFree = unplaced === entryIds.length;
  const { count, maxCount = count, maxSize } = stage.sides;
  const command = (type: string) => (): Promise<unknown> =>
    fire(type, { stageId: stage.id, round, entryIds });
  const actions = {
    swap: entryIds.length === 2 && !allFree && command('match.swap'),
    pair: allFree && unplaced >= count && unplaced <= maxCount * maxSize && command('match.add'),
    drawThese:
      allFree &&
      unplaced > count &&
      ((): Promise<boolean> => drawing.start({ rounds: [round], entryIds })),
    giveBye: entryIds.length < 4 && command('match.bye'),
    release: !allFree && command('match.release'),
  };
  return (
    <>
      <span className="strong">{t('selection.count', { count: entryIds.length })}</span>
      {Object.entries(actions).map(
        ([name, act]) =>
          act && (
            <Button
              key={name}
              variant="light"
              px="sm"
              onClick={() => void act().then((done) => done && selection.set([]))}
            >
              {t(`draw.${name}`)}
            </Button>
          ),
      )}
      <CloseButton aria-label={t('selection.clear')} onClick={() => selection.set([])} />
    </>
  );
}

export function RoundActions({ detail, drawing }: ActionProps): ReactNode {
  const { t } = useWords();
  const { stage, sport } = useEvent();
  const { run, fire } = useCommands();
  const ask = useAsk();
  const round = detail.number;
  const target = { stageId: stage.id, round };
  const isDrawn = detail.games.length > 0;
  const unplayed = stage.rounds
    .filter(({ number }) => number > stage.lastPlayedRound)
    .map(({ number }) => number);
  const rounds = !isDrawn && stage.nextRounds.includes(round) ? stage.nextRounds : [round];
  const drawn = stage.rounds.filter(({ games }) => games > 0).map(({ number }) => number);
  const sheet = sport.documents.find(
    (document) => suits(document, stage) && document.scope.startsWith('round'),
  );
  const hasLeaver = detail.games.some(({ sides }) =>
    sides.some(({ seats }) => seats.some(({ attends }) => !attends)),
  );
  const outOfDate =
    isDrawn && unplayed.includes(round) && (hasLeaver || detail.unplaced.length > 0);
  const withKey = (): void =>
    void askForm(ask, {
      title: t('draw.withKey'),
      action: t('step.draw'),
      fields: [{ name: 'seed', type: 'int', min: 0, optional: true }],
      submit: async ({ seed }) => void drawing.start({ rounds, seed, replace: isDrawn }),
    });
  const shift = (): void =>
    void askForm(ask, {
      title: t('draw.shift'),
      action: t('action.apply'),
      fields: [
        { name: 'from', key: 'shiftFrom', type: 'int', min: 1 },
        { name: 'to', key: 'shiftTo', type: 'int', min: 1 },
      ],
      submit: (values) => run('round.shift', { ...target, ...values }),
    });
  return (
    <>
      {isDrawn && detail.unplaced.length > 1 && (
        <Button variant="light" onClick={() => void drawing.start({ rounds })}>
          {t('draw.theRest', { count: detail.unplaced.length })}
        </Button>
      )}
      {outOfDate && (
        <Button
          variant="light"
          onClick={() =>
            void drawing.start({ rounds: stage.draws === 'all' ? unplayed : rounds, replace: true })
          }
        >
          {t('draw.afresh')}
        </Button>
      )}
      {isDrawn && <PrintLink document={sheet?.id} round={round} />}
      <ButtonMenu label={t('action.more')}>
        <Menu.Item
          disabled={!isDrawn}
          onClick={() => void drawing.start({ rounds, replace: true })}
        >
          {t('draw.again')}
        </Menu.Item>
        {stage.draws === 'all' && (
          <Menu.Item
            disabled={unplayed.length === 0 || drawn.length === 0}
            onClick={() => void drawing.start({ rounds: unplayed, replace: true })}
          >
            {t('draw.againUnplayed')}
          </Menu.Item>
        )}
        <Menu.Item onClick={withKey}>{t('draw.withKey')}</Menu.Item>
        <Menu.Item disabled={!isDrawn} onClick={shift}>
          {t('draw.shift')}
        </Menu.Item>
        {isDrawn && <SportCommands on="round" target={target} />}
        <Menu.Divider />
        <Menu.Item
          disabled={!isDrawn}
          onClick={() => void fire('round.clear', { stageId: stage.id, rounds: [round] })}
        >
          {t('draw.clear')}
        </Menu.Item>
        <Menu.Item
          disabled={drawn.length < 2}
          onClick={() => void fire('round.clear', { stageId: stage.id, rounds: drawn })}
        >
          {t('draw.clearAll')}
        </Menu.Item>
      </ButtonMenu>
    </>
  );
}
