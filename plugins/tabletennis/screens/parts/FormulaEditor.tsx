// A formula's pools and brackets, each with what it makes of the players picked.

import { sum } from 'agon/sdk/basics';
import { Button, Checkbox, NumberInput, Problems, Select, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Exit, Formula } from '../../formulas/formula';
import { hasPools, KINDS, LARGEST_POOL, MOST_EXITS, shapeOf } from '../../formulas/shape';

interface PickProps {
  readonly label: string;
  readonly value: string | number;
  readonly options: readonly (readonly [string | number, string])[];
  readonly width?: number;
  readonly onChange: (value: string) => void;
}

function Pick({ label, value, options, width = 100, onChange }: PickProps): ReactNode {
  return (
    <Select
      size="xs"
      flex={`1 1 ${width}px`}
      aria-label={label}
      allowDeselect={false}
      value={String(value)}
      data={options.map(([option, text]) => ({ value: String(option), label: text }))}
      onChange={(chosen) => chosen && onChange(chosen)}
    />
  );
}

interface CountProps {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [number, number];
  readonly onChange: (value: number) => void;
}

function Count({ label, value, range: [min, max], onChange }: CountProps): ReactNode {
  return (
    <NumberInput
      {...{ min, max, value }}
      size="xs"
      w={64}
      aria-label={label}
      allowDecimal={false}
      onChange={(typed) => Number(typed) >= min && Number(typed) <= max && onChange(Number(typed))}
    />
  );
}

function Length({ value, onChange }: Pick<CountProps, 'value' | 'onChange'>): ReactNode {
  const { t } = useWords();
  return (
    <Pick
      width={125}
      label={t('field.gamesToWin.label')}
      value={value}
      options={[2, 3, 4].map((games) => [games, t(`field.gamesToWin.options.${games}`)])}
      onChange={(games) => onChange(Number(games))}
    />
  );
}

interface ExitProps {
  readonly exit: Exit;
  readonly number: number;
  readonly players: number;
  readonly onChange: (patch: Partial<Exit>) => void;
  /** Null where it is the whole formula. */
  readonly onRemove: (() => void) | null;
}

function ExitEditor({ exit, number, players, onChange, onRemove }: ExitProps): ReactNode {
  const { t } = useWords();
  const { takes, perPool, kind } = exit;
  const shares = {
    perPool: { takes: 2, perPool: true },
    count: { takes: Math.max(2, players), perPool: false },
    rest: { takes: 0, perPool: false },
  };
  return (
    <section className="tt-step">
      <div className="tt-line">
        <strong>{t('format.bracket') + (onRemove ? ` ${number}` : '')}</strong>
        <span className={players === 0 ? 'spacer tt-mate' : 'spacer dim'}>
          {t('formula.players', { count: players })}
        </span>
        {onRemove && (
          <Button size="compact-xs" variant="subtle" color="gray" onClick={onRemove}>
            {t('action.remove')}
          </Button>
        )}
      </div>
      {onRemove && (
        <div className="tt-line">
          <Pick
            label={t('field.takes.label')}
            value={takes === 0 ? 'rest' : perPool ? 'perPool' : 'count'}
            options={Object.keys(shares).map((share) => [share, t(`formula.share.${share}`)])}
            onChange={(share) => onChange(shares[share as keyof typeof shares])}
          />
          {takes > 0 && (
            <Count
              label={t('field.takes.label')}
              value={takes}
              range={[1, 512]}
              onChange={(value) => onChange({ takes: value })}
            />
          )}
        </div>
      )}
      <div className="tt-line">
        <Pick
          label={t('field.kind.label')}
          value={kind}
          options={KINDS.map((each) => [each, t(`field.kind.options.${each}`)])}
          onChange={(value) => onChange({ kind: value as Exit['kind'] })}
        />
        <Length value={exit.gamesToWin} onChange={(gamesToWin) => onChange({ gamesToWin })} />
        {(kind === 'knockout' || kind === 'consolation') && (
          <Checkbox
            size="xs"
            label={t('formula.third')}
            checked={exit.thirdPlace}
            onChange={({ target }) => onChange({ thirdPlace: target.checked })}
          />
        )}
      </div>
      <div className="dim small">{t(`formula.kind.${kind}`)}</div>
    </section>
  );
}

interface Props {
  readonly formula: Formula;
  readonly players: number;
  readonly onChange: (formula: Formula) => void;
}

const REST: Exit = {
  takes: 0,
  perPool: false,
  kind: 'knockout',
  thirdPlace: false,
  gamesToWin: 3,
  lineTable: '',
};

export function FormulaEditor({ formula, players, onChange }: Props): ReactNode {
  const { t } = useWords();
  const { poolSize, poolCount, gamesToWin, exits } = formula;
  const shape = shapeOf(formula, players);
  const pooled = hasPools(formula);
  const modes: Record<string, Formula> = {
    none: { gamesToWin, exits: [{ ...(exits.at(0) ?? REST), takes: 0, perPool: false }] },
    size: { gamesToWin, exits, poolSize: 4 },
    count: { gamesToWin, exits, poolCount: shape.pools.length || 1 },
  };
  const sizes = [...new Set(shape.pools)].map((size) =>
    t('formula.poolsOf', { count: shape.pools.filter((other) => other === size).length, size }),
  );
  const matches = sum(shape.pools.map((size) => (size * (size - 1)) / 2));
  const misfits = players > 1 && shape.pools.some((size) => size < 2 || size > LARGEST_POOL);
  // Only the last bracket can take all the rest.
  const limited = exits.map((exit) => (exit.takes ? exit : { ...exit, takes: 2, perPool: true }));
  return (
    <>
      <section className="tt-step">
        <div className="tt-line">
          <strong>{t('format.pools')}</strong>
          {pooled && players > 1 && (
            <span className="dim">
              {sizes.join(' + ')} · {t('formula.matches', { count: matches })}
            </span>
          )}
        </div>
        <div className="tt-line">
          <Pick
            label={t('format.pools')}
            value={poolCount ? 'count' : poolSize ? 'size' : 'none'}
            options={Object.keys(modes).map((mode) => [mode, t(`formula.pools.${mode}`)])}
            onChange={(mode) => onChange(modes[mode])}
          />
          {pooled && (
            <>
              <Count
                label={t(poolCount ? 'field.poolCount.label' : 'field.poolSize.label')}
                value={poolCount ?? poolSize!}
                range={poolCount ? [1, 128] : [3, LARGEST_POOL]}
                onChange={(value) =>
                  onChange({ ...formula, [poolCount ? 'poolCount' : 'poolSize']: value })
                }
              />
              <Length
                value={gamesToWin}
                onChange={(games) => onChange({ ...formula, gamesToWin: games })}
              />
            </>
          )}
        </div>
        {misfits && (
          <Problems
            problems={[{ severity: 'warning', text: t('formula.misfits', { max: LARGEST_POOL }) }]}
          />
        )}
      </section>
      {exits.map((exit, at) => (
        <ExitEditor
          key={at}
          exit={exit}
          number={at + 1}
          players={shape.exits[at]}
          onChange={(patch) =>
            onChange({ ...formula, exits: exits.with(at, { ...exit, ...patch }) })
          }
          onRemove={pooled ? () => onChange({ ...formula, exits: exits.toSpliced(at, 1) }) : null}
        />
      ))}
      {pooled && (
        <div className="tt-line">
          <Button
            size="xs"
            variant="default"
            disabled={exits.length >= MOST_EXITS}
            onClick={() => onChange({ ...formula, exits: [...limited, REST] })}
          >
            {t('formula.addBracket')}
          </Button>
          {shape.out > 0 && <span className="dim">{t('formula.out', { count: shape.out })}</span>}
        </div>
      )}
    </>
  );
}
