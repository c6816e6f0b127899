import { api } from '../api/client';
import { useEvent } from './context';

/** Gives a file in base64, for a command that reads a table. A workbook's longest sheet comes as CSV. */
export function useTextFile(): (file: Blob) => Promise<string> {
  const { path } = useEvent();
  return async (file) => (await api<{ base64: string }>('POST', `${path}/text-file`, file)).base64;
}
