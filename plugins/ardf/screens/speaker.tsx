// The speaker's view: who has just come in or passed a radio-linked fox, and who leads.

import { DocumentTableView, Empty, IconUsers, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { SpeakerView } from '../views/speaker';
import './ardf.css';

export default function Speaker({ view }: ScreenProps<SpeakerView>): ReactNode {
  const { t } = useWords();
  const passings = view.passings.filter(({ rows }) => rows.length > 0);
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.speaker')}</h1>
      </div>
      <div className="columns">
        <div className="panel ardf-main">
          {passings.length === 0 && (
            <Empty icon={IconUsers} title={t('speaker.none')} text={t('speaker.noneHelp')} />
          )}
          {passings.map((table) => (
            <DocumentTableView key={table.title} table={table} />
          ))}
        </div>
        <div className="ardf-side">
          <section className="panel ardf-list">
            <DocumentTableView table={view.leaders} />
          </section>
        </div>
      </div>
    </div>
  );
}
