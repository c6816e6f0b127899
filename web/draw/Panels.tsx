// Beside the games: the draw's quality, who is not in it, and one entry's other games.

import { Anchor, Group } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { CardLine, ReportView, SeatView } from '../../src/kernel/views/round';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { Seat } from '../event/rounds';
import { useWords } from '../kit/words';
import type { Selection } from './selection';

function Rule({
  rule,
  selection,
}: {
  rule: ReportView['rules'][number];
  selection: Selection;
}): ReactNode {
  const { t } = useWords();
  const { label, violations, unavoidable, informative, cases } = rule;
  const isFault = !informative && violations > (unavoidable ?? 0);
  const Mark = isFault ? IconAlertTriangle : violations === 0 ? IconCheck : IconInfoCircle;
  const head = (
    <>
      <Mark
        size={16}
        color={isFault ? 'var(--warn)' : violations === 0 ? 'var(--accent)' : 'var(--dim)'}
        style={{ flex: 'none', marginTop: 2 }}
      />
      <span className="spacer">
        {label}
        {!!unavoidable && (
          <div className="dim small">{t('report.unavoidable', { count: unavoidable })}</div>
        )}
      </span>
      <strong style={cases.length > 0 ? { textDecoration: 'underline dotted' } : undefined}>
        {violations}
      </strong>
    </>
  );
  const style = { display: 'flex', gap: 7, padding: '3px 0', lineHeight: 1.35 };
  if (cases.length === 0) return <div style={style}>{head}</div>;
  return (
    <details>
      <summary style={{ ...style, cursor: 'pointer' }}>{head}</summary>
      {cases.map(({ text, entries }, at) => (
        <button
          key={at}
          type="button"
          className="choice-row small"
          style={{ padding: '3px 4px 3px 23px' }}
          onClick={() => selection.set(entries)}
        >
          {text}
        </button>
      ))}
    </details>
  );
}

export function Report({
  report,
  seeds,
  selection,
}: {
  report: ReportView | null;
  seeds: readonly number[];
  selection: Selection;
}): ReactNode {
  const { t } = useWords();
  return (
    <section className="panel padded">
      <h2>{t('draw.report')}</h2>
      {report?.rules.map((rule) => (
        <Rule key={rule.id} rule={rule} selection={selection} />
      ))}
      <div className="dim small" style={{ marginTop: 6, overflowWrap: 'anywhere' }}>
        {report?.figures.map(({ id, label, value }) => (
          <div key={id}>{t('problem.at', { place: label, problem: String(value) })}</div>
        ))}
        {seeds.length > 0 && (
          <div>{t('problem.at', { place: t('field.seed.label'), problem: seeds.join(', ') })}</div>
        )}
      </div>
    </section>
  );
}

interface SeatListProps {
  readonly title: string;
  readonly seats: readonly SeatView[];
  readonly selection: Selection;
  readonly folded?: boolean;
}

export function SeatList({ title, seats, selection, folded }: SeatListProps): ReactNode {
  const { t } = useWords();
  if (seats.length === 0) return null;
  return (
    <details className="panel padded" open={!folded}>
      <summary className="strong" style={{ cursor: 'pointer' }}>
        {title} ({seats.length})
      </summary>
      {!folded && (
        <Anchor
          component="button"
          size="xs"
          mt={4}
          underline="always"
          onClick={() => selection.set(seats.map(({ entryId }) => entryId))}
        >
          {t('selection.all')}
        </Anchor>
      )}
      <Group gap={0} mt={4} mx={-6}>
        {seats.map((seat) => (
          <Seat
            key={seat.entryId}
            seat={{ ...seat, attends: true }}
            pressed={selection.ids.includes(seat.entryId)}
            onClick={() => selection.toggle(seat.entryId)}
          />
        ))}
      </Group>
    </details>
  );
}

const OUTCOME_SIGNS = { win: '+', draw: '=', loss: '−' };

/** One entry's games, round by round. */
export function Card({ entryId, title }: { entryId: number; title: string }): ReactNode {
  const { t } = useWords();
  const { stagePath } = useEvent();
  const matches = useApi<{ matches: CardLine[] }>(`${stagePath}/entries/${entryId}/matches`).data
    ?.matches;
  const names = (seats: readonly SeatView[]): string[] =>
    seats.filter((seat) => seat.entryId !== entryId).map(({ name }) => name);
  return (
    <section className="panel padded">
      <h2>{title}</h2>
      {matches?.length === 0 && <div className="dim">{t('draw.noGames')}</div>}
      {matches?.map(({ id, round, bye, sides, side, resultText, remark }) => {
        const { outcome, seats } = sides[side];
        const opponents = names(sides.flatMap((other, at) => (at === side ? [] : other.seats)));
        return (
          <Group key={id} gap={8} wrap="nowrap" align="start" py={2} className="small">
            <span className="dim" style={{ minWidth: 14 }}>
              {round}
            </span>
            <span className="spacer">
              {bye ? t('match.bye') : opponents.join(', ')}
              <div className="dim">
                {seats.length > 1
                  ? t('draw.with', { names: names(seats) })
                  : !bye && [t(`side.${side}`), remark].filter(Boolean).join(' · ')}
              </div>
            </span>
            <span title={resultText} className="strong">
              {outcome && OUTCOME_SIGNS[outcome]}
            </span>
          </Group>
        );
      })}
    </section>
  );
}
