import type { Chunk } from '../../kernel/devices/capture';

const MOST_CHARACTERS = 4_000_000;
/** What a chunk costs beside its bytes. */
const OVERHEAD = 60;

/** The latest of what went over a link, for its monitor and its capture. */
export class Traffic {
  chunks: Chunk[] = [];
  heardAt = 0;
  private size = 0;

  add(chunk: Chunk): void {
    this.chunks.push(chunk);
    this.size += chunk.hex.length + OVERHEAD;
    if (chunk.way === 'in') this.heardAt = chunk.at;
    if (this.size <= MOST_CHARACTERS) return;
    for (const { hex } of this.chunks.splice(0, Math.ceil(this.chunks.length / 4)))
      this.size -= hex.length + OVERHEAD;
  }

  /** Empties it. */
  take(): Chunk[] {
    this.size = 0;
    return this.chunks.splice(0);
  }
}
