// Who a team names for its three positions, and whom its reserve replaces.

import { Select, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { RelayTeam } from '../../teams/relay';
import type { RelayMatch } from '../../teams/relay-entry';

interface LineUpProps {
  readonly team: RelayMatch['teams'][number];
  readonly lineUp: RelayTeam;
  /** 1 or 4. */
  readonly firstNumber: number;
  readonly legs: number;
  readonly onChange: (lineUp: RelayTeam) => void;
}

export function LineUp({ team, lineUp, firstNumber, legs, onChange }: LineUpProps): ReactNode {
  const { t } = useWords();
  const { order, reserve, totals } = lineUp;
  const people = team.people.map(({ id, name }) => ({ value: String(id), label: name }));
  // Naming somebody who has another position makes the two change places.
  const name = (position: number, person: number): void => {
    const others = order.map((other) => (person > 0 && other === person ? order[position] : other));
    onChange({ ...lineUp, order: others.with(position, person) });
  };
  const nextLeg = Math.min(legs, totals.length + 1);
  return (
    <div className="line-up">
      <h2>{team.name}</h2>
      {order.map((person, position) => (
        <Select
          key={position}
          size="xs"
          clearable
          aria-label={`${team.name} ${firstNumber + position}`}
          leftSection={firstNumber + position}
          data={people.filter(({ value }) => Number(value) !== reserve?.person)}
          value={person > 0 ? String(person) : null}
          onChange={(value) => name(position, Number(value))}
        />
      ))}
      <Select
        size="xs"
        clearable
        aria-label={`${team.name} ${t('relay.reserve')}`}
        placeholder={t('relay.reserve')}
        leftSection={t('relay.reserveShort')}
        data={people.filter(({ value }) => !order.includes(Number(value)))}
        value={reserve ? String(reserve.person) : null}
        onChange={(value) =>
          onChange({
            ...lineUp,
            reserve: value
              ? { position: 0, fromLeg: nextLeg, ...reserve, person: Number(value) }
              : undefined,
          })
        }
      />
      {reserve && (
        <div className="pair">
          <Select
            size="xs"
            label={t('relay.replaces')}
            allowDeselect={false}
            data={order.map((_, position) => String(firstNumber + position))}
            value={String(firstNumber + reserve.position)}
            onChange={(value) =>
              onChange({
                ...lineUp,
                reserve: { ...reserve, position: Number(value) - firstNumber },
              })
            }
          />
          <Select
            size="xs"
            label={t('relay.fromLeg')}
            allowDeselect={false}
            data={Array.from({ length: legs }, (_, leg) => String(leg + 1))}
            value={String(reserve.fromLeg)}
            onChange={(value) =>
              onChange({ ...lineUp, reserve: { ...reserve, fromLeg: Number(value) } })
            }
          />
        </div>
      )}
    </div>
  );
}
