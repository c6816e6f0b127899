// Keeps a public page current, on the server or in a static copy. The page is whole without it.

import { stayConnected } from './connection';

const POLL_MS = 30_000;
const RETRY_MS = 10_000;

const search = document.querySelector<HTMLInputElement>('input[type=search]');
let edition = document.body.dataset.edition;
let fetching = false;
let again = false;
let retry = 0;

const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’.]/g, '');

/** Only where the server has not done it, which knows more spellings. */
function filter(): void {
  const words = plain(search?.value ?? '').split(/\s+/);
  for (const row of Array.from(document.querySelectorAll<HTMLElement>('[data-filters] tbody tr'))) {
    const text = plain(row.textContent ?? '');
    row.hidden =
      search?.value !== search?.defaultValue && !words.every((word) => text.includes(word));
  }
}

function showOffline(offline: boolean): void {
  const notice = document.getElementById('offline');
  if (notice) notice.hidden = !offline;
}

const scrollers = (): Element[] =>
  Array.from(document.querySelectorAll('.wide, .paper, nav .tabs'));

function swapIn(page: Document): void {
  const fresh = page.querySelectorAll('[data-live]');
  const offsets = scrollers().map(({ scrollLeft }) => scrollLeft);
  document
    .querySelectorAll('[data-live]')
    .forEach((part, at) => (part.innerHTML = fresh[at]?.innerHTML ?? ''));
  scrollers().forEach((scroller, at) => (scroller.scrollLeft = offsets[at] ?? 0));
  document.title = page.title;
  filter();
}

async function refresh(): Promise<void> {
  again = fetching;
  if (fetching) return;
  fetching = true;
  try {
    const response = await fetch(location.href, { cache: 'no-cache' });
    if (response.status === 404) return location.reload();
    if (!response.ok) throw new Error(response.statusText);
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    if (page.body.dataset.edition !== edition) swapIn(page);
    edition = page.body.dataset.edition;
    showOffline(false);
  } catch {
    showOffline(true);
    again = false;
    clearTimeout(retry);
    retry = window.setTimeout(() => void refresh(), RETRY_MS);
  } finally {
    fetching = false;
    if (again) void refresh();
  }
}

if (window !== top) document.documentElement.classList.add('embedded');
if (search) {
  search.value = new URLSearchParams(location.search).get('q') ?? '';
  search.addEventListener('input', filter);
  filter();
}
document
  .querySelector('nav [aria-current]')
  ?.scrollIntoView({ block: 'nearest', inline: 'center' });

const [, event, page] = /^\/live\/([0-9a-f]{12})\/([^/]*)$/.exec(location.pathname) ?? [];
if (event) {
  stayConnected<{ edition?: string }>(
    `event=${event}&page=${page}`,
    (message) =>
      message.edition === undefined || message.edition === edition
        ? showOffline(false)
        : void refresh(),
    () => void refresh(),
  );
} else if (location.protocol !== 'file:')
  setInterval(() => document.hidden || void refresh(), POLL_MS);
