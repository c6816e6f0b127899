import type { ReactNode } from 'react';
import { useAddress } from './address';

export interface Part {
  readonly id: string;
  readonly label: string;
  readonly content: ReactNode;
  /** Shown, and not to be changed. */
  readonly frozen?: boolean;
}

/** A screen's parts on the left, and the one in the address on the right. */
export function Parts({
  title,
  parts,
  width = 900,
}: {
  title: string;
  parts: readonly Part[];
  width?: number | 'none';
}): ReactNode {
  const [{ part }, setAddress] = useAddress();
  const shown = parts.find(({ id }) => id === part) ?? parts[0];
  return (
    <div className="columns">
      <nav className="aside" style={{ width: 190, gap: 2 }} aria-label={title}>
        {parts.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            className={id === shown.id ? 'choice-row active strong' : 'choice-row'}
            aria-current={id === shown.id}
            onClick={() => setAddress({ part: id })}
          >
            {label}
          </button>
        ))}
      </nav>
      <section
        key={shown.id}
        className="panel padded fills"
        style={{ maxWidth: width, paddingBlock: 8 }}
        aria-label={shown.label}
      >
        <fieldset disabled={shown.frozen} style={{ display: 'contents' }}>
          {shown.content}
        </fieldset>
      </section>
    </div>
  );
}
