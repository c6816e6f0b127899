// Fetches a list from its publisher, within the limits of an upload.

import { LIMITS } from '../../kernel/limits';
import { Refusal, refuse } from '../../kernel/messages';

const TIME_LIMIT_MS = 120_000;

export async function downloadList(address: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > LIMITS.uploadBytes)
        refuse('file.tooLarge', { megabytes: LIMITS.uploadBytes / 2 ** 20 });
      chunks.push(chunk);
    }
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    const { message, cause } = thrown as Error & { cause?: Error };
    refuse('register.downloadFailed', { address, cause: cause?.message || message }, 'unavailable');
  }
  return Buffer.concat(chunks);
}
