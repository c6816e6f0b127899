// One class: its format, its courses and its rules, beside what they come to.

import { askForm, Button, Problems, SettingRows, Tabs, useAddress, useAsk } from 'agon/sdk/ui';
import { useCommands, useEvent, useNavigate, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { pointsText } from '../rules/time';
import type { ClassView } from '../views/desk';
import { useJumping } from './parts/commands';
import './jumping.css';

const SECTIONS = ['class', 'course', 'penalties', 'prizes'];

function Summary({ leg, name, isRuled }: ClassView['legs'][number]): ReactNode {
  const { t } = useWords();
  const { fire } = useJumping();
  const { table, allowed, limit, optimum, knockDown, disobediences, timePenalty, timeStep } = leg;
  const seconds = (hundredths: number | null): string | false =>
    hundredths !== null && `${hundredths / 100} s`;
  const facts = {
    allowed: seconds(allowed),
    optimum: seconds(optimum),
    limit: seconds(limit),
    knockDown: table === 'C' ? seconds(knockDown) : table === 'A' && pointsText(knockDown),
    disobediences: [
      ...disobediences.map((cost) => (table === 'C' ? '0' : pointsText(cost))),
      'EL',
    ].join(', '),
    late:
      allowed !== null &&
      t('class.per', { penalties: pointsText(timePenalty), seconds: timeStep / 100 }),
  };
  return (
    <section className="panel padded jump-leg" aria-label={name}>
      <h2>
        {name}{' '}
        <span className="dim">
          {table !== 'C' && t(leg.againstClock ? 'paper.onClock' : 'paper.offClock')}
        </span>
      </h2>
      <div className="jump-fences">
        {leg.fences.map((fence, at) => (
          <span key={at}>{fence}</span>
        ))}
      </div>
      <dl>
        {Object.entries(facts).map(
          ([id, text]) =>
            text && (
              <div key={id}>
                <dt>{t(`class.${id}`)}</dt>
                <dd>{text}</dd>
              </div>
            ),
        )}
      </dl>
      {isRuled && (
        <Button
          size="compact-xs"
          variant="light"
          onClick={() => void fire('allow', { round: leg.round })}
        >
          {t('class.unrule')}
        </Button>
      )}
    </section>
  );
}

export default function Class({ view }: ScreenProps<ClassView>): ReactNode {
  const { t } = useWords();
  const { sport, stage, stages, link } = useEvent();
  const ask = useAsk();
  const navigate = useNavigate();
  const { run } = useCommands();
  const { fire } = useJumping();
  const [query, change] = useAddress();
  const tab = SECTIONS[Number(query.tab)] ? Number(query.tab) : 0;
  const { competitionId, competition } = stage;
  const hasJumpOff = view.legs.some(({ leg }) => leg.role === 'jumpOff');
  const fields = sport.settings
    .filter(
      ({ section, name }) =>
        section === SECTIONS[tab] && (hasJumpOff || !/^jumpOff[A-Z]/.test(name)),
    )
    .map((field) => (field.section === 'penalties' ? { ...field, advanced: false } : field));
  const ofProfile = new Map(Object.entries(view.profile));
  const askName = (
    action: string,
    initial: string,
    submit: (values: object) => Promise<unknown>,
  ): void =>
    void askForm(ask, {
      title: action,
      action,
      fields: [{ name: 'name', key: 'competitionName', type: 'text' }],
      initial: { name: initial },
      submit,
    });
  const add = async (values: object): Promise<void> => {
    const added = (await run('competition.add', values))?.changes.find(
      ({ table }) => table === 'stages',
    );
    if (added) await navigate(link('screens/class', added.id));
  };
  const rename = (values: object): Promise<unknown> =>
    run('competition.rename', { competitionId, ...values });
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{competition || t('screen.class')}</h1>
        <Tabs
          label={t('screen.class')}
          tabs={SECTIONS.map((section, id) => ({ id, label: t(`section.${section}`) }))}
          current={tab}
          onChange={(id) => change({ tab: id })}
        />
        <span className="spacer" />
        <Button variant="default" onClick={() => askName(t('action.rename'), competition, rename)}>
          {t('action.rename')}
        </Button>
        <Button
          variant="default"
          onClick={() => askName(t('class.add'), `${stages.length + 1}`, add)}
        >
          {t('class.add')}
        </Button>
      </div>
      <Problems problems={stage.problems} />
      {view.scale && (
        <Button variant="light" flex="none" onClick={() => void fire('learnScale')}>
          {t('class.learn', { code: view.scale.code })}
        </Button>
      )}
      <div className="columns">
        <div className="panel fills padded">
          <SettingRows
            key={tab}
            fields={fields}
            values={stage.settings}
            store={({ name }, value) =>
              run('settings.update', { competitionId, values: { [name]: value ?? null } })
            }
            note={({ name }) =>
              name !== 'absentees' &&
              ofProfile.has(name) && (
                <strong>{t('class.holds', { value: String(ofProfile.get(name)) })}</strong>
              )
            }
          />
        </div>
        <aside className="aside">
          {view.legs.map((own) => (
            <Summary key={own.leg.round} {...own} />
          ))}
        </aside>
      </div>
    </div>
  );
}
