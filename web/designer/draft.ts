// The design being worked on. It stores itself, and its changes can be taken back.

import { useEffect, useRef, useState } from 'react';
import { checkedDesign } from '../../src/kernel/designs/design';
import type { Design } from '../../src/kernel/designs/design';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { useEvent } from '../event/context';
import { remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';

const STORE_AFTER_MS = 300;
/** Changes that follow each other faster than this are one step back. */
const STEP_MS = 700;

export interface Draft {
  /** As typed, which may be faulty. */
  readonly typed: Design;
  /** The latest that was sound. */
  readonly design: Design;
  readonly remarks: readonly Remark[];
  change(patch: Partial<Design>): void;
  /** Undefined with nothing to take back. */
  readonly undo: (() => void) | undefined;
}

export function useDraft(id: string, initial: Design): Draft {
  const { t } = useWords();
  const { sport, path } = useEvent();
  const [{ typed, design, remarks }, setDraft] = useState({
    typed: initial,
    design: initial,
    remarks: [] as readonly Remark[],
  });
  const [earlier, setEarlier] = useState<Design[]>([]);
  const changedAt = useRef(0);
  const stored = useRef(initial);
  const sending = useRef<Promise<unknown>>(Promise.resolve());
  const flush = useRef<() => void>(undefined);

  useEffect(() => {
    flush.current = () => {
      if (stored.current === design) return;
      stored.current = design;
      sending.current = sending.current
        .then(() => api('PUT', `/sports/${sport.id}/designs/${id}`, design))
        .then(
          () => Promise.all([refetch(`${path}/designs`), refetch(`${path}/documents`)]),
          (thrown) => setDraft((now) => ({ ...now, remarks: remarksOf(thrown, t) })),
        );
    };
    const timer = setTimeout(flush.current, STORE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [design, id, sport.id, path, t]);
  useEffect(() => () => flush.current?.(), []);

  return {
    typed,
    design,
    remarks,
    change(patch) {
      const next = { ...typed, ...patch };
      if (Date.now() - changedAt.current > STEP_MS) setEarlier([...earlier, design]);
      changedAt.current = Date.now();
      try {
        setDraft({ typed: next, design: checkedDesign(next), remarks: [] });
      } catch (thrown) {
        setDraft({ typed: next, design, remarks: remarksOf(thrown, t) });
      }
    },
    undo:
      earlier.length === 0
        ? undefined
        : () => {
            const last = earlier[earlier.length - 1];
            setDraft({ typed: last, design: last, remarks: [] });
            setEarlier(earlier.slice(0, -1));
          },
  };
}
