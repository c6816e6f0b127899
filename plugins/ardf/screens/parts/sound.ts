import { useEffect, useState } from 'react';

let audio: AudioContext | undefined;

/** After a restart a browser stays silent until the first click or key, unless it is told otherwise. */
export function useSoundHeld(): boolean {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const context = (audio ??= new AudioContext());
    const timer = setInterval(() => {
      if (navigator.userActivation.hasBeenActive) void context.resume();
      setHeld(context.state !== 'running' && !navigator.userActivation.hasBeenActive);
    }, 500);
    return () => clearInterval(timer);
  }, []);
  return isHeld;
}

export function beep(hertz: number, milliseconds: number): void {
  audio ??= new AudioContext();
  void audio.resume();
  const [tone, volume] = [
    new OscillatorNode(audio, { frequency: hertz }),
    new GainNode(audio, { gain: 0.3 }),
  ];
  tone.connect(volume).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + milliseconds / 1000);
}
