let audio: AudioContext | undefined;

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
