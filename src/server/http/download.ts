import type { Response } from 'express';

/** Sends a file. Its name may be users' text: Express encodes it, and the rest is made harmless. */
export function sendFile(
  response: Response,
  name: string,
  extension: string,
  content: Uint8Array | string,
): void {
  const stem = name
    .replace(/[^\p{L}\p{N} ._()+-]+/gu, ' ')
    .replace(/\s+/g, ' ')
    .slice(0, 120)
    .trim();
  response.attachment(`${stem.replace(/^\.+/, '') || 'agon'}${extension}`);
  response.send(Buffer.from(content));
}
