import { Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { download } from '../api/client';
import { useEvent } from '../event/context';
import { ButtonMenu, FormatItems } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { useWords } from '../kit/words';
import { ExportDialog } from './ExportDialog';

/** The document in other formats, and the event in its sport's. */
export function Exports({
  save,
  tabular,
}: {
  save: (format: string) => Promise<void>;
  tabular: boolean;
}): ReactNode {
  const { t } = useWords();
  const { sport, stage, path } = useEvent();
  const ask = useAsk();
  const fetch = (route: string): void => void download(path + route).catch(complain);
  const write = (format: SportDeclaration['files'][number]): void =>
    format.checks || format.options.length > 0
      ? void ask((close) => <ExportDialog format={format} close={() => close()} />)
      : fetch(`/files/${format.id}?stageId=${stage.id}`);
  const item = (label: string, onClick: () => void): ReactNode => (
    <Menu.Item key={label} leftSection={<IconDownload size={15} />} onClick={onClick}>
      {label}
    </Menu.Item>
  );
  return (
    <ButtonMenu label={t('action.export')}>
      <Menu.Label>{t('print.thisDocument')}</Menu.Label>
      <FormatItems save={save} formats={tabular ? ['html', 'xlsx', 'csv'] : ['html']} />
      <Menu.Label>{t('setup.wholeEvent')}</Menu.Label>
      {item(t('output.archive'), () => fetch('/archive'))}
      {sport.files
        .filter(({ writes }) => writes)
        .map((format) => item(t(`file.${format.id}`), () => write(format)))}
    </ButtonMenu>
  );
}
