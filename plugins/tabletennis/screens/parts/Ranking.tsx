// Why a pool ranks as it does, and what the referee can decide about it.

import {
  Button,
  Dialog,
  DocumentTableView,
  useAsk,
  useCommands,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { CrossRow } from '../../pools/cross-table';
import type { PoolView } from '../../views/scores';

interface OrderProps {
  readonly title: string;
  readonly help: string;
  readonly rows: readonly CrossRow[];
  readonly initial: readonly number[];
  readonly close: (order?: number[]) => void;
}

/** Click the names from first to last, or type their numbers. */
function OrderDialog({ title, help, rows, initial, close }: OrderProps): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState('');
  const numberOf = (id: number): number => rows.findIndex((row) => row.id === id) + 1;
  const typed = (text.match(rows.length < 10 ? /\d/g : /\d+/g) ?? []).map(
    (number) => rows[Number(number) - 1]?.id,
  );
  const chosen = [...new Set(typed)].filter((id) => initial.includes(id));
  const order = [...chosen, ...initial.filter((id) => !chosen.includes(id))];
  const toggle = (id: number): void =>
    setText(
      (chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id])
        .map(numberOf)
        .join(' '),
    );
  return (
    <Dialog
      title={title}
      close={() => close()}
      action={t('action.apply')}
      disabled={chosen.length !== typed.length}
      onAction={() => close(order)}
    >
      <div className="dim">{help}</div>
      <input
        data-autofocus
        name="order"
        className="result-box tt-order"
        autoComplete="off"
        aria-label={title}
        aria-invalid={chosen.length !== typed.length}
        placeholder={initial.map(numberOf).join(' ')}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div>
        {rows
          .filter(({ id }) => initial.includes(id))
          .map(({ id, name }) => (
            <button
              key={id}
              type="button"
              className="plain choice-row tt-line"
              onClick={() => toggle(id)}
            >
              <span className="dim">{numberOf(id)}</span>
              <span className="spacer">{name}</span>
              <span className={chosen.includes(id) ? 'strong' : 'dim'}>
                {t('order.place', { place: order.indexOf(id) + 1 })}
              </span>
            </button>
          ))}
      </div>
    </Dialog>
  );
}

function useOrder(): (props: Omit<OrderProps, 'close'>) => Promise<number[] | undefined> {
  const ask = useAsk();
  return (props) => ask<number[]>((close) => <OrderDialog {...props} close={close} />);
}

export function PoolOrder({ pool }: { pool: PoolView }): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const askOrder = useOrder();
  const { id: groupId, rows, manual } = pool;
  const title = t(manual ? 'command.reopenPool.label' : 'command.orderPool.label');
  const act = async (): Promise<unknown> => {
    if (manual) return fire('tabletennis.reopenPool', { groupId });
    const initial = rows[0].place ? pool.order : rows.map(({ id }) => id);
    const order = await askOrder({ title, help: t('order.help'), rows, initial });
    return order && fire('tabletennis.orderPool', { groupId, order });
  };
  return (
    <Button variant="default" onClick={() => void act()}>
      {title}
    </Button>
  );
}

export function Ties({ pool: { ties, rows } }: { pool: PoolView }): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useCommands();
  const askOrder = useOrder();
  const decide = async (initial: readonly number[], needsLot: boolean): Promise<unknown> => {
    const help = t(needsLot ? 'tie.lotHelp' : 'tie.orderHelp');
    const order = await askOrder({ title: t('tie.settle'), help, rows, initial });
    return order && fire('decision.make', { stageId: stage.id, ranking: 'pools', order });
  };
  return ties.map(({ text, entryIds, needsLot }) => (
    <div key={entryIds[0]} className="problem warning tt-line" role="status">
      <span className="spacer">{text}</span>
      <Button size="compact-sm" variant="default" onClick={() => void decide(entryIds, needsLot)}>
        {t('tie.settle')}
      </Button>
    </div>
  ));
}

export function Working({ pool: { working } }: { pool: PoolView }): ReactNode {
  return (
    working.length > 0 && (
      <div className="panel tt-working">
        {working.map((table, at) => (
          <DocumentTableView key={at} table={table} />
        ))}
      </div>
    )
  );
}
