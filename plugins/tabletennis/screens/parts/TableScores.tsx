// The scores of what is on one table, typed without leaving the hall board.

import { Button, Link, ResultTable, useEvent, useGroupsView, useWalk, useWords } from 'agon/sdk/ui';
import type { MatchView, UnitView } from 'agon/sdk/ui';
import type { ReactNode } from 'react';

function Matches({ matches }: { matches: readonly MatchView[] }): ReactNode {
  const walk = useWalk(matches);
  // A table's few matches need no search, but the walk from box to box goes by it.
  return (
    <>
      <div hidden>{walk.searchBox}</div>
      <ResultTable matches={matches} walk={walk} />
    </>
  );
}

interface Props {
  readonly table: string;
  readonly unit: UnitView;
  readonly onClose: () => void;
}

export function TableScores({ table, unit, onClose }: Props): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const matches = (useGroupsView(unit.stageId)?.groups ?? []).flatMap((group) =>
    group.matches.filter(({ id }) => group.id === unit.id || id === unit.id),
  );
  const results = `results?${unit.kind === 'pool' ? 'group' : 'match'}=${unit.id}`;
  return (
    <section className="tt-entry tt-scores" onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <div className="tt-line">
        <strong>{t('station.name', { name: table })}</strong>
        <Link className="spacer dim" to={link(results, unit.stageId)}>
          {[unit.context, unit.label].filter(Boolean).join(' · ')}
        </Link>
        <Button size="compact-xs" variant="default" onClick={onClose}>
          {t('hall.closeEntry')}
        </Button>
      </div>
      {matches.length > 0 && <Matches matches={matches} />}
    </section>
  );
}
