// The phone form: the matches of one place, and the sport's notation on large keys.

import type { PhoneMatch } from '../../../src/kernel/phones';
import type { PhoneView } from '../../../src/server/hall/score.controller';
import { Outbox } from './outbox';
import { byId } from './page';

const POLL_MS = 2500;

type Child = Node | string | false | undefined;

/** Text goes in as text, never as HTML. */
function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) element.append(child);
  return element;
}

const button = (label: string, onclick: () => void, className = ''): HTMLButtonElement =>
  make('button', { type: 'button', onclick, className }, label);

const outbox = new Outbox(location.hash.slice(1), render);
let isTyping = false;
let shown = '';

function put(...children: Child[]): void {
  byId('screen').textContent = '';
  byId('screen').append(make('div', {}, ...children));
}

const heading = ({ label, sides }: PhoneMatch): Child[] => [
  make('small', {}, label),
  ...sides.map((side) => make('strong', {}, side)),
];

function keypad(box: HTMLInputElement, { keys, words }: PhoneView): HTMLElement {
  const type = (change: (text: string) => string) => (): void => {
    box.value = change(box.value);
    box.dispatchEvent(new Event('input'));
  };
  const key = (text: string): HTMLElement =>
    button(
      text === ' ' ? words.space : text,
      type((old) => old + text),
    );
  const erase = button(
    '⌫',
    type((old) => old.slice(0, -1)),
  );
  erase.setAttribute('aria-label', words.erase);
  const letters = button('abc', () => {
    box.inputMode = 'text';
    box.blur();
    box.focus();
  });
  letters.setAttribute('aria-label', words.letters);
  const others = [erase, ...keys.map(key), letters];
  const rows = ['123', '456', '789'].map((digits) => [
    ...digits.split('').map(key),
    others.shift() ?? make('span', {}),
  ]);
  return make(
    'div',
    { className: 'keys' },
    ...rows[0],
    ...rows[1],
    ...rows[2],
    others.shift() ?? make('span', {}),
    key('0'),
    ...others,
  );
}

function openForm(match: PhoneMatch, view: PhoneView): void {
  const { words } = view;
  const letter = outbox.letters.find((one) => one.match.id === match.id);
  const close = (): void => {
    isTyping = false;
    shown = '';
    render();
  };
  const box = make('input', {
    className: 'typed',
    inputMode: 'none',
    autocomplete: 'off',
    placeholder: words.example,
    value: letter?.sent.text ?? match.result,
  });
  box.setAttribute('aria-label', words.hint);
  const send = make('button', { className: 'primary' }, words.send);
  const choices = match.choices.map(({ text, label, winner, prominent }) => {
    const choose = button(
      winner === undefined || !prominent ? label : `${text}  ${match.sides[winner]}`,
      () => {
        box.value = text;
        box.dispatchEvent(new Event('input'));
      },
    );
    return { text, prominent, choose };
  });
  box.oninput = () => {
    send.disabled = box.value.trim() === '';
    for (const { text, choose } of choices)
      choose.setAttribute('aria-pressed', String(text === box.value));
  };
  box.dispatchEvent(new Event('input'));
  const group = (prominent: boolean): HTMLElement =>
    make(
      'div',
      { className: 'choices' },
      ...choices.filter((one) => !!one.prominent === prominent).map(({ choose }) => choose),
    );
  const hasButtons = choices.some(({ prominent }) => prominent);
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    outbox.post(match, box.value.trim());
    close();
  };
  isTyping = true;
  put(
    make(
      'form',
      { onsubmit },
      make('div', { className: 'card match' }, ...heading(match)),
      letter?.refusal && make('p', { className: 'notice' }, letter.refusal),
      group(true),
      box,
      !hasButtons && keypad(box, view),
      make(
        'details',
        {},
        make('summary', {}, words.other),
        group(false),
        hasButtons && keypad(box, view),
        make('p', { className: 'note' }, words.hint),
      ),
      make(
        'div',
        { className: 'actions' },
        button(words.back, close),
        letter?.refusal &&
          button(words.discard, () => {
            outbox.discard(letter.sent.id);
            close();
          }),
        send,
      ),
    ),
  );
  scrollTo(0, 0);
}

function render(): void {
  const { view, letters, trouble } = outbox;
  Object.assign(byId('notice'), {
    hidden: trouble === null,
    textContent: trouble || document.body.dataset.offline,
  });
  const state = JSON.stringify([view, letters]);
  if (!view || isTyping || state === shown) return;
  shown = state;
  byId('place').textContent = document.title = view.place;
  byId('event').textContent = view.event;
  document.documentElement.lang = view.language;
  const isListed = (id: number): boolean => view.matches.some((match) => match.id === id);
  const matches = [
    ...letters.map(({ match }) => match).filter(({ id }) => !isListed(id)),
    ...view.matches,
  ];
  const cards = matches.map((match) => {
    const letter = letters.find((one) => one.match.id === match.id);
    const status = letter
      ? letter.refusal
        ? 'refused'
        : 'unsent'
      : match.waits
        ? 'waits'
        : 'stored';
    const text = letter?.sent.text ?? match.result;
    return make(
      'button',
      { className: `card match ${status}`, onclick: () => openForm(match, view) },
      ...heading(letter?.match ?? match),
      text && make('div', { className: `state ${status}` }, `${text} · ${view.words[status]}`),
      letter?.refusal && make('div', {}, letter.refusal),
    );
  });
  put(
    ...cards,
    !view.matches.some(({ result }) => !result) &&
      make('p', { className: 'faint' }, view.words.nothing),
  );
}

addEventListener('hashchange', () => location.reload());
addEventListener('online', () => void outbox.deliver());
setInterval(() => void outbox.deliver(), POLL_MS);
render();
void outbox.deliver();
