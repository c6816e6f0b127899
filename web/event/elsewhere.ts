import type { RecordElsewhere } from '../../src/kernel/model';
import { useApi } from '../api/queries';
import { useEvent } from './context';

/** What one of the sport's lists holds in its other events on this server, latest event first. */
export function useRecordsElsewhere<Fields = RecordElsewhere['fields']>(
  list: string,
): readonly RecordElsewhere<Fields>[] {
  const path = `${useEvent().path}/records/${list}/elsewhere`;
  return useApi<{ rows: RecordElsewhere<Fields>[] }>(path).data?.rows ?? [];
}
