import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Suspense } from 'react';
import { NavLink, Outlet } from 'react-router';
import { reaches } from '../../src/kernel/roles';
import type { Role } from '../../src/kernel/roles';
import { useSession } from '../access/session';
import { Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { TopBar } from './TopBar';

const PLACES: readonly (readonly [place: string, to: string, needs: Role])[] = [
  ['events', '/', 'guest'],
  ['register', '/register', 'desk'],
  ['series', '/series', 'viewer'],
  ['templates', '/templates', 'administrator'],
  ['backups', '/backups', 'server'],
];

/** Around every screen that is not part of one event. */
export function HomeFrame(): ReactNode {
  const { t } = useWords();
  const { role, organisation } = useSession();
  useDocumentTitle('Agon');
  return (
    <div className="frame">
      <TopBar>
        {PLACES.filter(([, , needs]) => reaches(role, needs)).map(([place, to]) => (
          <NavLink key={place} to={to} className="choice-row">
            {t(`place.${place}`)}
          </NavLink>
        ))}
        <span className="spacer" />
        {organisation?.name && (
          <span className="dim strong organisation-name">{organisation.name}</span>
        )}
      </TopBar>
      <main className="frame-body">
        <Suspense fallback={<Pending />}>
          <Outlet />
        </Suspense>
      </main>
    </div>
  );
}
