// The pools side by side. A name is dragged to another pool, or onto a name to swap the two.

import { IconArrowsExchange, IconHandFinger } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { GroupsView } from '../../src/kernel/views/groups';
import type { SeatView } from '../../src/kernel/views/round';
import { Report } from '../draw/Panels';
import type { Selection } from '../draw/selection';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { Seat } from '../event/rounds';
import { DragArea, Draggable, DropZone } from '../kit/drag';
import { useWords } from '../kit/words';

interface Target {
  readonly groupId?: number;
  readonly otherId?: number;
}

export function Allocation({
  view,
  selection,
}: {
  view: GroupsView;
  selection: Selection;
}): ReactNode {
  const { t } = useWords();
  const stageId = useEvent().stage.id;
  const { fire } = useCommands();
  const { groups, field, outside, report, seeds } = view;
  const named = (informative: boolean): Set<number> =>
    new Set(
      report?.rules.flatMap((rule) =>
        rule.informative === informative ? rule.cases.flatMap(({ entries }) => entries) : [],
      ),
    );
  const [moved, crowded] = [named(true), named(false)];
  const poolOf = (id: number): number | undefined =>
    groups.find(({ members }) => members.some(({ entryId }) => entryId === id))?.id;
  const drop = (entryId: number, { groupId, otherId }: Target): void => {
    if (poolOf(entryId) === groupId) return;
    if (otherId) void fire('group.swap', { stageId, entryIds: [entryId, otherId] });
    else void fire('group.move', { stageId, entryId, groupId });
  };
  const member = (seat: SeatView, groupId?: number): ReactNode => (
    <DropZone key={seat.entryId} target={{ groupId, otherId: seat.entryId }}>
      <Draggable id={seat.entryId} label={seat.name} className="member">
        <span className="seed">{field.indexOf(seat.entryId) + 1 || ''}</span>
        <Seat
          seat={{ ...seat, number: null }}
          pressed={selection.ids.includes(seat.entryId)}
          onClick={() => selection.toggle(seat.entryId)}
        />
        {moved.has(seat.entryId) && (
          <IconArrowsExchange
            role="img"
            size={13}
            color="var(--dim)"
            style={{ flex: 'none' }}
            title={t('rule.moved')}
          />
        )}
        <span
          className={`club small ${crowded.has(seat.entryId) ? 'crowded' : 'dim'}`}
          title={seat.club}
        >
          {seat.club}
        </span>
      </Draggable>
    </DropZone>
  );
  return (
    <DragArea onDrop={drop}>
      <div className="columns">
        <div className="cards">
          {groups.map(({ id, label, where, manual, members }) => (
            <DropZone key={id} target={{ groupId: id }} className="panel card pool">
              <header>
                <strong>{label}</strong>
                {manual && <IconHandFinger role="img" size={15} title={t('draw.manual')} />}
                <span className="dim small spacer">{where}</span>
                <span className="dim small">{members.length}</span>
              </header>
              {members.map((seat) => member(seat, id))}
            </DropZone>
          ))}
        </div>
        <aside className="aside" style={{ width: 240 }}>
          <DropZone target={{}} className="panel card">
            <header>
              <strong className="spacer">{t('pool.outside')}</strong>
              <span className="dim small">{outside.length}</span>
            </header>
            {outside.map((seat) => member(seat))}
          </DropZone>
          <Report report={report} seeds={seeds} selection={selection} />
          <div className="dim small" style={{ paddingInline: 4 }}>
            {t('pool.hint')}
          </div>
        </aside>
      </div>
    </DragArea>
  );
}
