// Favero's serial feed has no names and no end of a bout: the operator says whose score it is.

import { message, refuse, Str, warning } from 'agon/sdk';
import type { DeviceDriver, DeviceLink, DeviceSession, Message, Panel, Random } from 'agon/sdk';
import { boutFault } from '../bout';
import type { Fencing } from '../fields';
import { faveroFrame, FaveroReader } from './favero-frames';
import type { FaveroSide, FaveroState } from './favero-frames';
import type { BoutEnd } from './bout-end';
import { boutBeside, boutEnds, boutsOn, isSameBout, observedEnd } from './pistes';
import type { EventBout, Piste } from './pistes';

const SILENT_AFTER_MS = 3000;
const SIGNALS = [
  'hitLamp',
  'whiteLamp',
  'yellowLamp',
  'priority',
  'yellowCard',
  'redCard',
] as const;

class FaveroSettings {
  @Str({ key: 'faveroPiste', maxLength: 40 }) piste = '1';
}

interface Favero {
  settings: FaveroSettings;
  data: BoutEnd;
  outlook: readonly Piste[];
}

const scoreOf = ({ left, right }: FaveroState): string => `${left.hits} : ${right.hits}`;

function sideLine(key: string, name: string | undefined, side: FaveroSide | undefined): Message {
  const signals = SIGNALS.filter((signal) => side?.[signal]).map((signal) =>
    message(`favero.${signal}`),
  );
  return message(key, { details: [name ?? '–', ...signals] });
}

class FaveroSession implements DeviceSession {
  private readonly reader = new FaveroReader();
  private state?: FaveroState;
  private heardAt: number;
  private chosen?: EventBout;
  private swapped?: EventBout;
  /** The score last proposed, for as long as the apparatus still shows it. */
  private proposed = '';
  private shown = '';

  constructor(private readonly link: DeviceLink<Favero>) {
    this.heardAt = link.now;
  }

  receive(bytes: Uint8Array): void {
    for (const state of this.reader.read(bytes)) {
      [this.state, this.heardAt] = [state, this.link.now];
      if (scoreOf(state) !== this.proposed) this.proposed = '';
      this.show();
    }
  }

  tick(): void {
    this.show();
  }

  request(id: string): void {
    const bout = this.bout() ?? refuse('piste.nothingWaits');
    if (id === 'next' || id === 'previous') this.chosen = this.bout(id === 'next' ? 1 : -1);
    if (id === 'swap') this.swapped = isSameBout(bout, this.swapped) ? undefined : bout;
    if (id === 'propose') this.propose(bout);
    this.show();
  }

  /** The bout chosen while it waits, else the piste's first; or one beside that. */
  private bout(by = 0): EventBout | undefined {
    const bouts = boutsOn(this.link.outlooks, this.link.settings.piste);
    return boutBeside(bouts, boutBeside(bouts, this.chosen, 0), by);
  }

  /** The fencer called first stands on the referee's right, unless the operator says otherwise. */
  private rightSide(bout: EventBout): number {
    return isSameBout(bout, this.swapped) ? 1 : 0;
  }

  private get isSilent(): boolean {
    return this.link.now - this.heardAt >= SILENT_AFTER_MS;
  }

  private propose(bout: EventBout): void {
    if (!this.state || this.isSilent) refuse('favero.silent');
    if (this.proposed) refuse('favero.sameScore');
    const { left, right } = this.state;
    const sides = this.rightSide(bout) === 0 ? [right, left] : [left, right];
    const cells = sides.map(({ hits, priority }, side) => ({
      hits,
      won: hits > sides[1 - side].hits || (hits === sides[1 - side].hits && priority),
    }));
    const winner = cells.findIndex(({ won }) => won);
    const fault = winner < 0 ? message('favero.level') : boutFault(cells, bout.max);
    if (fault) refuse(fault.key, fault.params);
    this.link.observe(observedEnd(bout, { hits: cells.map(({ hits }) => hits), winner }));
    this.proposed = scoreOf(this.state);
  }

  private show(): void {
    const [bout, state] = [this.bout(), this.isSilent ? undefined : this.state];
    const right = bout ? this.rightSide(bout) : 0;
    const panel: Panel = {
      title: message('station.name', { name: this.link.settings.piste }),
      main: state ? scoreOf(state) : '–',
      lines: [
        bout?.label ?? message('piste.nothingWaits'),
        sideLine('favero.left', bout?.fencers[1 - right].name, state?.left),
        sideLine('favero.right', bout?.fencers[right].name, state?.right),
        ...(state ? [message('favero.clock', { clock: state.clock, period: state.period })] : []),
      ],
    };
    const picture = JSON.stringify([panel, this.isSilent]);
    if (picture === this.shown) return;
    this.shown = picture;
    this.link.show([panel]);
    this.link.report(this.isSilent ? warning('favero.silent') : null);
  }
}

/** Bouts to five hits, whose final score stands long enough to be proposed. */
function simulate(link: DeviceLink<Favero>, random: Random): DeviceSession {
  const [HIT_EVERY_MS, PAUSE_MS, MAX, PERIOD_S] = [1000, 15_000, 5, 180];
  let [hits, startedAt, changedAt] = [[0, 0], link.now, link.now];
  return {
    receive() {},
    tick() {
      const isOver = hits.includes(MAX);
      if (link.now - changedAt >= (isOver ? PAUSE_MS : HIT_EVERY_MS)) {
        changedAt = link.now;
        if (isOver) [hits, startedAt] = [[0, 0], link.now];
        else hits[random.int(0, 1)]++;
      }
      const seconds = Math.max(0, PERIOD_S - Math.floor((changedAt - startedAt) / 1000));
      link.send(faveroFrame(hits[0], hits[1], seconds));
    },
  };
}

export const favero: DeviceDriver<Fencing, Favero> = {
  ...boutEnds,
  id: 'favero',
  links: { serial: { baud: 2400 } },
  settings: FaveroSettings,
  requests: [{ id: 'previous' }, { id: 'next' }, { id: 'swap' }, { id: 'propose' }],
  start: (link) => new FaveroSession(link),
  simulate,
};
