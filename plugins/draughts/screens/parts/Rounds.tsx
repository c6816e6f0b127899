import { Tabs, useAddress, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { RoundChoice } from '../../views/rounds';

/** The round tabs, whose choice lives in the address. */
export function Rounds({ view }: { view: RoundChoice }): ReactNode {
  const { t } = useWords();
  const [, change] = useAddress();
  return (
    <Tabs
      label={t('field.rounds.label')}
      tabs={view.rounds.map((id) => ({ id, label: String(id) }))}
      current={view.round}
      onChange={(round) => change({ round })}
    />
  );
}
