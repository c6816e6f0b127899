import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Suspense } from 'react';
import { NavLink, Outlet } from 'react-router';
import { Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { TopBar } from './TopBar';

const PLACES = {
  events: '/',
  register: '/register',
  series: '/series',
  templates: '/templates',
  backups: '/backups',
};

/** Around every screen that is not part of one event. */
export function HomeFrame(): ReactNode {
  const { t } = useWords();
  useDocumentTitle('Agon');
  return (
    <div className="frame">
      <TopBar>
        {Object.entries(PLACES).map(([place, to]) => (
          <NavLink key={place} to={to} className="choice-row">
            {t(`place.${place}`)}
          </NavLink>
        ))}
        <span className="spacer" />
      </TopBar>
      <main className="frame-body">
        <Suspense fallback={<Pending />}>
          <Outlet />
        </Suspense>
      </main>
    </div>
  );
}
