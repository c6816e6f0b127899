// The gong is scheduled on the sound card's clock, which a background tab does not slow.

import { useEffect } from 'react';
import { hallTime } from 'agon/sdk/ui';

/** One that is further past was heard before a reload. */
const LATE_MS = 500;
const SECONDS = 2.5;
const PARTIALS = [330, 495, 660, 891, 1188];

let context: AudioContext | undefined;

/** A browser sounds nothing before a key or a click. */
export function wakeSound(): AudioContext {
  context ??= new AudioContext();
  void context.resume();
  return context;
}

function struck(audio: AudioContext): AudioBuffer {
  const buffer = audio.createBuffer(1, SECONDS * audio.sampleRate, audio.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let at = 0; at < samples.length; at++) {
    const time = at / audio.sampleRate;
    const wave = PARTIALS.reduce((sum, hertz) => sum + Math.sin(2 * Math.PI * hertz * time), 0);
    samples[at] = Math.tanh(0.7 * wave) * Math.min(1, 200 * time) * (1 - time / SECONDS) ** 1.5;
  }
  return buffer;
}

const sounds = new Map<string, Promise<AudioBuffer>>();

/** `own` is a data address; empty, or unreadable, it gives the built-in gong. */
function soundOf(audio: AudioContext, own: string): Promise<AudioBuffer> {
  if (!sounds.has(own)) {
    const bytes = Uint8Array.from(atob(own.split(',')[1] ?? ''), (each) => each.charCodeAt(0));
    const decoded = own ? audio.decodeAudioData(bytes.buffer) : Promise.reject(new Error());
    sounds.set(
      own,
      decoded.catch(() => struck(audio)),
    );
  }
  return sounds.get(own)!;
}

/** Returns how to call it off, which does nothing once it sounds. */
export function soundGong(moment: number, own: string): () => void {
  const audio = wakeSound();
  const source = audio.createBufferSource();
  let isOff = false;
  void Promise.all([soundOf(audio, own), audio.resume()]).then(([buffer]) => {
    const wait = moment - hallTime();
    if (isOff || wait < -LATE_MS) return;
    source.buffer = buffer;
    source.connect(audio.destination);
    source.start(audio.currentTime + Math.max(0, wait) / 1000);
  });
  return () => {
    isOff = hallTime() < moment;
    if (isOff && source.buffer) source.stop();
  };
}

export function useGong(moment: number | null, own: string): void {
  useEffect(() => {
    if (moment !== null && moment > hallTime() - LATE_MS) return soundGong(moment, own);
  }, [moment, own]);
}
