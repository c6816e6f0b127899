// Each pool as a grid: a row and a column for each member.

import type {
  DocumentContext,
  DocumentTable,
  TableCell,
  TableDocument,
} from '../../kernel/contract/document';
import type { GroupView, SportTypes } from '../../kernel/contract/stage';
import { groupLabel } from '../../kernel/describe';
import type { EntryId } from '../../kernel/model';
import { sideOf, whereAndWhen } from '../../kernel/stage-view';

/** "Pool 3 · Table 2 · 10:30". */
export function placementLine<T extends SportTypes>(
  { stage, t }: Pick<DocumentContext<T>, 'stage' | 't'>,
  group: GroupView<T>,
): string {
  return [t(groupLabel(group)), ...whereAndWhen(stage, group.id, t)].join(' · ');
}

function gridOf<T extends SportTypes>(
  context: DocumentContext<T>,
  group: GroupView<T>,
): DocumentTable {
  const { t } = context;
  const cell = (own: EntryId, other: EntryId): TableCell => {
    const match = group.matches.find(
      (candidate) => own !== other && [own, other].every((id) => sideOf(candidate, id) >= 0),
    );
    if (!match) return { text: '×', tone: 'faint' };
    const side = sideOf(match, own);
    return {
      text: context.resultText(match, side),
      tone: context.outcomes(match)[side] === 'win' ? 'strong' : undefined,
    };
  };
  return {
    title: placementLine(context, group),
    columns: [
      { id: 'position', label: '#', align: 'right' },
      { id: 'name', label: t('field.name.label'), grow: 3, strong: true },
      { id: 'club', label: t('field.club.label'), grow: 2 },
      ...group.entries.map((_, at) => ({
        id: `against${at}`,
        label: String(at + 1),
        align: 'centre' as const,
      })),
    ],
    rows: group.entrants.map(({ id, name, club }, at) => ({
      position: at + 1,
      name,
      club,
      ...Object.fromEntries(
        group.entries.map((other, column) => [`against${column}`, cell(id, other)]),
      ),
    })),
  };
}

/**
 * Each pool of a stage in one of these formats, as a grid.
 * @example documents: [poolsDocument('pools', ['pools'])]
 */
export function poolsDocument<T extends SportTypes>(
  id: string,
  formats: readonly string[],
): TableDocument<T> {
  return {
    id,
    formats,
    scope: 'stage',
    public: 'start',
    tables: (context) => context.stage.groups.map((group) => gridOf(context, group)),
  };
}
