// Everybody in the tournament, strongest first, to tick one by one or by the range.

import { matchesSearch } from 'agon/sdk/basics';
import {
  Button,
  Checkbox,
  Empty,
  IconUsers,
  NumberInput,
  SearchBox,
  Select,
  useWords,
} from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Candidate } from '../../views/formula';

interface Props {
  readonly candidates: readonly Candidate[];
  /** In the order ticked, which makes the pairs. */
  readonly picked: readonly number[];
  /** How many of them are not present, and so would not be drawn. */
  readonly absent: number;
  readonly inPairs: boolean;
  /** Null once the event has started. */
  readonly onChange: ((picked: readonly number[]) => void) | null;
}

export function PlayerPicker({ candidates, picked, absent, inPairs, onChange }: Props): ReactNode {
  const { t } = useWords();
  const [search, setSearch] = useState('');
  const [band, setBand] = useState<readonly (string | number)[]>(['', '']);
  const [sex, setSex] = useState<string | null>(null);
  const [anchor, setAnchor] = useState<number | null>(null);
  const shown = candidates.filter(
    (one) =>
      (onChange ?? picked.includes(one.entryId)) &&
      one.points >= Number(band[0]) &&
      one.points <= Number(band[1] || Infinity) &&
      one.sex === (sex ?? one.sex) &&
      matchesSearch(`${one.name} ${one.club} ${one.category}`, search),
  );
  const set = (ids: readonly number[], on: boolean): void =>
    onChange?.(on ? [...new Set([...picked, ...ids])] : picked.filter((id) => !ids.includes(id)));
  const idsOf = (some: readonly Candidate[]): number[] => some.map(({ entryId }) => entryId);
  const click = (at: number, isRange: boolean): void => {
    const { entryId } = shown[at];
    const from = shown.findIndex((one) => one.entryId === anchor);
    const range =
      isRange && from >= 0 ? shown.slice(Math.min(from, at), Math.max(from, at) + 1) : [];
    set([...idsOf(range), entryId], !picked.includes(entryId));
    setAnchor(entryId);
  };
  return (
    <div className="panel tt-picker">
      <h2>
        {t('formula.pickPlayers', { number: picked.length })}{' '}
        {absent > 0 && (
          <span className="tt-warn small">{t('formula.absent', { count: absent })} </span>
        )}
        <span className="dim small">
          {t(!onChange ? 'formula.started' : inPairs ? 'formula.pairHint' : 'formula.rangeHint')}
        </span>
      </h2>
      <div className="tt-line">
        <SearchBox w={130} size="xs" flex={1} value={search} onChange={setSearch} />
        {['formula.from', 'formula.to'].map((key, at) => (
          <NumberInput
            key={key}
            w={92}
            size="xs"
            hideControls
            aria-label={t(key)}
            placeholder={t(key)}
            value={band[at]}
            onChange={(value) => setBand(band.with(at, value))}
          />
        ))}
        <Select
          w={100}
          size="xs"
          clearable
          aria-label={t('field.sex.label')}
          placeholder={t('field.sex.label')}
          value={sex}
          data={['M', 'F'].map((value) => ({ value, label: t(`field.sex.options.${value}`) }))}
          onChange={setSex}
        />
        <Button
          size="xs"
          variant="default"
          disabled={!onChange}
          onClick={() => set(idsOf(shown), true)}
        >
          {t('formula.tickShown')}
        </Button>
        <Button size="xs" variant="default" disabled={!onChange} onClick={() => onChange?.([])}>
          {t('formula.tickNone')}
        </Button>
      </div>
      <div className="tt-scroll" data-scrolls>
        {candidates.length === 0 && <Empty icon={IconUsers} title={t('formula.nobody')} />}
        <table className="table">
          <tbody>
            {shown.map((one, at) => {
              const turn = picked.indexOf(one.entryId);
              return (
                <tr key={one.entryId} onClick={({ shiftKey }) => click(at, shiftKey)}>
                  <td className="tight">
                    <Checkbox
                      size="xs"
                      readOnly
                      aria-label={one.name}
                      disabled={!onChange}
                      checked={turn >= 0}
                    />
                  </td>
                  <td className="tt-who">
                    <span className={one.present ? 'strong' : 'dim'}>{one.name}</span>{' '}
                    <span className="dim small">{one.club}</span>
                  </td>
                  <td className="dim small">
                    {inPairs && turn >= 0 ? (
                      <strong>{t('pair.number', { number: Math.floor(turn / 2) + 1 })}</strong>
                    ) : (
                      [one.category, ...one.events, !one.present && t('entry.notCheckedIn')]
                        .filter(Boolean)
                        .join(' · ')
                    )}
                  </td>
                  <td className="right tight">{one.rating}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
