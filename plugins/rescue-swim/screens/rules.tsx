// The rule set editor. It changes this competition's own copy, and the results follow at once.

import {
  Button,
  ButtonMenu,
  Link,
  Menu,
  PrintLink,
  RowMenu,
  SettingRows,
  useAddress,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Penalty } from '../rules/rule-set';
import type { RulesView } from '../views/set-up';
import { useMeet } from './parts/commands';
import { GroupEditor, RowMoves } from './parts/GroupEditor';
import './rescue-swim.css';

function Catalogue({ view }: ScreenProps<RulesView>): ReactNode {
  const { t } = useWords();
  const { run, fire, form } = useMeet();
  const edit = (old?: Penalty): unknown =>
    form('editCatalogue', {
      fields: view.forms.penalty,
      initial: old,
      submit: (penalty) => run('editCatalogue', { code: old?.code, penalty }),
    });
  return (
    <>
      <Button variant="subtle" size="compact-sm" onClick={() => edit()}>
        {t('action.add')}
      </Button>
      <table className="table swim-table">
        <tbody>
          {view.rules.penalties.map((penalty, at) => (
            <tr key={penalty.code} onDoubleClick={() => edit(penalty)}>
              <td className="tight strong">{penalty.code}</td>
              <td>{penalty.text}</td>
              <td className="right">{view.worth[at]}</td>
              <td className="tight">
                <RowMenu>
                  <Menu.Item onClick={() => edit(penalty)}>{t('action.edit')}</Menu.Item>
                  <Menu.Item onClick={() => void fire('editCatalogue', { code: penalty.code })}>
                    {t('action.remove')}
                  </Menu.Item>
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export default function Rules({ view }: ScreenProps<RulesView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { run, fire, form } = useMeet();
  const [address, setAddress] = useAddress();
  const { ageGroups } = view.rules;
  const part = address.part ?? '0';
  const position = Number(part);
  const group = ageGroups[position] as (typeof ageGroups)[number] | undefined;
  const choice = (id: string, label: string): ReactNode => (
    <button
      key={id}
      type="button"
      className={`choice-row${id === part ? ' active' : ''}`}
      onClick={() => setAddress({ part: id })}
    >
      {label}
    </button>
  );
  const add = (): unknown =>
    form('editGroup', {
      title: t('rules.addGroup'),
      fields: view.forms.group.slice(0, 3),
      async submit(values) {
        const like = group ?? ageGroups.at(-1) ?? { disciplines: [{ name: t('head.discipline') }] };
        if (await run('editGroup', { values: { ...like, ...values } }))
          setAddress({ part: ageGroups.length });
      },
    });
  const move = async (to: number): Promise<void> => {
    if (await fire('editGroup', { at: position, to })) setAddress({ part: Math.max(0, to) });
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.rules')}</h1>
        <span className="dim spacer">{view.title}</span>
        <Button variant="default" onClick={add}>
          {t('rules.addGroup')}
        </Button>
        <ButtonMenu label={t('action.more')}>
          <Menu.Item
            onClick={() =>
              form('loadEdition', {
                fields: view.forms.edition,
                submit: (values) => run('loadEdition', values),
              })
            }
          >
            {t('command.loadEdition.label')}
          </Menu.Item>
          {view.rules.formula === 'places' && (
            <Menu.Item
              onClick={() =>
                form('planRounds', {
                  fields: view.forms.finals,
                  initial: { finalists: view.lanes },
                  submit: (values) => run('planRounds', values),
                })
              }
            >
              {t('command.planRounds.label')}
            </Menu.Item>
          )}
          <Menu.Item component={Link} to={link('print/rule-set')}>
            {t('rules.saveHelp')}
          </Menu.Item>
          <Menu.Item
            onClick={() =>
              void fire('addPositions', { positions: t('rules.positions').split(', ') })
            }
          >
            {t('command.addPositions.label')}
          </Menu.Item>
        </ButtonMenu>
        <PrintLink document={part === 'penalties' ? 'catalogue' : 'rule-set'} />
      </div>
      <div className="columns">
        <nav className="panel swim-parts">
          {choice('general', t('rules.general'))}
          {choice('penalties', t('document.catalogue.title'))}
          <hr />
          {ageGroups.map(({ name }, at) => choice(String(at), name))}
        </nav>
        <div key={part} className="panel fills padded">
          {group && (
            <>
              <div className="toolbar">
                <h1 className="spacer">{group.name}</h1>
                <RowMenu>
                  <RowMoves at={position} count={ageGroups.length} move={move} />
                </RowMenu>
              </div>
              <GroupEditor view={view} position={position} />
            </>
          )}
          {part === 'penalties' && <Catalogue view={view} />}
          {!group && part !== 'penalties' && (
            <SettingRows
              fields={view.forms.general}
              values={view.rules}
              store={({ name }, value) => run('setRules', { values: { [name]: value } })}
            />
          )}
        </div>
      </div>
    </div>
  );
}
