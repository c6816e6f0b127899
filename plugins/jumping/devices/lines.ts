// The devices speak lines of Latin-1 text.

/** No device sends one this long, so more is noise. */
const LONGEST = 200;

export const latin1 = (text: string): Uint8Array =>
  Uint8Array.from(text, (sign) => sign.charCodeAt(0));

export const sumOf = (text: string): number => latin1(text).reduce((sum, byte) => sum + byte, 0);

/** Gives a receiver that takes bytes in any pieces, and hands on each whole line. */
export function byLines(take: (line: string) => void): (bytes: Uint8Array) => void {
  let line = '';
  return (bytes) => {
    for (const byte of bytes) {
      if (byte !== 10 && byte !== 13) line = (line + String.fromCharCode(byte)).slice(-LONGEST);
      else if (line) {
        const whole = line;
        line = '';
        take(whole);
      }
    }
  };
}
