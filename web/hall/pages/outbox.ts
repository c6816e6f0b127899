// A phone's results on their way. Each is kept on the phone until the server has answered for it.

import type { PhoneMatch, SentResult } from '../../../src/kernel/phones';
import type { PhoneView } from '../../../src/server/hall/score.controller';
import { keep, randomId, recall } from './page';

const TIME_LIMIT_MS = 8000;

export interface Letter {
  readonly sent: SentResult;
  /** As it stood, so that the result can still be shown to the desk if the match has gone. */
  readonly match: PhoneMatch;
  readonly refusal?: string;
}

type Answer = { readonly view: PhoneView } | { readonly refusal: string; readonly status: number };

export class Outbox {
  view: PhoneView | null;
  /** Why nothing gets through; empty for no connection, null while all is well. */
  trouble: string | null = null;
  private held: Letter[] = [];
  private busy = false;
  private readonly key: string;

  constructor(
    private readonly token: string,
    private readonly onChange: () => void,
  ) {
    this.key = `agon.score.${token.slice(0, 12)}`;
    this.view = recall(`${this.key}.view`);
  }

  /** Read afresh each time: scanning the code again opens a second tab on the same storage. */
  get letters(): Letter[] {
    return recall<Letter[]>(this.key) ?? this.held;
  }

  post(match: PhoneMatch, text: string): void {
    const sent = { id: randomId(), matchId: match.id, entryIds: [...match.entryIds], text };
    this.store([...this.letters.filter((letter) => letter.match.id !== match.id), { sent, match }]);
    void this.deliver();
  }

  discard(id: string): void {
    this.store(this.letters.filter(({ sent }) => sent.id !== id));
  }

  async deliver(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    for (let more = true; more;) {
      const letter = this.letters.find(({ refusal }) => !refusal);
      const answer = await this.ask(letter?.sent);
      const isRefused = 'refusal' in answer && letter && [409, 422].includes(answer.status);
      this.trouble = 'refusal' in answer && !isRefused ? answer.refusal : null;
      if ('view' in answer) {
        keep(`${this.key}.view`, (this.view = answer.view));
        if (letter) this.discard(letter.sent.id);
      } else if (isRefused) {
        this.store(
          this.letters.map((one) =>
            one.sent.id === letter.sent.id ? { ...one, refusal: answer.refusal } : one,
          ),
        );
      }
      more = this.trouble === null && this.letters.some(({ refusal }) => !refusal);
    }
    this.busy = false;
    this.onChange();
  }

  private store(letters: Letter[]): void {
    keep(this.key, (this.held = letters));
    this.onChange();
  }

  private async ask(sent?: SentResult): Promise<Answer> {
    const overdue = new AbortController();
    const timer = setTimeout(() => overdue.abort(), TIME_LIMIT_MS);
    try {
      const response = await fetch('/api/v1/score', {
        method: sent ? 'POST' : 'GET',
        headers: { Authorization: `Bearer ${this.token}`, 'Content-Type': 'application/json' },
        body: sent && JSON.stringify(sent),
        signal: overdue.signal,
      });
      const body = (await response.json()) as PhoneView & { detail?: string };
      return response.ok ? { view: body } : { refusal: body.detail ?? '', status: response.status };
    } catch {
      return { refusal: '', status: 0 };
    } finally {
      clearTimeout(timer);
    }
  }
}
