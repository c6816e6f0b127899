// The heat list: building it, its programme, and the lane grid.

import {
  Button,
  ButtonMenu,
  Empty,
  hallTime,
  IconUsers,
  Link,
  Menu,
  PrintLink,
  Problems,
  SearchBox,
  Tabs,
} from 'agon/sdk/ui';
import { useAddress, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { HeatsView } from '../views/heats';
import { useMeet } from './parts/commands';
import { HEATS_A_PAGE, LaneGrid } from './parts/LaneGrid';
import { LaterRounds, Programme } from './parts/Programme';
import './rescue-swim.css';

const PROGRAMME = -1;

export default function Heats({ view }: ScreenProps<HeatsView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const desk = useCommands();
  const { run, fire, form } = useMeet();
  const [address, setAddress] = useAddress();
  const [search, setSearch] = useState(address.find ?? '');
  const { heats, isDrawn, locked } = view;
  const pages = Array.from(
    { length: Math.max(1, Math.ceil(heats.length / HEATS_A_PAGE)) },
    (_, id) => {
      const own = heats.slice(id * HEATS_A_PAGE, (id + 1) * HEATS_A_PAGE);
      return {
        id,
        label: own.length > 0 ? `${own[0].name} – ${own.at(-1)!.name}` : t('step.draw'),
      };
    },
  );
  const page = isDrawn ? Math.min(Number(address.page) || 0, pages.length - 1) : PROGRAMME;
  const item = (id: string, input?: object, key = `command.${id}.label`): ReactNode => (
    <Menu.Item
      disabled={locked}
      onClick={() => void fire(id, input).then((done) => done && setAddress({ page: null }))}
    >
      {t(key)}
    </Menu.Item>
  );
  const noteStart = (): unknown =>
    form('noteStart', {
      fields: view.startForm,
      initial: { heat: view.current, time: new Date(hallTime()).toTimeString().slice(0, 5) },
      submit: (values) => run('noteStart', values),
    });
  if (!isDrawn && view.programme.length === 0) {
    return (
      <Empty icon={IconUsers} title={t('heats.none')} text={t('heats.needEntries')}>
        <Problems problems={view.problems} />
        <Button component={Link} to={link('entries')}>
          {t('day.addEntries')}
        </Button>
      </Empty>
    );
  }
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.draw')}</h1>
        {isDrawn && (
          <Tabs
            label={t('step.draw')}
            tabs={[...pages, { id: PROGRAMME, label: t('heats.programme') }]}
            current={page}
            onChange={(id) => setAddress({ page: id })}
          />
        )}
        <span className="spacer" />
        {isDrawn ? (
          <>
            <SearchBox w={140} value={search} onChange={setSearch} />
            <Button variant="default" onClick={() => void fire('lock', { locked: !locked })}>
              {t(locked ? 'heats.unlock' : 'heats.lock')}
            </Button>
            <ButtonMenu label={t('action.more')}>
              <Menu.Item onClick={noteStart}>{t('command.noteStart.label')}</Menu.Item>
              {item('rebuild')}
              {view.seed && item('rebuild', { seed: view.seed }, 'heats.sameLots')}
              {item('insertHeat', { heat: 0 }, 'heats.append')}
              {item('renumber')}
              {item('emptyList')}
              <Menu.Item component={Link} to={link('screens/projector')} target="_blank">
                {t('screen.projector')}
              </Menu.Item>
            </ButtonMenu>
            <PrintLink document="draw" />
          </>
        ) : (
          <>
            <Button variant="default" onClick={() => void fire('emptyList')}>
              {t('command.emptyList.label')}
            </Button>
            <Button
              autoFocus
              data-next-step
              onClick={() => void desk.fire('draw', { stageId: stage.id })}
            >
              {t('heats.build')}
            </Button>
          </>
        )}
      </div>
      <Problems problems={view.problems} />
      {page === PROGRAMME ? (
        <Programme view={view} />
      ) : (
        <LaneGrid view={view} page={page} search={search}>
          <LaterRounds rounds={view.rounds} />
        </LaneGrid>
      )}
    </div>
  );
}
