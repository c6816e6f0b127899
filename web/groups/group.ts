// What the screens of pools and brackets share.

import './groups.css';
import { useState } from 'react';
import type { GroupDetail } from '../../src/kernel/views/groups';
import { useEvent } from '../event/context';
import { useAddress } from '../kit/address';

/** How far a pool has come. */
export function stateOf({ matches }: GroupDetail): 'waiting' | 'running' | 'closed' {
  if (matches.every(({ result, skipped }) => result || skipped)) return 'closed';
  return matches.some(({ ready, result }) => ready || result) ? 'running' : 'waiting';
}

/** The group that the address names, by itself or by a match; else the first that was running on arrival. */
export function useGroup(groups: readonly GroupDetail[]): GroupDetail {
  const [{ group, match }] = useAddress();
  const [running] = useState(
    () => groups.find((candidate) => stateOf(candidate) === 'running')?.id,
  );
  return (
    groups.find(
      ({ id, matches }) => String(id) === group || matches.some((own) => String(own.id) === match),
    ) ??
    groups.find(({ id }) => id === running) ??
    groups[0]
  );
}

/** The first document that is meant for this kind of stage alone. */
export function useSheet(): string | undefined {
  const { sport, stage } = useEvent();
  return sport.documents.find(({ formats }) => formats?.length === 1 && formats[0] === stage.format)
    ?.id;
}
