// Each mat's queue, for the desk and the announcer.

import type { ReactNode } from 'react';
import { minutesAndSeconds } from 'agon/sdk/basics';
import {
  Button,
  Link,
  Menu,
  RowMenu,
  useCommands,
  useEvent,
  useHallTime,
  useWords,
} from 'agon/sdk/ui';
import type { Card } from '../../views/cards';
import type { MatsView } from '../../views/mats';

type Mat = MatsView['mats'][number];

function Queued({
  card,
  place,
  mat,
  mats,
}: {
  card: Card;
  place: number;
  mat: number;
  mats: readonly Mat[];
}): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { fire } = useCommands();
  const now = useHallTime(1000);
  const { matchId, isCalled, isDelayed } = card;
  const rest = Math.ceil((Math.max(...card.corners.map(({ restedAt }) => restedAt)) - now) / 1000);
  const item = (label: string, command: string, input: object): ReactNode => (
    <Menu.Item key={label} onClick={() => void fire(`judo.${command}`, { matchId, ...input })}>
      {label}
    </Menu.Item>
  );
  return (
    <div className="judo-queued" data-place={place}>
      <div className="small">
        <span className="spacer dim">
          {isCalled && <b>{t(['queue.current', 'queue.preparing'][place] ?? 'queue.pinned')} · </b>}
          {card.category} · {card.number}
        </span>
        <RowMenu>
          {card.isReady && [
            item(t('queue.makeCurrent'), 'call', { mat, place: 1 }),
            item(t('queue.makePreparing'), 'call', { mat, place: 2 }),
            isCalled
              ? item(t('queue.unpin'), 'delay', { delayed: false })
              : item(t('queue.pin'), 'call', { mat }),
            ...mats
              .filter((other) => other.mat !== mat)
              .map((other) =>
                item(t('queue.toMat', { mat: other.mat }), 'call', { mat: other.mat }),
              ),
          ]}
          {item(t(isDelayed ? 'queue.resume' : 'queue.delay'), 'delay', { delayed: !isDelayed })}
          <Menu.Item component={Link} to={link('results', card.stageId)}>
            {t('document.sheet.title')}
          </Menu.Item>
        </RowMenu>
      </div>
      {card.corners.map(({ name, given, failedControl }, side) => (
        <div key={side} className={card.isReady ? '' : 'dim'}>
          {failedControl && <b className="clash">{t('queue.failedControl')} </b>}
          {name ? `${name} ${given}` : '?'}
        </div>
      ))}
      {card.clashes && <div className="small clash">{t('queue.clash')}</div>}
      {rest > 0 && (
        <div className="small rest">{t('queue.restLeft', { time: minutesAndSeconds(rest) })}</div>
      )}
    </div>
  );
}

export function Queue({ mat, mats }: { mat: Mat; mats: readonly Mat[] }): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const { winner, cards, held } = mat;
  return (
    <>
      {winner && (
        <div className="judo-group small">
          <div className="dim">{winner.of}</div>
          <div className="strong">{t('board.winner', { name: winner.name })}</div>
          <Button
            size="compact-xs"
            variant="light"
            mt={3}
            onClick={() => void fire('judo.announce', { matchId: winner.matchId })}
          >
            {t('command.announce.label')}
          </Button>
        </div>
      )}
      {cards.map((card, place) => (
        <Queued key={card.matchId} card={card} place={place} mat={mat.mat} mats={mats} />
      ))}
      {cards.length === 0 && <div className="dim">{t('board.nothingWaits')}</div>}
      {held.length > 0 && <div className="strong small">{t('queue.held')}</div>}
      {held.map((card) => (
        <Queued key={card.matchId} card={card} place={-1} mat={mat.mat} mats={mats} />
      ))}
    </>
  );
}
