// The squads' weights, beside the ranking that they give.

import {
  Button,
  Checkbox,
  DocumentTableView,
  Empty,
  IconUsers,
  PrintLink,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { SquadsView } from '../views/planning';
import { Box, figure } from './parts/Box';
import { useClassCommands } from './parts/commands';
import './dogsport.css';

export default function Squads({
  view: { weights, classes, tables },
}: ScreenProps<SquadsView>): ReactNode {
  const { t, language } = useWords();
  const { run, fire } = useClassCommands();
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.squads')}</h1>
        <span className="dim small spacer">{t('squads.formula')}</span>
        <PrintLink document="squads" />
      </div>
      <div className="columns">
        <div className="panel fills">
          {tables.length > 1 ? (
            tables.map((table, at) => <DocumentTableView key={at} table={table} />)
          ) : (
            <Empty icon={IconUsers} title={t('squads.empty')} text={t('squads.emptyHelp')} />
          )}
        </div>
        <aside className="aside">
          <section className="panel padded">
            <h2>{t('command.weights.label')}</h2>
            {(['squadBest', 'pointsFactor', 'timeFactor'] as const).map((name) => (
              <label key={name} className="dog-pair">
                {t(`field.${name}.label`)}
                <Box
                  name={name}
                  label={t(`field.${name}.label`)}
                  value={weights[name].toLocaleString(language)}
                  store={(text) => run('weights', { [name]: figure(text) })}
                />
              </label>
            ))}
            {(['squadHundredths', 'squadTimeHundredths'] as const).map((name) => (
              <Checkbox
                key={name}
                mt={8}
                label={t(`field.${name}.label`)}
                checked={weights[name]}
                onChange={({ target }) => void fire('weights', { [name]: target.checked })}
              />
            ))}
          </section>
          <section className="panel padded">
            <h2>{t('command.classWeight.label')}</h2>
            {classes.map(({ stageId, name, classFactor, baseTime }) => (
              <div key={stageId} className="dog-pair">
                <span className="spacer">{name}</span>
                <Box
                  label={`${name}, ${t('field.classFactor.label')}`}
                  value={classFactor.toLocaleString(language)}
                  store={(text) => run('classWeight', { stageId, classFactor: figure(text) })}
                />
                <Box
                  className="wide"
                  label={`${name}, ${t('field.baseTime.label')}`}
                  value={baseTime}
                  store={(text) => run('classWeight', { stageId, baseTime: text })}
                />
              </div>
            ))}
            <Button mt={8} size="compact-sm" variant="light" onClick={() => void fire('fastest')}>
              {t('command.fastest.label')}
            </Button>
          </section>
        </aside>
      </div>
    </div>
  );
}
