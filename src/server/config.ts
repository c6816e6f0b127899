import type { InstalledSport } from '../host/installed-sports';
import type { DataPlace } from './storage/place';

/** What the server is started with. A class, so that Nest can inject it. */
export class ServerConfig implements DataPlace {
  readonly sports!: readonly InstalledSport[];
  readonly dataFolder!: string;
  readonly database!: string;
  readonly port!: number;
  /** Listen on every interface, not only on loopback. */
  readonly lan!: boolean;
  /** The addresses of reverse proxies, whose word on a client's address and on HTTPS is taken. */
  readonly proxies?: readonly string[];
  /** How long a draw or the reading of a file may take. */
  readonly jobSeconds!: number;
  /** The browser that makes PDFs; by default it is looked for. */
  readonly browser?: string;
}
