// A display: shows its slides in turn, scrolls the long ones, and keeps the last news while offline.

import type { DisplayMessage, Show } from '../../../src/server/hall/displays';
import { clockText } from '../clock-text';
import { stayConnected } from './connection';
import { byId, keep, randomId, recall } from './page';
import { showScreen } from './screen-frame';

const TYPE_VH = 4.4;
/** Type shrinks to fit a wide table, but no further than this share. */
const SMALLEST = 0.45;
const LINES_A_SECOND = 0.9;
const PAUSE_S = 4;

// The address keeps the secret too, for a browser that forgets everything when switched off.
const secret =
  /^#(\w{32})$/.exec(location.hash)?.[1] ?? recall<string>('agon.display') ?? randomId();
keep('agon.display', secret);
history.replaceState(null, '', `#${secret}`);

const [stage, slide, clock] = ['stage', 'slide', 'clock'].map(byId);
let show: Show | null = null;
let ahead = 0;
let current = { key: '', html: '' as string | null, since: 0 };

function fit(): void {
  const size = (TYPE_VH * (show?.size ?? 100)) / 100;
  const paper = slide.querySelector<HTMLElement>('.paper');
  slide.style.fontSize = `${size}vh`;
  if (paper) {
    paper.style.zoom = '1';
    paper.style.zoom = String(stage.clientWidth / paper.offsetWidth);
  }
  for (
    let share = 0.95;
    share >= SMALLEST && stage.scrollWidth > stage.clientWidth + 1;
    share -= 0.05
  ) {
    slide.style.fontSize = `${size * share}vh`;
  }
}

/** Stays on the slide that it has, unless told to turn or that one is gone. */
function render(turn: boolean): void {
  if (!show) return;
  const { slides, event, theme, message } = show;
  const at = slides.findIndex(({ key }) => key === current.key);
  const { key, title, subtitle, html, screen } = slides[
    turn || at < 0 ? (at + 1) % slides.length : at
  ] ?? {
    key: '',
    title: '',
    subtitle: '',
    html: null,
  };
  document.body.className = `display ${theme}${html === null ? ' only-clock' : ''}${screen ? ' only-screen' : ''}`;
  showScreen(screen && { ...screen, language: show.locale, theme }, ahead);
  byId('title').textContent = title || event;
  byId('subtitle').textContent = title ? [subtitle, event].filter(Boolean).join(' · ') : '';
  Object.assign(byId('message'), { textContent: message, hidden: !message });
  if (html !== current.html) slide.innerHTML = html ?? '';
  current = { key, html, since: turn || key !== current.key ? Date.now() : current.since };
  fit();
}

function tick(): void {
  if (!show) return;
  const now = Date.now() + ahead;
  const { endsAt, left } = show.clock;
  const rest = endsAt === undefined ? left : endsAt - now;
  const text =
    rest === undefined
      ? new Date(now).toLocaleTimeString(show.locale, { hour: '2-digit', minute: '2-digit' })
      : clockText(rest);
  if (clock.textContent !== text) clock.textContent = text;
  clock.className =
    rest === undefined ? 'time-of-day' : rest <= 0 ? 'over' : endsAt === undefined ? 'paused' : '';
  const seconds = (Date.now() - current.since) / 1000;
  const distance = stage.scrollHeight - stage.clientHeight;
  const speed = LINES_A_SECOND * 1.7 * parseFloat(getComputedStyle(slide).fontSize);
  stage.scrollTop = Math.max(0, seconds - PAUSE_S) * speed;
  if (seconds > Math.max(show.seconds, distance > 0 ? 2 * PAUSE_S + distance / speed : 0))
    render(true);
}

stayConnected<DisplayMessage>(
  `display=${secret}`,
  ({ now, code, logo, show: next }) => {
    ahead = now - Date.now();
    byId('offline').hidden = true;
    if (logo !== undefined) Object.assign(byId('logo'), { hidden: !logo }, logo && { src: logo });
    if (!code && !next) return;
    show = next ?? null;
    byId('pairing').hidden = !code;
    byId('code').textContent = code?.replace(/^.../, '$& ') ?? '';
    if (next) document.documentElement.style.setProperty('--accent', next.colour);
    else {
      slide.innerHTML = current.html = '';
      showScreen(undefined, ahead);
    }
    render(false);
  },
  () => (byId('offline').hidden = false),
  4000,
);
setInterval(tick, 33);
addEventListener('resize', fit);
addEventListener(
  'click',
  () => void document.documentElement.requestFullscreen?.().catch(() => undefined),
);
