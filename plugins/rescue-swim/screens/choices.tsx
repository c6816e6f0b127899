// For each age group and sex: who swims what, in which time, and a relay in which order.

import {
  complain,
  Empty,
  IconUsers,
  inform,
  Select,
  TextInput,
  useAddress,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ChoicesView } from '../views/tables';
import { Box } from './parts/boxes';
import { useMeet } from './parts/commands';
import './rescue-swim.css';

export default function Choices({ view }: ScreenProps<ChoicesView>): ReactNode {
  const { t } = useWords();
  const { run } = useMeet();
  const [, setAddress] = useAddress();
  const { disciplines, limits, teams } = view;
  if (view.categories.length === 0)
    return <Empty icon={IconUsers} title={t('entries.empty')} text={t('heats.needEntries')} />;
  const scan = (box: HTMLInputElement): void => {
    run('scanTeam', { code: box.value.trim() }).then(
      (done) => done && inform(t('team.scanned')),
      complain,
    );
    box.value = '';
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.choices')}</h1>
        <Select
          w={230}
          aria-label={t('head.category')}
          data={[...view.categories]}
          value={view.current}
          onChange={(category) => setAddress({ category })}
        />
        <span className="spacer" />
        {teams && (
          <TextInput
            w={240}
            name="scan"
            autoComplete="off"
            aria-label={t('command.scanTeam.label')}
            placeholder={t('command.scanTeam.label')}
            onKeyDown={({ key, currentTarget }) => key === 'Enter' && scan(currentTarget)}
          />
        )}
      </div>
      <div className="panel fills">
        <table className="table follows swim-table">
          <thead>
            <tr>
              <th>{t('head.number')}</th>
              <th>{t('head.name')}</th>
              {disciplines.map((name) => (
                <th key={name}>{name}</th>
              ))}
              {limits && <th className="right">Σ</th>}
            </tr>
          </thead>
          <tbody>
            {view.rows.map(({ id, number, name, club, members, chosen, cells }) => (
              <tr key={id}>
                <td className="tight dim">{number}</td>
                <td>
                  <span className="strong">{name}</span> <span className="small dim">{club}</span>
                  <div className="small dim">{members}</div>
                </td>
                {cells.map(({ time, lineup, where }, at) => {
                  const store = (command: string) => (text: string) =>
                    run(command, { entryIds: [id], discipline: disciplines[at], text });
                  return (
                    <td key={at} className="tight">
                      <Box
                        name={`time${at}`}
                        label={`${name}, ${disciplines[at]}`}
                        value={time}
                        store={store('entryTime')}
                      />{' '}
                      {teams && (
                        <Box
                          name={`order${at}`}
                          placeholder="1 2 3 4"
                          label={`${t('team.order')} ${name}, ${disciplines[at]}`}
                          value={lineup}
                          store={store('lineup')}
                        />
                      )}{' '}
                      <span className="small dim">{where}</span>
                    </td>
                  );
                })}
                {limits && (
                  <td className="right">
                    {chosen < limits.fewest || chosen > limits.most ? (
                      <span className="swim-warn">⚠ {chosen}</span>
                    ) : (
                      chosen
                    )}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="small dim">
        {t('choices.howTo')} {limits && t('choices.choose', limits)} {teams && t('choices.order')}
      </div>
    </div>
  );
}
