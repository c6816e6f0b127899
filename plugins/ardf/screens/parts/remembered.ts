import { useKept } from 'agon/sdk/ui';

/** A choice that this browser keeps across restarts. */
export function useRemembered<Value>(
  name: string,
  initial: Value,
): [Value, (value: Value) => void] {
  const [value, keep] = useKept<Value>(`agon.ardf.${name}`);
  return [value ?? initial, keep];
}

export function useSwitch(name: string, initial: boolean): [boolean, () => void] {
  const [value, remember] = useRemembered(name, initial);
  return [value, () => remember(!value)];
}
