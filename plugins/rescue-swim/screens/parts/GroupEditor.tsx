// One age group of the rule set: its disciplines with their records, and its rules.

import { Button, Menu, RowMenu, SettingRows, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { readTime, timeText } from '../../rules/time';
import type { RulesView } from '../../views/set-up';
import { Box } from './boxes';
import { useMeet } from './commands';

const SEXES = ['female', 'male', 'mixed'] as const;

/** The items of a menu that move a row or remove it. */
export function RowMoves({
  at,
  count,
  move,
}: {
  at: number;
  count: number;
  move: (to: number) => unknown;
}): ReactNode {
  const { t } = useWords();
  return (
    <>
      <Menu.Item disabled={at === 0} onClick={() => move(at - 1)}>
        {t('action.moveUp')}
      </Menu.Item>
      <Menu.Item disabled={at === count - 1} onClick={() => move(at + 1)}>
        {t('rules.moveDown')}
      </Menu.Item>
      <Menu.Item onClick={() => move(-1)}>{t('action.remove')}</Menu.Item>
    </>
  );
}

export function GroupEditor({
  view: { rules, forms },
  position,
}: {
  view: RulesView;
  position: number;
}): ReactNode {
  const { t } = useWords();
  const { run, fire, form } = useMeet();
  const group = rules.ageGroups[position];
  const edit = (at: number | undefined, values: object): Promise<unknown> =>
    run('editDiscipline', { group: group.name, at, values });
  const ask = (at?: number): unknown =>
    form('editDiscipline', {
      fields: forms.discipline,
      initial: group.disciplines[at ?? -1],
      submit: (values) => edit(at, values),
    });
  const storeRecord = (at: number, sex: string) => (text: string) => {
    const record = text === '' ? 0 : readTime(text);
    return record === null
      ? Promise.reject(new Error(t('swim.no.time', { text })))
      : edit(at, { [sex]: record });
  };
  const sexes = SEXES.filter((sex) => sex !== 'mixed' || rules.teams);
  return (
    <>
      <table className="table swim-table">
        <thead>
          <tr>
            <th>{t('head.discipline')}</th>
            {sexes.map((sex) => (
              <th key={sex}>{`${t('head.record')} ${rules[`${sex}Label`]}`}</th>
            ))}
            <th>{t('field.advance.label')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {group.disciplines.map((discipline, at) => (
            <tr key={at}>
              <td>
                <Box
                  name="discipline"
                  className="quiet strong"
                  label={`${t('head.discipline')} ${at + 1}`}
                  value={discipline.name}
                  store={(name) => edit(at, { name })}
                />
              </td>
              {sexes.map((sex) => (
                <td key={sex} className="tight">
                  <Box
                    name={sex}
                    label={`${discipline.name} ${rules[`${sex}Label`]}`}
                    value={timeText(discipline[sex])}
                    store={storeRecord(at, sex)}
                  />
                </td>
              ))}
              <td className="tight">
                <Box
                  name="advance"
                  label={`${t('field.advance.label')} ${discipline.name}`}
                  value={discipline.advance.join(' ')}
                  store={(text) =>
                    edit(at, {
                      advance: text
                        .split(/[\s,]+/)
                        .filter(Boolean)
                        .map((word) => Number(word) || word),
                    })
                  }
                />
              </td>
              <td className="tight">
                <RowMenu>
                  <Menu.Item onClick={() => ask(at)}>{t('action.edit')}</Menu.Item>
                  <RowMoves
                    at={at}
                    count={group.disciplines.length}
                    move={(to) => fire('editDiscipline', { group: group.name, at, to })}
                  />
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Button variant="subtle" size="compact-sm" my="xs" onClick={() => ask()}>
        {t('rules.addDiscipline')}
      </Button>
      <SettingRows
        fields={forms.group}
        values={group}
        store={({ name }, value) => run('editGroup', { at: position, values: { [name]: value } })}
      />
    </>
  );
}
