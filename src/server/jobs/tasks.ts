// The work that runs in a worker thread. Each task gets plain data and loads its plugin by path.

import type { MessagePort } from 'node:worker_threads';
import { archiveIn, formatOfFile, readFile, readList } from '../../host/files/read-file';
import type { ReadFile, ReadList, ReadOptions } from '../../host/files/read-file';
import { asTextFile } from '../../host/files/read-table';
import { loadSport } from '../../host/installed-sports';
import { Languages, readCatalogues } from '../../host/languages';
import { readArchive } from '../../kernel/archive/archive';
import type { DrawPlan } from '../../kernel/contract/format';
import { planDraw } from '../../kernel/drawing/draw';
import { Refusal, refuse } from '../../kernel/messages';
import type { Problem, RefusalKind } from '../../kernel/messages';
import type { DrawRequest, JournalEntry, Snapshot } from '../../kernel/model';
import { EventState } from '../../kernel/state';
import type { ListKind } from '../../toolkit/register/fields';
import { writeBackup } from '../backups/backup-file';

type Progress = (fraction: number) => void;

interface FileJob {
  readonly folder: string;
  readonly languageFolder: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

export type Recognised =
  | {
      readonly kind: 'archive';
      readonly rows: Snapshot;
      readonly lastId: number;
      readonly journal: JournalEntry[];
    }
  | { readonly kind: 'file'; readonly sport: string | null };

function languagesFor({ folder, languageFolder }: FileJob): Languages {
  return new Languages([loadSport(folder)], readCatalogues(languageFolder));
}

const TASKS = {
  draw(
    job: { folder: string; inputs: Snapshot; request: DrawRequest },
    progress: Progress,
  ): DrawPlan {
    return planDraw(
      loadSport(job.folder).sport,
      EventState.from(job.inputs),
      job.request,
      progress,
    );
  },

  /** Reads an archive whole; of any other file, says which sport knows it. */
  recognise({ folders, bytes }: { folders: readonly string[]; bytes: Uint8Array }): Recognised {
    const sports = folders.map((folder) => loadSport(folder).sport);
    const archive = archiveIn(bytes);
    if (!archive)
      return {
        kind: 'file',
        sport: sports.find((sport) => formatOfFile(sport, bytes))?.id ?? null,
      };
    const sport =
      sports.find(({ id }) => id === archive.sport) ??
      refuse('sport.unknown', { sport: archive.sport, known: sports.map(({ id }) => id) });
    const { state, journal } = readArchive(sport, archive);
    return { kind: 'archive', rows: state.snapshot(), lastId: state.lastId, journal };
  },

  readFile(job: FileJob): Promise<ReadFile> {
    return readFile(job.bytes, loadSport(job.folder).sport, languagesFor(job), job.options);
  },

  readList(job: FileJob & { readonly kind: ListKind }): Promise<ReadList> {
    return readList(
      job.bytes,
      loadSport(job.folder).sport,
      job.kind,
      languagesFor(job),
      job.options,
    );
  },

  asTextFile({ bytes }: { bytes: Uint8Array }): Promise<Uint8Array> {
    return asTextFile(bytes);
  },

  backUp({ database, target }: { database: string; target: string }): Promise<void> {
    return writeBackup(database, target);
  },
};

export type Tasks = typeof TASKS;

export interface Job {
  readonly task: keyof Tasks;
  readonly input: unknown;
  readonly port: MessagePort;
}

/** A refusal crosses to the main thread as data, since its class would be lost. */
export type Answer =
  | { readonly value: unknown }
  | { readonly problems: readonly Problem[]; readonly kind: RefusalKind };

export async function run({ task, input, port }: Job): Promise<Answer> {
  let told = 0;
  const progress: Progress = (fraction) => {
    if (fraction - told >= 0.02) port.postMessage((told = fraction));
  };
  try {
    return { value: await TASKS[task](input as never, progress) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { problems: thrown.problems, kind: thrown.kind };
    throw thrown;
  } finally {
    port.close();
  }
}
