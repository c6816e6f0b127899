// The matrix of foxes and categories.

import { Button, Checkbox, Menu, PrintLink, Problems, RowMenu, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { CoursesView } from '../views/courses';
import './ardf.css';
import { useRaceCommands } from './parts/forms';

export default function Courses({ view }: ScreenProps<CoursesView>): ReactNode {
  const { t } = useWords();
  const { send, form } = useRaceCommands(view.forms);
  const fox = Math.max(0, ...view.controls.map(({ values }) => values.fox)) + 1;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.courses')}</h1>
        <span className="spacer" />
        <Button variant="default" onClick={() => form('putControl', { fox, code: 30 + fox })}>
          {t('courses.addFox')}
        </Button>
        <Button variant="default" onClick={() => form('putCategory', {})}>
          {t('courses.addCategory')}
        </Button>
        <Button variant="default" onClick={() => form('locate', view.points)}>
          {t('command.locate.label')}
        </Button>
        <PrintLink document="notice" />
      </div>
      <Problems problems={view.problems} />
      <div className="panel ardf-main">
        <table className="table ardf-matrix">
          <thead>
            <tr>
              <th>{t('head.category')}</th>
              {view.controls.map(({ values, label }) => (
                <th key={values.fox} className="centre">
                  <Menu>
                    <Menu.Target>
                      <button
                        type="button"
                        className="plain"
                        title={`${t('head.control')} ${label}`}
                      >
                        <b>{label}</b>
                        <div className="small">
                          {[values.code, values.reserve].filter(Boolean).join('/')}
                        </div>
                      </button>
                    </Menu.Target>
                    <Menu.Dropdown>
                      <Menu.Item onClick={() => form('putControl', values, { was: values.fox })}>
                        {t('courses.edit')}
                      </Menu.Item>
                      <Menu.Item onClick={() => void send('removeControl', { fox: values.fox })}>
                        {t('courses.remove')}
                      </Menu.Item>
                    </Menu.Dropdown>
                  </Menu>
                </th>
              ))}
              <th>{t('field.foxList.label')}</th>
              <th>{t('field.routesShown.options.shortest')}</th>
              <th className="right">{t('head.runners')}</th>
              <th />
            </tr>
          </thead>
          <tbody>
            {view.categories.map(({ values, runners, marks, route }) => {
              const category = values.name;
              const edit = (): void => form('putCategory', values, { was: category });
              return (
                <tr key={category}>
                  <td className="tight">
                    <button type="button" className="plain strong" onClick={edit}>
                      {category}
                    </button>{' '}
                    <span className="dim">{values.title}</span>
                  </td>
                  {view.controls.map(({ values: control, label }) => (
                    <td key={control.fox} className="centre">
                      <Checkbox
                        aria-label={`${category} ${label}`}
                        label={marks[control.fox]}
                        disabled={control.kind === 'beacon'}
                        checked={control.kind === 'beacon' || control.fox in marks}
                        onChange={() => void send('toggleFox', { category, fox: control.fox })}
                      />
                    </td>
                  ))}
                  <td className="dim" onClick={edit}>
                    {values.foxes}
                  </td>
                  <td className="dim">{route}</td>
                  <td className="right">{runners || ''}</td>
                  <td className="right">
                    <RowMenu>
                      <Menu.Item onClick={edit}>{t('courses.edit')}</Menu.Item>
                      <Menu.Item onClick={() => void send('raiseCategory', { category })}>
                        {t('command.raiseCategory.label')}
                      </Menu.Item>
                      <Menu.Item onClick={() => void send('removeCategory', { category })}>
                        {t('courses.remove')}
                      </Menu.Item>
                    </RowMenu>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
