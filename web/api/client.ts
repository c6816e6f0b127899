// Requests to the server. Whatever it refuses arrives as an `ApiError`, already in words.

import type { ProblemView } from '../../src/kernel/views/context';
import type { ConflictView } from '../../src/kernel/views/history';

interface ProblemDetails {
  readonly type?: string;
  readonly detail?: string;
  readonly problems?: readonly ProblemView[];
  readonly cleared?: readonly string[];
  readonly current?: readonly ConflictView[];
  readonly actor?: string;
}

export class ApiError extends Error {
  /** The end of the problem's `type`, or `offline` where no answer came. */
  readonly kind: string;

  constructor(readonly details: ProblemDetails) {
    super(details.detail);
    this.kind = details.type?.split(':').at(-1) ?? 'offline';
  }

  /** The server is there and its database is not, for now. */
  get isPassing(): boolean {
    return this.details.problems?.[0]?.code === 'storage.away';
  }
}

/** `crypto.randomUUID` does not exist on a hall's plain HTTP. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const desk = localStorage.getItem('agon.desk') ?? newId();
localStorage.setItem('agon.desk', desk);

let speech = { language: 'en', offline: 'The server does not answer.' };

/** The language that the server should answer in, and what to say when it does not. */
export function speakToServer(language: string, offline: string): void {
  speech = { language, offline };
}

export type Query = Readonly<Record<string, unknown>>;

export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  const text = (value: unknown): string =>
    typeof value === 'object' && !Array.isArray(value) ? JSON.stringify(value) : String(value);
  const search = new URLSearchParams(given.map(([name, value]) => [name, text(value)])).toString();
  return search ? `${path}?${search}` : path;
}

async function request(method: string, path: string, body?: object): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(`/api/v1${path}`, {
    method,
    body: isFile ? body : JSON.stringify(body),
    headers: {
      'Accept-Language': speech.language,
      'X-Agon-Desk': desk,
      ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
    },
  }).catch(() => null);
  if (response?.ok) return response;
  // A proxy in front of a stopped server answers too, but not with problem details.
  const details = (await response?.json().catch(() => null)) as ProblemDetails | null;
  throw new ApiError(details?.type ? details : { detail: speech.offline });
}

export async function api<Answer = void>(
  method: string,
  path: string,
  body?: object,
): Promise<Answer> {
  const response = await request(method, path, body);
  if (response.status === 204) return undefined as Answer;
  return response.json().catch(() => Promise.reject(new ApiError({ detail: speech.offline })));
}

export async function fetchFile(path: string): Promise<Blob> {
  return (await request('GET', path)).blob();
}

/** Saves what a route answers, under the name that it gives. */
export async function download(path: string, body?: object): Promise<void> {
  const response = await request(body ? 'POST' : 'GET', path, body);
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''(.+)/.exec(disposition)?.[1];
  const name = encoded
    ? decodeURIComponent(encoded)
    : (/filename="?([^";]+)/.exec(disposition)?.[1] ?? '');
  saveFile(name, await response.blob());
}

export function saveFile(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(content),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
