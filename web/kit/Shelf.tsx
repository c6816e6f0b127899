import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useIs } from '../access/session';

interface ShelfProps {
  readonly title: string;
  readonly items: readonly { readonly to: string; readonly name: string; readonly note: string }[];
  readonly add: string;
  readonly onAdd: () => void;
  readonly children: ReactNode;
}

/** A list of things on the left, and the chosen one on the right. */
export function Shelf({ title, items, add, onAdd, children }: ShelfProps): ReactNode {
  const mayAdd = useIs('director');
  return (
    <>
      <nav className="steps" style={{ width: 240 }} aria-label={title}>
        {items.map(({ to, name, note }) => (
          <NavLink key={to} to={to} className="choice-row">
            <span>
              <div className="strong">{name}</div>
              <div className="dim small">{note}</div>
            </span>
          </NavLink>
        ))}
        {mayAdd && (
          <Button
            mt={6}
            variant={items.length > 0 ? 'default' : 'filled'}
            leftSection={<IconPlus size={16} />}
            style={{ flex: 'none' }}
            onClick={onAdd}
          >
            {add}
          </Button>
        )}
      </nav>
      <div className="page">{children}</div>
    </>
  );
}
