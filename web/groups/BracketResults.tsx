// Results typed on the drawing of a bracket.

import { Menu } from '@mantine/core';
import { memo } from 'react';
import type { ReactNode } from 'react';
import type { GroupsView } from '../../src/kernel/views/groups';
import { useEvent } from '../event/context';
import { InventResults, PrintLink } from '../event/shortcuts';
import { SportCommands } from '../event/SportCommands';
import { useAddress } from '../kit/address';
import { RowMenu } from '../kit/controls';
import { useWords } from '../kit/words';
import { useResultBox } from '../results/result-box';
import { HowToTypeLine } from '../results/ResultTable';
import { useWalk } from '../results/walk';
import type { Walk } from '../results/walk';
import { Bracket, useBracketPart } from './Bracket';
import type { BracketMatch } from './Bracket';
import { useSheet } from './group';
import { Moves } from './Moves';

const Result = memo(function Result({
  match,
  onMove,
}: {
  match: BracketMatch;
  onMove: Walk['move'];
}): ReactNode {
  const { stage } = useEvent();
  const { input, objections, menuItems } = useResultBox(match, false, onMove);
  return (
    <>
      {input}
      <RowMenu>
        {match.remark && <Menu.Label>{match.remark}</Menu.Label>}
        {menuItems}
        <SportCommands on="match" target={{ matchId: match.id }} />
        {match.sides.map(({ seats: [{ entryId, name }] }) => (
          <SportCommands
            key={entryId}
            on="entries"
            target={{ stageId: stage.id, entryIds: [entryId] }}
            heading={<Menu.Label>{name}</Menu.Label>}
          />
        ))}
      </RowMenu>
      {objections && <div className="objections">{objections}</div>}
    </>
  );
});

export function BracketResults({ view }: { view: GroupsView }): ReactNode {
  const { t } = useWords();
  const [{ match: wanted }] = useAddress();
  const part = useBracketPart(view);
  const { search, searchBox, found, move } = useWalk(part.matches, wanted ?? String(part.group.id));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        {part.controls}
        {searchBox}
        <span className="spacer" />
        <InventResults />
        <PrintLink document={useSheet()} />
      </div>
      <Moves />
      <Bracket
        part={part}
        field={view.drawOrder}
        isFaded={(match) => search !== '' && !found.includes(match)}
        beside={(match) =>
          match.sides.every(({ seats }) => seats.length > 0) && (
            <Result match={match} onMove={move} />
          )
        }
      />
      <HowToTypeLine />
    </div>
  );
}
