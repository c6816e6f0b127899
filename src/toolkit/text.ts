// Bytes to text and back, in the encodings that organisers' files come in.

import iconv from 'iconv-lite';
import { refuse } from '../kernel/messages';

export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  /** The file does not say what it is, and is not UTF-8: `encoding` is the caller's assumption. */
  readonly assumed: boolean;
}

const LINE_END = /\r+\n|\r/g;

function markedEncoding(bytes: Uint8Array): string | null {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe)
    return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 still shows in the zero half of every plain character.
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > sample.length / 8 && zeros(0) < zeros(1) / 4) return 'utf-16le';
  if (zeros(0) > sample.length / 8 && zeros(1) < zeros(0) / 4) return 'utf-16be';
  return null;
}

function asUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Read in a legacy encoding, UTF-8 with a stray byte would turn every accent into nonsense. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const [sound, stray] = [/[\u00c0-\ufffc]/g, /\ufffd/g].map(
    (kind) => text.match(kind)?.length ?? 0,
  );
  if (sound > stray)
    refuse('file.strayByte', { line: text.slice(0, text.indexOf('\ufffd')).split('\n').length });
}

/**
 * Reads UTF-8 and UTF-16, with or without a byte-order mark, and otherwise the legacy encoding
 * given. Every line ends in `\n`.
 * @example const { text } = decodeText(bytes, 'iso-8859-15');
 */
export function decodeText(bytes: Uint8Array, legacy = 'windows-1252'): DecodedText {
  if (!iconv.encodingExists(legacy)) refuse('file.encodingUnknown', { encoding: legacy });
  const marked = markedEncoding(bytes);
  const utf8 = marked ? null : asUtf8(bytes);
  if (!marked && utf8 === null) refuseDamagedUtf8(bytes);
  const encoding = marked ?? (utf8 === null ? legacy : 'utf-8');
  const raw = utf8 ?? iconv.decode(Buffer.from(bytes), encoding);
  // DOS programs end a file with Ctrl-Z.
  const text = (raw.endsWith('\u001a') ? raw.slice(0, -1) : raw).replace(LINE_END, '\n');
  return { text, encoding, assumed: !marked && utf8 === null };
}

/** The start of a file, for telling what it is. It may end in the middle of a character. */
export function peekText(bytes: Uint8Array, length: number): string {
  const head = Buffer.from(bytes.subarray(0, length));
  return iconv.decode(head, markedEncoding(bytes) ?? 'utf-8').replace(LINE_END, '\n');
}

/** Characters that the encoding cannot hold become `?`. */
export function encodeText(text: string, encoding = 'utf-8'): Uint8Array {
  return iconv.encode(text, encoding);
}
