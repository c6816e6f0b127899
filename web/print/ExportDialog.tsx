// Asks for a file format's options, and shows what its check says before the file is written.

import { Button } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Values } from '../../src/kernel/model';
import type { ProblemView } from '../../src/kernel/views/context';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { OpenedFile } from '../../src/server/files/imports.controller';
import { api, download, fetchFile, newId, withQuery } from '../api/client';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { Dialog } from '../kit/dialogs';
import { complain, Problems, remarksOf } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { useWords } from '../kit/words';

interface ExportDialogProps {
  readonly format: SportDeclaration['files'][number];
  readonly close: () => void;
}

export function ExportDialog({ format, close }: ExportDialogProps): ReactNode {
  const { t } = useWords();
  const { path, stage, details } = useEvent();
  const navigate = useNavigate();
  const [options, setOptions] = useState<Values>({});
  const route = `${path}/files/${format.id}`;
  const query = { stageId: stage.id, options };
  const { data, error } = useApi<{ problems: ProblemView[] }>(`${route}/problems`, query, true);
  const problems = error ? remarksOf(error, t) : (data?.problems ?? []);
  const blocked = !data || problems.some(({ severity }) => severity === 'error');
  const openAsEvent = async (): Promise<void> => {
    const file = await fetchFile(withQuery(route, query));
    const opening = { id: newId(), name: details.name };
    const { id } = await api<OpenedFile>('POST', withQuery('/imports', opening), file);
    close();
    await navigate(`/events/${id}`);
  };
  return (
    <Dialog
      title={t(`file.${format.id}`)}
      size={620}
      close={close}
      action={t('action.export')}
      disabled={blocked}
      onAction={() => void download(withQuery(route, query)).then(close, complain)}
      aside={
        format.reads &&
        format.options.length > 0 && (
          <Button
            variant="default"
            disabled={blocked}
            onClick={() => void openAsEvent().catch(complain)}
          >
            {t('print.openAsEvent')}
          </Button>
        )
      }
    >
      <FieldStack
        fields={format.options}
        values={options}
        onChange={(name, value) => setOptions({ ...options, [name]: value })}
      />
      <div style={{ maxHeight: '45vh', overflow: 'auto' }}>
        <Problems problems={problems} />
      </div>
    </Dialog>
  );
}
