// Dragging with a mouse or a finger. Whatever is dragged can also be moved by a menu or a button.

import {
  DndContext,
  DragOverlay,
  MouseSensor,
  pointerWithin,
  TouchSensor,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { CollisionDetection } from '@dnd-kit/core';
import { useState } from 'react';
import type { ReactNode } from 'react';

/** Of targets that lie inside each other, the smallest. */
const innermost: CollisionDetection = (where) => {
  const areaOf = (id: string | number): number => {
    const { width, height } = where.droppableRects.get(id)!;
    return width * height;
  };
  return pointerWithin(where).sort((a, b) => areaOf(a.id) - areaOf(b.id));
};

interface DragAreaProps<Target> {
  readonly onDrop: (id: number, target: Target) => void;
  readonly children: ReactNode;
}

/** Where `Draggable`s can be dropped on `DropZone`s. */
export function DragArea<Target>({ onDrop, children }: DragAreaProps<Target>): ReactNode {
  const [label, setLabel] = useState('');
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 5 } }),
    useSensor(TouchSensor, { activationConstraint: { delay: 250, tolerance: 8 } }),
  );
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={innermost}
      onDragStart={({ active }) => setLabel(String(active.data.current?.label))}
      onDragEnd={({ active, over }) =>
        over && onDrop(Number(active.id), over.data.current?.target as Target)
      }
    >
      {children}
      <DragOverlay dropAnimation={null}>
        <div className="dragged">{label}</div>
      </DragOverlay>
    </DndContext>
  );
}

interface Part {
  readonly className?: string;
  readonly children: ReactNode;
}

/** Something to drag within a `DragArea`. */
export function Draggable({
  id,
  label,
  className,
  children,
}: Part & { id: number; label: string }): ReactNode {
  const { setNodeRef, listeners, isDragging } = useDraggable({ id, data: { label } });
  return (
    <div
      ref={setNodeRef}
      {...listeners}
      className={className}
      data-draggable={label}
      data-dragging={isDragging}
    >
      {children}
    </div>
  );
}

/** Somewhere to drop; `target` is what the area's `onDrop` is told. */
export function DropZone({ target, className, children }: Part & { target: object }): ReactNode {
  const { setNodeRef, isOver } = useDroppable({ id: JSON.stringify(target), data: { target } });
  return (
    <div ref={setNodeRef} className={className} data-over={isOver}>
      {children}
    </div>
  );
}
