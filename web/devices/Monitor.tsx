// The raw bytes of a link, as they come and go.

import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { bytesOf } from '../../src/kernel/devices/capture';
import type { Chunk } from '../../src/kernel/devices/capture';
import type { LinkView } from '../../src/server/devices/devices.controller';
import { download } from '../api/client';
import { usePolled } from '../api/queries';
import { Dialog } from '../kit/dialogs';
import { complain } from '../kit/feedback';
import { useWords } from '../kit/words';

const asText = (hex: string): string =>
  Array.from(bytesOf(hex), (byte) =>
    byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·',
  ).join('');

export function Monitor({ link, close }: { link: LinkView; close: () => void }): ReactNode {
  const { t } = useWords();
  const live =
    usePolled<{ chunks: Chunk[] }>(`/devices/${link.id}/traffic`, 500).data?.chunks ?? [];
  const [held, hold] = useState<Chunk[] | null>(null);
  const clock = (at: number): string =>
    `${new Date(at).toTimeString().slice(0, 8)}.${String(at % 1000).padStart(3, '0')}`;
  return (
    <Dialog title={`${t('link.monitor')}: ${link.setup.name}`} close={close} size={1080}>
      <div className="monitor" tabIndex={0}>
        {live.length === 0 && <p className="dim">{t('link.silent')}</p>}
        {(held ?? live).toReversed().map(({ at, way, peer, hex }, line) => (
          <div key={line} className={way === 'out' ? 'dim' : undefined}>
            <span>{clock(at)}</span>
            <span>
              {t(`link.way.${way}`)} {peer}
            </span>
            <span>{hex}</span>
            <span>{asText(hex)}</span>
          </div>
        ))}
      </div>
      <Group gap="xs" justify="end">
        <Button variant="default" onClick={() => hold(held ? null : live)}>
          {t(held ? 'link.follow' : 'link.hold')}
        </Button>
        <Button
          variant="default"
          onClick={() => void download(`/devices/${link.id}/capture`).catch(complain)}
        >
          {t('link.capture')}
        </Button>
      </Group>
    </Dialog>
  );
}
