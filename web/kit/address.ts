import { useSearchParams } from 'react-router';

type Patch = Readonly<Record<string, string | number | null | undefined>>;

/** A screen's choices, kept in its address so that they survive a reload. */
export function useAddress(): [Partial<Record<string, string>>, (patch: Patch) => void] {
  const [params, setParams] = useSearchParams();
  const change = (patch: Patch): void => {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(patch)) {
      if (value === null || value === undefined || value === '') next.delete(name);
      else next.set(name, String(value));
    }
    setParams(next, { replace: true });
  };
  return [Object.fromEntries(params), change];
}
