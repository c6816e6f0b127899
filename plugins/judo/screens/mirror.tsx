// A mat's scoreboard on one of the hall's displays.

import type { ReactNode } from 'react';
import type { ScreenProps } from 'agon/sdk/ui';
import type { Showing } from '../views/board';
import { Face } from './parts/Face';

export default function MirrorScreen({ view }: ScreenProps<Showing>): ReactNode {
  return <Face {...view} isMirror />;
}
