// The arena's scoreboard in a window of the desk. It follows the console's keys even with no network.

import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ArenaView } from '../views/arena';
import { Board } from './parts/Board';
import { useLog } from './parts/log';
import './board.css';

export default function Scoreboard({ view }: ScreenProps<ArenaView>): ReactNode {
  const { signals, now } = useLog(view.setup.arena);
  return <Board view={{ ...view, signals }} now={now} />;
}
