// Sixteen desks that write at once and, as the real one does, send a command again until it is answered.

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const DESKS = 16;
const MOST_TRIES = 1200;

export class Writers {
  /** By command id. */
  readonly acknowledged = new Map<string, { eventId: string; revision: number }>();
  /** How many requests had no answer, or none but "try again". */
  interrupted = 0;
  private readonly results = new Map<string, number[]>();
  private readonly names = new Set<string>();
  private running = true;
  private desks: Promise<void>[];

  /** Each desk has matches of its own, and tries the nodes in turn. */
  static async start(nodes, events) {
    const writers = new Writers(nodes, events);
    const games = await Promise.all(events.map((event) => event.games()));
    writers.desks = Array.from({ length: DESKS }, (_, desk) => {
      const at = desk % events.length;
      const own = games[at].filter((_, index) => index % DESKS === desk);
      return writers.work(desk, events[at], own);
    });
    for (const desk of writers.desks) desk.catch(() => undefined);
    return writers;
  }

  constructor(
    readonly nodes,
    readonly events,
  ) {}

  /** Resolves once that many more commands are acknowledged. */
  async more(count) {
    const goal = this.acknowledged.size + count;
    for (
      const end = Date.now() + 60_000;
      this.acknowledged.size < goal;
      await Promise.race([sleep(2), ...this.desks])
    )
      if (Date.now() > end) throw new Error('The writers get nowhere');
  }

  /** Stops them, and checks that nothing is lost, doubled or half applied. */
  async verify(node) {
    this.running = false;
    await Promise.all(this.desks);
    for (const event of this.events) {
      const { rows, journal } = JSON.parse(await node.bytes(`${event.path}/archive`));
      const written = journal.filter(({ commandId }) => commandId.startsWith('desk'));
      const acknowledged = [...this.acknowledged].filter(([, { eventId }]) => eventId === event.id);
      expect(written.map(({ commandId, revision }) => [commandId, revision]).sort()).toEqual(
        acknowledged.map(([id, { revision }]) => [id, revision]).sort(),
      );
      expect(journal.map(({ revision }) => revision)).toEqual(journal.map((_, at) => at + 1));

      const replayed = new Map();
      for (const { id, after } of journal.flatMap(({ changes }) => changes)) {
        if (after) replayed.set(id, after);
        else replayed.delete(id);
      }
      const byId = (first, second) => first.id - second.id;
      expect(Object.values(rows).flat().sort(byId)).toEqual([...replayed.values()].sort(byId));

      for (const { id, result } of rows.matches)
        expect(result?.points).toEqual(this.results.get(`${event.id} ${id}`));
      const late = rows.players
        .map(({ name }) => `${event.id} ${name}`)
        .filter((name) => name.includes(' Late '));
      expect(late.sort()).toEqual(
        [...this.names].filter((name) => name.startsWith(event.id)).sort(),
      );
      // What a node holds in memory is what the database has.
      const served = await (await node.event(event.id)).games();
      expect(served.map(({ result }) => result?.points)).toEqual(
        served.map(({ id }) => this.results.get(`${event.id} ${id}`)),
      );
    }
  }

  private async work(desk, event, games) {
    for (let turn = 0; this.running; turn++) {
      // An entry is two rows, and so could be half applied.
      if (turn % 5 === 4) {
        const name = `Late ${desk} ${turn}`;
        await this.send(desk, event, 'entry.add', {
          competitionId: event.competitionId,
          entries: [{ name }],
        });
        this.names.add(`${event.id} ${name}`);
      } else {
        const { id: matchId } = games[turn % games.length];
        const [, last = -1] = this.results.get(`${event.id} ${matchId}`) ?? [];
        const points = [21, (last + 1) % 20];
        await this.send(desk, event, 'result.enter', { matchId, text: points.join(':') });
        this.results.set(`${event.id} ${matchId}`, points);
      }
    }
  }

  private async send(desk, event, type, input) {
    const id = `desk ${randomUUID()}`;
    for (let tries = 0; tries < MOST_TRIES; tries++, await sleep(50)) {
      const node = this.nodes[(Math.floor(desk / this.events.length) + tries) % this.nodes.length];
      const answer = await node
        .request('post', `${event.path}/commands/${type}`)
        .send({ id, input, confirm: true })
        .catch(() => null);
      if (answer?.ok)
        return void this.acknowledged.set(id, {
          eventId: event.id,
          revision: answer.body.revision,
        });
      if (answer && answer.status !== 503)
        throw new Error(`${answer.status} ${answer.text} ${node.log}`);
      this.interrupted++;
    }
    throw new Error('A command was never answered');
  }
}
