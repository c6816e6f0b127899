import { LIMITS } from '../../kernel/limits';
import { error } from '../../kernel/messages';
import { HttpRefusal } from '../http/problem-filter';

const WINDOW_MS = 60_000;

/** Limits failed sign-ins. An attempt counts from its start, so many at once gain nothing. */
export class Attempts {
  private recent: { readonly keys: readonly string[]; readonly at: number }[] = [];

  /** `attempt` resolves to null where it failed. */
  async limited<Result>(
    keys: readonly string[],
    attempt: () => Promise<Result | null>,
  ): Promise<Result | null> {
    this.recent = this.recent.filter(({ at }) => at > Date.now() - WINDOW_MS);
    const count = (key: string): number =>
      this.recent.filter((made) => made.keys.includes(key)).length;
    if (keys.some((key) => count(key) >= LIMITS.failedSignInsPerMinute)) {
      throw new HttpRefusal(429, 'throttled', [error('access.tooManyAttempts')]);
    }
    const made = { keys, at: Date.now() };
    this.recent.push(made);
    const result = await attempt();
    if (result !== null) this.recent = this.recent.filter((other) => other !== made);
    return result;
  }
}
