// One event's public pages as of one moment. Each is rendered and packed once, however many ask.

import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Audience } from '../../host/public/contents';
import { PublicSite } from '../../host/public/site';

export class PublicFile {
  readonly tag: string;
  readonly bytes: Buffer;
  private packed?: Promise<Buffer>;

  constructor(content: string | Buffer) {
    this.tag = createHash('sha1').update(content).digest('base64url').slice(0, 16);
    // A page knows its own tag, to tell whether the one that it hears of is news.
    this.bytes = Buffer.from(
      typeof content === 'string' && content.startsWith('<!doctype')
        ? content.replace('<body', `<body data-edition="${this.tag}"`)
        : content,
    );
  }

  /** Packed in another thread, so that the desks do not wait for it. */
  gzipped(): Promise<Buffer> {
    return (this.packed ??= promisify(gzip)(this.bytes));
  }
}

export class Edition {
  private readonly sites = new Map<string, PublicSite>();
  private readonly files = new Map<string, PublicFile>();

  /** Without a language it is the event's. */
  constructor(readonly audience: (language?: string) => Audience) {}

  site(wish?: string): PublicSite {
    const audience = this.audience(wish);
    if (!this.sites.has(audience.language))
      this.sites.set(audience.language, new PublicSite(audience));
    return this.sites.get(audience.language)!;
  }

  file(name: string, language?: string, search = ''): PublicFile | null {
    const key = `${language} ${name}`;
    if (!search && this.files.has(key)) return this.files.get(key)!;
    const content = this.site(language).file(name, search);
    const file = content === null ? null : new PublicFile(content);
    if (file && !search) this.files.set(key, file);
    return file;
  }
}
