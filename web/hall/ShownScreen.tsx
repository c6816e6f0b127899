// The frame in which a display shows one of a sport's screens. It needs no sign-in, and fetches
// nothing of the event.

import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { hearTime } from '../api/time';
import { useScreenCode } from '../event/PluginScreen';
import { SportWords, WordsProvider } from '../kit/words';
import type { FrameMessage } from './pages/screen-frame';

function Shown({ sport, id, view, theme }: FrameMessage): ReactNode {
  const { Screen, styles } = useScreenCode(sport, id);
  return (
    <SportWords sport={sport}>
      {styles}
      <div className="bare-screen" data-display={theme}>
        {Screen && <Screen view={view} />}
      </div>
    </SportWords>
  );
}

/** What the display has last told this frame. */
function useShowing(): FrameMessage | undefined {
  const [showing, setShowing] = useState<FrameMessage>();
  useEffect(() => {
    const listen = ({ origin, source, data }: MessageEvent<FrameMessage>): void => {
      if (origin !== location.origin || source !== parent || !data.view) return;
      hearTime(data.now);
      setShowing(data);
    };
    addEventListener('message', listen);
    parent.postMessage('ready', location.origin);
    return () => removeEventListener('message', listen);
  }, []);
  return showing;
}

export function ShownScreen(): ReactNode {
  const showing = useShowing();
  return (
    showing && (
      <WordsProvider language={showing.language}>
        <Shown key={showing.id} {...showing} />
      </WordsProvider>
    )
  );
}
