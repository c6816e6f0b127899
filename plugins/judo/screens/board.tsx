// The scoreboard: of a mat, with no tournament, or in a second window that faces the hall.

import type { ReactNode } from 'react';
import { Button, Empty, Group, IconTable, Link, useAddress, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { BoardView } from '../views/board';
import { Pause } from './parts/BoardOptions';
import { useSecondWindow } from './parts/Console';
import { Face } from './parts/Face';
import { FreeBoard } from './parts/FreeBoard';
import { MatBoard } from './parts/MatBoard';

function SecondWindow({ mat }: { mat: number }): ReactNode {
  const [showing] = useSecondWindow(mat);
  return (
    <div
      className="judo-console"
      onDoubleClick={() => void document.documentElement.requestFullscreen()}
    >
      {showing ? <Face {...showing} isMirror /> : <Pause />}
    </div>
  );
}

export default function BoardScreen({ view }: ScreenProps<BoardView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const [address, setAddress] = useAddress();
  if (address.second) return <SecondWindow mat={view.mat} />;
  if (address.mat === 'free') return <FreeBoard view={view} />;
  if (view.mat > 0) return <MatBoard key={view.mat} view={view} />;
  return (
    <Empty icon={IconTable} title={t('board.whichMat')} text={t('board.help')}>
      <Group gap="xs" justify="center">
        {Array.from({ length: view.mats }, (_, at) => (
          <Button key={at} size="lg" onClick={() => setAddress({ mat: at + 1 })}>
            {t('station.name', { name: String(at + 1) })}
          </Button>
        ))}
      </Group>
      <Group gap="xs">
        <Button variant="default" onClick={() => setAddress({ mat: 'free' })}>
          {t('board.free')}
        </Button>
        <Button variant="default" component={Link} to={link('stations')}>
          {t('board.leave')}
        </Button>
      </Group>
    </Empty>
  );
}
