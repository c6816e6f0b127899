// What the kernel and plugins say to people: keys and values, translated by whoever shows them.

/** A sentence to translate: a key of the locale files and the values for its `{{placeholders}}`. */
export interface Message {
  readonly key: string;
  readonly params?: MessageParams;
  /** Shown where no locale file has the key. */
  readonly fallback?: string;
}

/** The values of a sentence's placeholders. A list is joined as the language does. */
export type MessageParams = Readonly<Record<string, Text | number | readonly Text[]>>;

/** Either users' own text, shown as it is, or a message to translate. */
export type Text = string | Message;

/** Turns a message or a bare key into a sentence of one language. */
export type Translate = (message: Message | string, params?: MessageParams) => string;

/**
 * Names a sentence of the locale files. `count` picks between the `_one` and `_other` forms.
 * @example message('score.tooHigh', { target: 13 })
 */
export function message(key: string, params?: MessageParams): Message {
  return params ? { key, params } : { key };
}

/** A text in words, whether or not it needs translating. */
export function spell(text: Text, translate: Translate): string {
  return typeof text === 'string' ? text : translate(text);
}

/** An error stops the work, a warning needs confirming, and a notice only informs. */
export interface Problem {
  readonly severity: 'error' | 'warning' | 'notice';
  readonly message: Message;
  /** The declared field that the problem is about, so that a form can mark it. */
  readonly field?: string;
}

/** A problem that stops the work. */
export function error(key: string, params?: MessageParams): Problem {
  return { severity: 'error', message: message(key, params) };
}

/** A problem that the operator may override by confirming. */
export function warning(key: string, params?: MessageParams): Problem {
  return { severity: 'warning', message: message(key, params) };
}

/** Something worth knowing that needs no answer. */
export function notice(key: string, params?: MessageParams): Problem {
  return { severity: 'notice', message: message(key, params) };
}

export type RefusalKind = 'invalid' | 'missing' | 'conflict' | 'unconfirmed' | 'unavailable';

/** Thrown where the input is at fault, not the program. Nothing has changed. */
export class Refusal extends Error {
  constructor(
    readonly problems: readonly Problem[],
    readonly kind: RefusalKind = 'invalid',
  ) {
    super(problems.map((problem) => JSON.stringify(problem.message)).join('; '));
    this.name = 'Refusal';
  }
}

/**
 * Stops the work with a message for the operator.
 * @example if (players.length < 4) refuse('draw.tooFew', { count: players.length });
 */
export function refuse(key: string, params?: MessageParams, kind?: RefusalKind): never {
  throw new Refusal([error(key, params)], kind);
}

export function refuseErrors(problems: readonly Problem[]): void {
  const errors = problems.filter((problem) => problem.severity === 'error');
  if (errors.length > 0) throw new Refusal(errors);
}

/**
 * Runs some work and says where its refusal arose.
 * @example within(message('place.line', { line: 7 }), () => readPlayer(line))
 */
export function within<R>(place: Text, work: () => R): R {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    throw new Refusal(
      thrown.problems.map((problem) => locate(place, problem)),
      thrown.kind,
    );
  }
}

/** The same problem, with where it arose put before it: a line of a file, say. */
export function locate(place: Text, problem: Problem): Problem {
  return { ...problem, message: message('problem.at', { place, problem: problem.message }) };
}

/** The same problem, with the line of a file put before it. */
export const onLine = (line: number, problem: Problem): Problem =>
  locate(message('place.line', { line }), problem);

/** The first few of a list for a message, and an ellipsis where there are more. */
export function abridged<Item>(items: readonly Item[], most = 8): (Item | string)[] {
  return items.length > most ? [...items.slice(0, most), '…'] : [...items];
}
