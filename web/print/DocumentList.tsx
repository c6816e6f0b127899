import { Checkbox } from '@mantine/core';
import { IconAlertTriangle, IconHistory, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, newId, withQuery } from '../api/client';
import { refetch } from '../api/queries';
import { useEvent } from '../event/context';
import { useAddress } from '../kit/address';
import { useAsk } from '../kit/dialogs';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { useDesigns } from './documents';
import type { Printable } from './documents';

export const PRINTED = 'printed';

interface DocumentListProps {
  readonly offered: readonly Printable[];
  readonly current: string;
  readonly outdated: number;
  readonly together: readonly string[];
  readonly onTogether: (ids: string[]) => void;
}

export function DocumentList({
  offered,
  current,
  outdated,
  together,
  onTogether,
}: DocumentListProps): ReactNode {
  const { t } = useWords();
  const { sport, path, link } = useEvent();
  const [{ round }] = useAddress();
  const [ask, navigate, designs = []] = [useAsk(), useNavigate(), useDesigns()];
  const classOf = (id: string): string =>
    id === current ? 'choice-row active strong' : 'choice-row';
  const row = ({ id, title }: Printable): ReactNode => (
    <div key={id} className={classOf(id)} style={{ paddingBlock: 0 }}>
      <Checkbox
        size="xs"
        aria-label={`${t('print.tick')}: ${title}`}
        title={t('print.tickHelp')}
        checked={together.includes(id)}
        onChange={({ target }) =>
          onTogether(target.checked ? [...together, id] : together.filter((other) => other !== id))
        }
      />
      <Link
        className="plain spacer"
        style={{ paddingBlock: 5 }}
        to={link(withQuery(`print/${id}`, { round }))}
      >
        {title}
      </Link>
    </div>
  );
  const addDesign = (id = `design-${newId().slice(0, 8)}`): void =>
    void askForm(ask, {
      title: t('design.new'),
      action: t('action.create'),
      fields: [
        { name: 'name', key: 'designName', type: 'text' },
        { name: 'from', key: 'designFrom', type: 'text', optional: true },
      ],
      choices: {
        from: offered
          .filter(({ designed }) => designed)
          .map((one) => ({ value: one.id, label: one.title })),
      },
      async submit({ name, from }) {
        await api('PUT', `/sports/${sport.id}/designs/${id}`, {
          ...designs.find((one) => one.id === from)?.design,
          name,
        });
        await refetch(`${path}/designs`);
        await navigate(link(`design/${id}`));
      },
    });
  return (
    <nav className="aside" style={{ width: 200, gap: 1 }} aria-label={t('step.print')}>
      <Link
        className={classOf(PRINTED)}
        to={link(`print/${PRINTED}`)}
        style={{ color: outdated ? 'var(--warn)' : undefined }}
      >
        {outdated ? <IconAlertTriangle size={16} /> : <IconHistory size={16} />}
        {outdated ? t('printed.count', { count: outdated }) : t('printed.title')}
      </Link>
      {offered.filter(({ designed }) => !designed).map(row)}
      <div className="dim small" style={{ padding: '8px 10px 2px' }}>
        {t('design.title')}
      </div>
      {offered.filter(({ designed }) => designed).map(row)}
      <button type="button" className="choice-row dim" onClick={() => addDesign()}>
        <IconPlus size={16} />
        {t('design.new')}
      </button>
      <div className="dim small" style={{ padding: 10 }}>
        {t('print.tickHelp')}
      </div>
    </nav>
  );
}
