import { useLocation, useSearchParams } from 'react-router';

type Patch = Readonly<Record<string, string | number | null | undefined>>;

/** A screen's choices, kept in its address so that they survive a reload. */
export function useAddress(): [Partial<Record<string, string>>, (patch: Patch) => void] {
  const [params, setParams] = useSearchParams();
  const { pathname } = useLocation();
  const change = (patch: Patch): void => {
    // A command may end after the operator has gone on to another screen, and must not fetch them back.
    if (location.pathname !== pathname) return;
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(patch)) {
      if (value === null || value === undefined || value === '') next.delete(name);
      else next.set(name, String(value));
    }
    setParams(next, { replace: true });
  };
  return [Object.fromEntries(params), change];
}
