// The arena's scoreboard as a slide of the hall's displays.

import { useHallTime } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ArenaView } from '../views/arena';
import { Board } from './parts/Board';
import './board.css';

export default function Display({ view }: ScreenProps<ArenaView>): ReactNode {
  return <Board view={view} now={useHallTime(100)} />;
}
