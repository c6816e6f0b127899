// The course editor: sign numbers as the judge lists them, beside the catalogue.

import { matchesSearch } from 'agon/sdk/basics';
import { ButtonMenu, complain, Empty, IconTable, inform, Link } from 'agon/sdk/ui';
import { Menu, PrintLink, Problems, SearchBox, TextInput } from 'agon/sdk/ui';
import { useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { CourseView } from '../views/planning';
import { Arrows } from './parts/Arrows';
import { Box } from './parts/Box';
import { useClassCommands } from './parts/commands';
import { pickPictures, readPicture } from './parts/sign-pictures';
import './dogsport.css';

const PICTURES_AT_ONCE = 10;

function Catalogue({ view: { signs, catalogue } }: ScreenProps<CourseView>): ReactNode {
  const { t } = useWords();
  const { fire } = useClassCommands();
  const [search, setSearch] = useState('');
  const found = signs.filter(({ number, title, allowed }) =>
    search ? matchesSearch(`${number} ${title}`, search) : allowed,
  );
  return (
    <aside className="panel dog-catalogue">
      <h2>{t(`field.catalogue.options.${catalogue}`)}</h2>
      <SearchBox w="100%" value={search} onChange={setSearch} />
      <div>
        {found.map(({ number, title, allowed }) => (
          <button
            key={number}
            type="button"
            className={allowed ? 'choice-row small' : 'choice-row small dim'}
            onClick={() => void fire('signs', { signs: number })}
          >
            <strong>{number}</strong> {title}
          </button>
        ))}
        <p className="dim small">{t('course.catalogueHelp')}</p>
      </div>
    </aside>
  );
}

function Stations({ view: { stations } }: ScreenProps<CourseView>): ReactNode {
  const { t } = useWords();
  const { run, fire } = useClassCommands();
  if (stations.length === 0)
    return <Empty icon={IconTable} title={t('course.empty')} text={t('course.emptyHelp')} />;
  return (
    <table className="table follows dog-table">
      <tbody>
        {stations.map(({ sign, text, title, picture }, at) => (
          <tr key={at}>
            <td className="right dim">{at + 1}</td>
            <td className="tight">
              <Box
                label={`${t('head.sign')} ${at + 1}`}
                value={sign}
                store={(signs) => run('signs', { position: at + 1, signs })}
              />
            </td>
            <td className="tight">
              {picture && <img className="dog-sign" src={picture} alt="" />}
            </td>
            <td>{text ? <em>{title}</em> : title}</td>
            <td className="tight">
              <Arrows
                position={at + 1}
                count={stations.length}
                onMove={(to) => void fire('moveSign', { position: at + 1, to })}
              />
              <button
                type="button"
                className="plain dog-arrow"
                tabIndex={-1}
                aria-label={t('action.remove')}
                onClick={() => void fire('signs', { position: at + 1 })}
              >
                ×
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function Course({ view }: ScreenProps<CourseView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { run, fire } = useClassCommands();
  const [typed, setTyped] = useState('');

  /** The box empties at once, so that typing goes on; what is refused comes back if it still is. */
  const add = (): void => {
    setTyped('');
    run('signs', { signs: typed }).catch((thrown: unknown) => {
      complain(thrown);
      setTyped((now) => now || typed);
    });
  };
  const addPictures = async (): Promise<void> => {
    const files = await pickPictures();
    const read = await Promise.all(files.map(readPicture));
    const pictures = read.filter((picture) => picture !== null);
    const names = files.filter((_, at) => !read[at]).map(({ name }) => name);
    for (let at = 0; at < pictures.length; at += PICTURES_AT_ONCE)
      await run('pictures', { pictures: pictures.slice(at, at + PICTURES_AT_ONCE) });
    if (pictures.length > 0) inform(t('course.picturesTaken', { count: pictures.length }));
    if (names.length > 0) complain(t('course.badPictures', { names }));
  };

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.course')}</h1>
        <TextInput
          w={340}
          name="signs"
          autoFocus
          autoComplete="off"
          aria-label={t('course.type')}
          placeholder={t('course.type')}
          data-untouched={!typed}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && typed.trim() && add()}
        />
        <span className="dim spacer">
          {t('course.count', { found: view.stations.length, range: view.range })}
        </span>
        <ButtonMenu label={t('action.more')}>
          <Menu.Item onClick={() => void addPictures().catch(complain)}>
            {t('command.pictures.label')}
          </Menu.Item>
          <Menu.Item component={Link} to={link('setup?part=list-signs')}>
            {t('record.signs.title')}
          </Menu.Item>
          <Menu.Item onClick={() => void fire('clearCourse')}>
            {t('command.clearCourse.label')}
          </Menu.Item>
        </ButtonMenu>
        <PrintLink document="rally-sheets" />
      </div>
      <Problems problems={view.problems} />
      <div className="columns">
        <div className="panel fills">
          <Stations view={view} />
        </div>
        <Catalogue view={view} />
      </div>
    </div>
  );
}
