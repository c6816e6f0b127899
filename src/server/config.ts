import type { InstalledSport } from '../host/installed-sports';

/** What the server is started with. A class, so that Nest can inject it. */
export class ServerConfig {
  readonly sports!: readonly InstalledSport[];
  /** Holds the database, added languages and the lock. */
  readonly dataFolder!: string;
  readonly databaseFile!: string;
  readonly port!: number;
  /** Listen on every interface, not only on loopback. */
  readonly lan!: boolean;
  /** The browser that makes PDFs; by default it is looked for. */
  readonly browser?: string;
}
