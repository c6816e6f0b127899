// A team match: both line-ups, and the result of each contest.

import type { ReactNode } from 'react';
import { Empty, IconCheck, IconUsers, PrintLink, Select, TextInput } from 'agon/sdk/ui';
import { useAddress, useCommands, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { LineUpsView, TeamMatchView } from '../views/line-ups';

function Match({ match, stay }: { match: TeamMatchView; stay: () => void }): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const { id: matchId, teams, rows, isLocked } = match;
  const picker = (
    side: number,
    { at, name, winner, isDeciding }: TeamMatchView['rows'][number],
  ): ReactNode => {
    const { people, lineUp } = teams[side];
    const choose = (value: string | null): void => {
      const id = Number(value);
      // Somebody who moves to this class leaves theirs empty.
      const others = lineUp.map((each) => (id > 0 && each === id ? -1 : each));
      stay();
      void fire('judo.lineUp', { matchId, side, people: others.with(at, id) });
    };
    return (
      <Select
        aria-label={`${teams[side].name} ${name}`}
        readOnly={isLocked || isDeciding}
        variant={isLocked ? 'unstyled' : 'default'}
        styles={{ input: { fontWeight: winner === side ? 700 : undefined } }}
        data={[
          ...people.map(({ id, label }) => ({ value: String(id), label })),
          { value: '0', label: t('team.unnamed') },
          { value: '-1', label: t('team.nobody') },
        ]}
        value={String(lineUp[at])}
        onChange={choose}
      />
    );
  };
  return (
    <div className="panel fills">
      <table className="table">
        <thead>
          <tr>
            <th>{t('field.teamClass.label')}</th>
            {teams.map(({ name }, side) => (
              <th key={side}>
                {t(`side.${side}`)}: {name}
              </th>
            ))}
            <th>{t('field.result.label')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.slot}>
              <td className="tight strong">
                {row.name}
                {row.isDeciding && <div className="dim small">{t('team.deciding')}</div>}
              </td>
              <td>{picker(0, row)}</td>
              <td>{picker(1, row)}</td>
              <td style={{ width: 190 }}>
                <TextInput
                  key={row.text}
                  name={`bout-${row.slot}`}
                  aria-label={`${t('field.result.label')} ${row.name}`}
                  autoComplete="off"
                  disabled={!row.takesResult}
                  defaultValue={row.text}
                  onKeyDown={({ key, currentTarget }) => {
                    if (key !== 'Enter') return;
                    const next = currentTarget
                      .closest('tr')
                      ?.nextElementSibling?.querySelector<HTMLElement>('[name^=bout]');
                    stay();
                    void fire('judo.bout', {
                      matchId,
                      slot: row.slot,
                      text: currentTarget.value,
                    }).then((done) => done && next?.focus());
                  }}
                />
              </td>
            </tr>
          ))}
          <tr className="strong">
            <td>{t('column.total')}</td>
            {teams.map(({ wins }, side) => (
              <td key={side}>{wins}</td>
            ))}
            <td>{match.result && t('team.over', { result: match.result })}</td>
          </tr>
        </tbody>
      </table>
    </div>
  );
}

export default function LineUpsScreen({
  view: { matches, match },
}: ScreenProps<LineUpsView>): ReactNode {
  const { t } = useWords();
  const [, setAddress] = useAddress();
  if (!match) return <Empty icon={IconUsers} title={t('stage.notDrawn')} />;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{match.title}</h1>
        <span className="spacer" />
        <PrintLink document="contests" />
      </div>
      <div className="columns">
        <div className="aside panel" style={{ width: 250, gap: 0 }}>
          {matches.map(({ id, label, isOpen }) => (
            <button
              key={id}
              type="button"
              className={`choice-row${id === match.id ? ' active' : ''}`}
              onClick={() => setAddress({ match: id })}
            >
              <span className="spacer">{label}</span>
              {!isOpen && <IconCheck size={14} />}
            </button>
          ))}
        </div>
        <Match key={match.id} match={match} stay={() => setAddress({ match: match.id })} />
      </div>
      <div className="dim small">
        {t('team.help')} {t('result.hint')}
      </div>
    </div>
  );
}
