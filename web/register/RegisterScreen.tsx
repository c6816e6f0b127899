import { IconAddressBook } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Navigate, useLocation, useNavigate, useParams } from 'react-router';
import { LIST_KINDS } from '../../src/toolkit/register/fields';
import { api, newId } from '../api/client';
import { refetch } from '../api/queries';
import { useSports } from '../home/sports';
import { DialogHost, useAsk } from '../kit/dialogs';
import { Empty } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { Shelf } from '../kit/Shelf';
import { SportWords, useWords } from '../kit/words';
import { listAge, useLists } from './lists';
import { ListTable } from './ListTable';

export function RegisterScreen(): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const ask = useAsk();
  const navigate = useNavigate();
  const sports = useSports();
  const lists = useLists();
  const { listId } = useParams();
  const list = lists.find(({ id }) => id === listId);
  // A link from an event can say what a new list is for: `?sport=…&kind=ratings`.
  const { search } = useLocation();
  const wanted = new URLSearchParams(search);
  if (!list && lists.length > 0)
    return <Navigate to={`/register/${lists[0].id}${search}`} replace />;
  const kind = wanted.get('kind') ?? 'people';
  const create = (id = newId()): void =>
    void askForm(ask, {
      title: t('register.new'),
      action: t('action.create'),
      fields: [
        { name: 'name', key: 'listName', type: 'text' },
        { name: 'sport', type: 'text', default: wanted.get('sport') ?? sports[0]?.id },
        { name: 'kind', key: 'listKind', type: 'choice', options: LIST_KINDS, default: kind },
      ],
      choices: { sport: sports },
      async submit(values) {
        const created = await api<{ id: string }>('POST', '/register', { ...values, id });
        await refetch('/register');
        await navigate(`/register/${created.id}`);
      },
    });
  const items = lists.map(({ id, name, sport, size, asOf }) => ({
    to: `/register/${id}`,
    name,
    note: [
      sports.find((known) => known.id === sport)?.label ?? sport,
      size,
      listAge(asOf, speech),
    ].join(' · '),
  }));
  return (
    <Shelf title={t('place.register')} items={items} add={t('register.new')} onAdd={() => create()}>
      {list ? (
        <SportWords sport={list.sport}>
          <DialogHost>
            <ListTable key={list.id} list={list} />
          </DialogHost>
        </SportWords>
      ) : (
        <Empty icon={IconAddressBook} title={t('register.empty')} text={t('register.emptyHelp')} />
      )}
    </Shelf>
  );
}
