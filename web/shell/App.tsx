import { useListing } from '../home/sports';
import './shell.css';
import { IconMapOff } from '@tabler/icons-react';
import { lazy, useEffect } from 'react';
import type { ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router';
import type { SessionView } from '../../src/server/access/access.controller';
import { useLiveConnection } from '../api/live';
import { refetch, useApi } from '../api/queries';
import { BackupsScreen } from '../backups/BackupsScreen';
import { EventFrame } from '../event/EventFrame';
import { EventList } from '../home/EventList';
import { DialogHost } from '../kit/dialogs';
import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { RegisterScreen } from '../register/RegisterScreen';
import { SeriesScreen } from '../series/SeriesScreen';
import { AccountScreen } from './AccountScreen';
import { Door } from './Door';
import { HomeFrame } from './HomeFrame';

const TemplatesScreen = lazy(() => import('../templates/TemplatesScreen'));

const MembersScreen = lazy(() => import('../access/MembersScreen'));
const OrganisationsScreen = lazy(() => import('../access/OrganisationsScreen'));

function Screens(): ReactNode {
  const { t } = useWords();
  useLiveConnection();
  return (
    <Routes>
      <Route path="events/:eventId/:stageId?/*" element={<EventFrame />} />
      <Route element={<HomeFrame />}>
        <Route index element={<EventList />} />
        <Route path="register/:listId?" element={<RegisterScreen />} />
        <Route path="series/:seriesId?" element={<SeriesScreen />} />
        <Route path="templates" element={<TemplatesScreen />} />
        <Route path="backups" element={<BackupsScreen />} />
        <Route path="members" element={<MembersScreen />} />
        <Route path="organisations" element={<OrganisationsScreen />} />
        <Route path="account" element={<AccountScreen />} />
        <Route path="setup" element={<Navigate to="/" replace />} />
        <Route path="link" element={<Navigate to="/" replace />} />
        <Route path="*" element={<Empty icon={IconMapOff} title={t('http.notFound')} />} />
      </Route>
    </Routes>
  );
}

export function App(): ReactNode {
  const { data: session, error } = useApi<SessionView>('/session');
  const listing = useListing();
  const user = useLocation().pathname === '/join' ? null : session?.user;
  useEffect(() => void (user && refetch()), [user]);
  if (!session || !listing.data) return <Pending error={error ?? listing.error} />;
  return <DialogHost>{user ? <Screens /> : <Door needsSetup={session.needsSetup} />}</DialogHost>;
}
