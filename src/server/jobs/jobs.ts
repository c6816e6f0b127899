// Draws, file reading and backups run in worker threads, under limits on time and memory.

import { MessageChannel } from 'node:worker_threads';
import { Injectable } from '@nestjs/common';
import type { OnApplicationShutdown } from '@nestjs/common';
import { Piscina } from 'piscina';
import { Refusal, refuse } from '../../kernel/messages';
import { ServerConfig } from '../config';
import type { Answer, Job, Tasks } from './tasks';

/** A backup's time grows with the whole database, and no user waits for it. */
const BACKUP_SECONDS = 3600;

const MEMORY_LIMIT_MB = 768;

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly progress?: (fraction: number) => void;
}

@Injectable()
export class Jobs implements OnApplicationShutdown {
  private pool?: Piscina<Job, Answer>;

  constructor(private readonly config: ServerConfig) {}

  async run<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    { signal: cancelled, progress }: JobOptions = {},
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const pool = (this.pool ??= this.start());
    const { port1, port2: port } = new MessageChannel();
    port1.on('message', (fraction: number) => progress?.(fraction));
    const seconds = task === 'backUp' ? BACKUP_SECONDS : this.config.jobSeconds;
    const overdue = AbortSignal.timeout(seconds * 1000);
    const signal = AbortSignal.any(cancelled ? [overdue, cancelled] : [overdue]);
    try {
      const answer = await pool.run(
        { task, input, port },
        { signal, transferList: [port] as never },
      );
      if ('problems' in answer) throw new Refusal(answer.problems, answer.kind);
      return answer.value as Awaited<ReturnType<Tasks[Task]>>;
    } catch (thrown) {
      if (cancelled?.aborted) refuse('job.cancelled', undefined, 'conflict');
      if (overdue.aborted) refuse('job.tookTooLong', { seconds });
      if ((thrown as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY') refuse('job.tooLarge');
      throw thrown;
    } finally {
      port1.close();
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool?.destroy();
  }

  private start(): Piscina<Job, Answer> {
    return new Piscina({
      filename: require.resolve('./tasks'),
      name: 'run',
      minThreads: 0,
      maxThreads: 3,
      idleTimeout: 60_000,
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    });
  }
}
