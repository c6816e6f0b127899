// One match's relay. The whole sheet is stored after every change.

import { Button, Problems, remarksOf, Select, useCommands, useWords } from 'agon/sdk/ui';
import type { Remark } from 'agon/sdk/ui';
import { useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { Relay } from '../../teams/relay';
import type { RelayMatch } from '../../teams/relay-entry';
import { moveFocus } from './cell-keys';
import { useOnLeaving } from './leaving';
import { LineUp } from './LineUp';

interface Draft {
  readonly relay: Relay;
  /** The running scores as typed, by side and leg. */
  readonly typed: readonly (readonly string[])[];
}

function draftOf({ relay, legs }: RelayMatch): Draft {
  return {
    relay,
    typed: relay.teams.map(({ totals }) => legs.map((_, leg) => String(totals[leg] ?? ''))),
  };
}

/** Null while a leg is empty before one that is not. */
function relayFrom({ relay, typed }: Draft): Relay | null {
  const fenced = typed.map((column) => column.slice(0, column.findLastIndex(Boolean) + 1));
  if (fenced.flat().includes('')) return null;
  return {
    ...relay,
    teams: relay.teams.map((team, side) => ({ ...team, totals: fenced[side].map(Number) })),
  };
}

export function RelaySheet({ match }: { match: RelayMatch }): ReactNode {
  const { t } = useWords();
  const { run } = useCommands();
  const [draft, setDraft] = useState<Draft | null>(null);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const lastSent = useRef<Draft | null>(null);
  /** The sheet as this desk last saw or sent it. */
  const known = useRef(match.relay);
  useEffect(() => {
    if (!draft) known.current = match.relay;
  });
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    [...(table.current?.querySelectorAll('input') ?? [])]
      .find(({ value }) => value === '')
      ?.focus();
  }, []);
  const shown = draft ?? draftOf(match);
  const { relay, typed } = shown;
  const sides = [relay.first, 1 - relay.first];
  const [left, right] = sides;

  const store = async (next: Draft): Promise<void> => {
    setDraft(next);
    lastSent.current = next;
    const whole = relayFrom(next);
    if (!whole) return setRemarks([{ severity: 'error', text: t('relay.gap') }]);
    const seen = known.current;
    known.current = whole;
    try {
      await run('fencing.relay', { matchId: match.id, relay: whole, seen });
      setDraft((now) => (now === next ? null : now));
      if (lastSent.current === next) setRemarks([]);
    } catch (thrown) {
      if (known.current === whole) known.current = seen;
      if (lastSent.current === next) setRemarks(remarksOf(thrown, t));
    }
  };
  const storeTyped = (): unknown => draft && draft !== lastSent.current && store(draft);
  useOnLeaving(storeTyped);
  const change = (patch: Partial<Relay>): void =>
    void store({ typed, relay: { ...relay, ...patch } });

  const totalBox = (side: number, leg: number): ReactNode => (
    <td className="box">
      <input
        className="cell"
        inputMode="numeric"
        maxLength={2}
        autoComplete="off"
        aria-label={`${match.teams[side].name}, ${t('relay.leg')} ${leg + 1}`}
        value={typed[side][leg]}
        onFocus={({ target }) => target.select()}
        onKeyDown={moveFocus}
        onBlur={storeTyped}
        onChange={({ target }) =>
          setDraft({
            relay,
            typed: typed.with(side, typed[side].with(leg, target.value.replace(/\D/g, ''))),
          })
        }
      />
    </td>
  );
  const [last, otherLast] = typed.map((column) => column.at(-1));
  const isLevel = last !== '' && last === otherLast;

  return (
    <div className="panel fills padded fencing-sheet">
      <div className="pair">
        {sides.map((side, at) => (
          <LineUp
            key={side}
            team={match.teams[side]}
            lineUp={relay.teams[side]}
            firstNumber={3 * at + 1}
            legs={match.legs.length}
            onChange={(lineUp) => change({ teams: relay.teams.with(side, lineUp) })}
          />
        ))}
      </div>
      <Problems problems={remarks} />
      <table ref={table} className="cells dense legs">
        <thead>
          <tr>
            <td colSpan={2} />
            {['hits', 'total', 'target', 'total', 'hits'].map((key, at) => (
              <th key={at}>{t(`relay.${key}`)}</th>
            ))}
            <td colSpan={2} />
          </tr>
        </thead>
        <tbody>
          {match.legs.map(({ target, fencers }, leg) => (
            <tr key={leg}>
              <th>{fencers[left].number}</th>
              <td className="who">{fencers[left].name}</td>
              <td className="figure">{fencers[left].hits}</td>
              {totalBox(left, leg)}
              <th>{target}</th>
              {totalBox(right, leg)}
              <td className="figure">{fencers[right].hits}</td>
              <td className="who">{fencers[right].name}</td>
              <th>{fencers[right].number}</th>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="toolbar">
        <Button variant="default" size="xs" onClick={() => change({ first: right })}>
          {t('relay.swapNumbers')}
        </Button>
        {isLevel && (
          <Select
            size="xs"
            aria-label={t('relay.priority')}
            placeholder={t('relay.priority')}
            data={sides.map((side) => ({ value: String(side), label: match.teams[side].name }))}
            value={relay.priority === undefined ? null : String(relay.priority)}
            onChange={(value) => change({ priority: value === null ? undefined : Number(value) })}
          />
        )}
        <span className="dim small">{t(isLevel ? 'relay.level' : 'relay.help')}</span>
      </div>
    </div>
  );
}
