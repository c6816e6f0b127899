// What is being typed for one match: checked while typing, stored on Enter, never wiped by others.

import { useEffect, useRef, useState } from 'react';
import type { CommandOutcome } from '../../src/kernel/views/history';
import type { MatchView } from '../../src/kernel/views/round';
import { api, ApiError } from '../api/client';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { complain, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';

const CHECK_AFTER_MS = 450;
const RESULT = { name: 'result', type: 'text' } as const;

interface Draft {
  readonly text: string;
  /** The match as it stood when typing began. */
  readonly seen: MatchView;
  readonly state: 'typing' | 'sent' | 'refused';
  readonly remarks: readonly Remark[];
}

export interface ResultDraft {
  readonly draft: Draft | null;
  /** Only warnings stand against it, and they are on show: Enter now confirms. */
  readonly awaitsConfirmation: boolean;
  type(text: string): void;
  drop(): void;
  /** Resolves to false where the result needs the operator again. */
  store(text?: string): Promise<boolean>;
}

export function useResultDraft(match: MatchView): ResultDraft {
  const { t } = useWords();
  const { path } = useEvent();
  const { run } = useCommands();
  const [draft, setDraft] = useState<Draft | null>(null);
  const mounted = useRef(true);
  useEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);

  const unchecked = draft?.state === 'typing' ? draft.text.trim() : '';
  useEffect(() => {
    if (!unchecked) return;
    const show = (remarks: readonly Remark[]): void =>
      setDraft((now) =>
        now?.state === 'typing' && now.text.trim() === unchecked ? { ...now, remarks } : now,
      );
    const timer = setTimeout(() => {
      const body = { input: { matchId: match.id, text: unchecked }, dryRun: true };
      api<CommandOutcome>('POST', `${path}/commands/result.enter`, body).then(
        ({ problems, cleared }) =>
          show([...problems, ...cleared.map((text) => ({ severity: 'notice' as const, text }))]),
        (thrown: unknown) =>
          show(thrown instanceof ApiError && thrown.kind === 'offline' ? [] : remarksOf(thrown, t)),
      );
    }, CHECK_AFTER_MS);
    return () => clearTimeout(timer);
  }, [unchecked, match.id, path, t]);

  const severities = draft?.remarks.map(({ severity }) => severity) ?? [];
  const awaitsConfirmation =
    draft?.state === 'refused' && severities.includes('warning') && !severities.includes('error');

  const store = async (text = draft?.text ?? match.resultText): Promise<boolean> => {
    const seen = draft?.seen ?? match;
    const typed = text.trim();
    if (typed === match.resultText) {
      setDraft(null);
      return true;
    }
    const sent: Draft = { text, seen, state: 'sent', remarks: [] };
    setDraft(sent);
    const edit = {
      versions: { [match.id]: seen.version },
      field: RESULT,
      seen: seen.resultText,
      value: typed,
    };
    const confirm = awaitsConfirmation && text === draft.text;
    try {
      if (typed) await run('result.enter', { matchId: match.id, text: typed }, { edit, confirm });
      else await run('result.clear', { matchId: match.id }, { edit });
      setDraft((now) => (now === sent ? null : now));
      return true;
    } catch (thrown) {
      const cleared = (thrown instanceof ApiError && thrown.details.cleared) || [];
      const remarks = [
        ...remarksOf(thrown, t),
        ...cleared.map((line) => ({ severity: 'notice' as const, text: line })),
      ];
      setDraft((now) => (now === sent ? { ...sent, state: 'refused', remarks } : now));
      if (!mounted.current)
        complain(
          t('results.notStored', {
            text: typed,
            number: match.number ?? '',
            cause: remarks[0].text,
          }),
        );
      return false;
    }
  };

  return {
    draft,
    awaitsConfirmation,
    store,
    type: (text) => setDraft({ text, seen: draft?.seen ?? match, state: 'typing', remarks: [] }),
    drop: () => setDraft(null),
  };
}
