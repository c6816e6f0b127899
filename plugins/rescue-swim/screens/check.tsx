// The data check, with each fault mended where it is listed, and the list of penalties.

import {
  Button,
  complain,
  Empty,
  IconCheck,
  Link,
  Menu,
  PrintLink,
  RowMenu,
  Tabs,
} from 'agon/sdk/ui';
import { useAddress, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useEffect } from 'react';
import type { ReactNode } from 'react';
import type { CheckView, SwimView } from '../views/times';
import { Box, ResultBox } from './parts/boxes';
import { useMeet } from './parts/commands';
import './rescue-swim.css';

function Who({ name, swim }: { name: string; swim?: SwimView }): ReactNode {
  return (
    <>
      <td className="tight dim">{swim?.where}</td>
      <td>
        <span className="strong">{name}</span>{' '}
        <span className="small dim">{swim && `${swim.category} · ${swim.discipline}`}</span>
      </td>
    </>
  );
}

function Findings({ view }: ScreenProps<CheckView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const desk = useCommands();
  return view.findings.map(({ entryId, name, text, swim, field, value, screen }) => {
    const store = (typed: string): Promise<unknown> =>
      desk.run('entry.update', {
        entryIds: [entryId],
        values: { [field!]: field === 'birthYear' ? Number(typed) || typed || null : typed },
      });
    return (
      <tr key={`${entryId} ${swim?.id} ${text}`}>
        <Who name={name} swim={swim} />
        <td>{text}</td>
        <td className="tight">
          {swim && <ResultBox name="fix" swim={swim} />}
          {field && (
            <Box
              name="fix"
              className="wide"
              label={`${t(`field.${field}.label`)} ${name}`}
              value={value}
              store={store}
            />
          )}
          {screen && (
            <Button size="compact-sm" variant="subtle" component={Link} to={link(screen)}>
              {t('action.edit')}
            </Button>
          )}
        </td>
      </tr>
    );
  });
}

function Penalties({ view }: ScreenProps<CheckView>): ReactNode {
  const { t } = useWords();
  const { run, onSwim, form } = useMeet();
  return view.penalties.map(({ entryId, name, swim, at, penalty, worth }) => {
    const change = (input: object): Promise<unknown> =>
      swim
        ? onSwim('swimPenalty', swim.id, { at, ...input })
        : run('entryPenalty', { entryIds: [entryId], at, ...input });
    const edit = (): unknown =>
      form('swimPenalty', {
        fields: view.form,
        initial: penalty,
        submit: (values) => change({ penalty: values }),
      });
    return (
      <tr key={`${entryId} ${swim?.id} ${at}`}>
        <Who name={name} swim={swim} />
        <td>
          <strong>{penalty.code}</strong> {penalty.text}{' '}
          {!swim && <span className="dim">{t('penalty.onEntry')}</span>}
        </td>
        <td className="right strong">{worth}</td>
        <td className="tight">
          <RowMenu>
            <Menu.Item onClick={edit}>{t('action.edit')}</Menu.Item>
            <Menu.Item onClick={() => void change({}).catch(complain)}>
              {t('action.remove')}
            </Menu.Item>
          </RowMenu>
        </td>
      </tr>
    );
  });
}

export default function Check({ view }: ScreenProps<CheckView>): ReactNode {
  const { t } = useWords();
  const [{ tab }, setAddress] = useAddress();
  // Mending the last fault of a kind must not turn the page.
  useEffect(() => {
    if (tab === undefined) setAddress({ tab: view.tab });
  }, [tab, view.tab, setAddress]);
  const tabs = Object.entries(view.counts).map(([kind, count], id) => ({
    id,
    label: `${t(`check.tab.${kind}`)} (${count})`,
  }));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.check')}</h1>
        <Tabs
          label={t('screen.check')}
          tabs={tabs}
          current={view.tab}
          onChange={(id) => setAddress({ tab: id })}
        />
        <span className="spacer" />
        {view.penalties.length > 0 && <PrintLink document="penalties" />}
      </div>
      <div className="panel fills">
        {view.findings.length + view.penalties.length === 0 ? (
          <Empty icon={IconCheck} title={t('check.nothing')} />
        ) : (
          <table className="table follows swim-table">
            <tbody>
              <Findings view={view} />
              <Penalties view={view} />
            </tbody>
          </table>
        )}
      </div>
    </div>
  );
}
