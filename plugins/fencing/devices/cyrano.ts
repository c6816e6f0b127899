// Cyrano: sends a piste's bouts to its apparatus, follows them, and takes their results.

import { fold, List, message, Str, warning } from 'agon/sdk';
import type { DeviceDriver, DeviceLink, DeviceSession, Message, Panel } from 'agon/sdk';
import { boutFault } from '../bout';
import type { Fencing } from '../fields';
import { LEGS } from '../teams/relay';
import type { BoutEnd } from './bout-end';
import { PROTOCOL, readFrames, writeFrame } from './cyrano-frames';
import type { Frame } from './cyrano-frames';
import { simulateCyrano } from './cyrano-simulator';
import { boutBeside, boutEnds, boutsOn, observedEnd } from './pistes';
import type { EventBout, Piste } from './pistes';

const HELLO_EVERY_MS = 15_000;
const OFFLINE_AFTER_MS = 40_000;
const STATES = ['W', 'H', 'F', 'E', 'P'];

class CyranoSettings {
  /** A HELLO is reported to freeze the clock of some apparatus, which report unasked. */
  @List(Str(), { distinct: true }) withoutHello: string[] = [];
}

export interface Cyrano {
  settings: CyranoSettings;
  data: BoutEnd;
  outlook: readonly Piste[];
}

interface Apparatus {
  heardAt: number;
  protocol: string;
  loaded?: EventBout;
  resumes?: EventBout;
  info?: Frame;
  /** Why its last request or result was turned down. */
  trouble?: Message;
}

function displayOf(bout: EventBout): Frame {
  return {
    competition: String(bout.competition),
    phase: String(bout.phase),
    table: bout.table,
    number: String(bout.number),
    period: String(bout.leg?.number ?? 1),
    time: bout.time,
    clock: '3:00',
    type: bout.leg ? 'T' : 'I',
    weapon: bout.weapon === 'L' ? '' : bout.weapon,
    priority: 'N',
    state: 'W',
    referee: bout.referee,
    fencers: bout.fencers.map(({ id, name, nation }, side) => ({
      id: String(id),
      name: bout.leg?.names[side] || name,
      nation,
      score: String(bout.leg?.totals[side] ?? 0),
      status: 'U',
    })),
  };
}

/** The fencers are told by their ids, since the referee can swap their sides. */
function endOf(
  { phase, period, fencers = [] }: Frame,
  bouts: readonly EventBout[],
): { bout: EventBout; end: Omit<BoutEnd, 'boutId' | 'fencers'> } | Message {
  const zonesOf = (bout: EventBout): typeof fencers =>
    bout.fencers.flatMap(({ id }) => fencers.find((zone) => zone.id === String(id)) ?? []);
  const bout = bouts.find(
    (each) => zonesOf(each).length === 2 && (!phase || phase === String(each.phase)),
  );
  if (!bout) return message('piste.wrongPair');
  const zones = zonesOf(bout);
  if (zones.some(({ score = '' }) => !/^\d{1,2}$/.test(score))) return message('piste.noScore');
  const cells = zones.map(({ score, status }) => ({ hits: Number(score), won: status === 'V' }));
  const left = (['A', 'E'] as const).find((code) => zones.some(({ status }) => status === code));
  const end = {
    hits: cells.map(({ hits }) => hits),
    winner: cells.findIndex(({ won }) => won),
    ...(left && { left }),
  };
  const fault = boutFault(cells, bout.max, left !== undefined);
  if (!bout.leg) return fault ?? { bout, end };
  const leg = Number(period);
  if (!LEGS[leg - 1]) return message('piste.noLeg');
  if (leg === LEGS.length || left) return fault ?? { bout, end: { ...end, leg } };
  const target = (bout.max / LEGS.length) * leg;
  return end.hits.some((total) => total > target)
    ? message('relay.aboveTarget', { leg, target })
    : { bout, end: { ...end, winner: Number(end.hits[1] > end.hits[0]), leg } };
}

class CyranoSession implements DeviceSession {
  private readonly pistes = new Map<string, Apparatus>();
  private greetedAt = -Infinity;
  private shown = '';

  constructor(private readonly link: DeviceLink<Cyrano>) {
    for (const piste of link.peers) this.apparatusOn(piste);
  }

  receive(bytes: Uint8Array, piste: string): void {
    for (const frame of readFrames(bytes)) {
      const apparatus = this.apparatusOn(piste);
      apparatus.heardAt = this.link.now;
      apparatus.protocol = frame.protocol ?? PROTOCOL;
      if (frame.command === 'NEXT') this.load(piste, 1);
      if (frame.command === 'PREV') this.load(piste, -1);
      if (frame.command === 'INFO') apparatus.info = frame;
      if (frame.command === 'INFO' && frame.state === 'E') this.judge(piste, frame);
    }
    this.show();
  }

  tick(): void {
    const { now, peers, settings } = this.link;
    if (now - this.greetedAt >= HELLO_EVERY_MS) {
      this.greetedAt = now;
      const spared = settings.withoutHello.map(fold);
      for (const piste of peers.filter((name) => !spared.includes(fold(name)))) {
        const competition = this.boutsOn(piste).at(0)?.competition;
        this.send(piste, { command: 'HELLO', competition: String(competition ?? '') });
      }
    }
    this.show();
  }

  private apparatusOn(piste: string): Apparatus {
    const apparatus = this.pistes.get(piste) ?? { heardAt: this.link.now, protocol: PROTOCOL };
    this.pistes.set(piste, apparatus);
    return apparatus;
  }

  private boutsOn(piste: string): EventBout[] {
    return boutsOn(this.link.outlooks, piste);
  }

  private send(piste: string, frame: Frame): void {
    this.link.send(
      writeFrame({ ...frame, protocol: this.apparatusOn(piste).protocol, piste }),
      piste,
    );
  }

  private load(piste: string, by: number): void {
    const apparatus = this.apparatusOn(piste);
    const { loaded, resumes } = apparatus;
    const bout = boutBeside(this.boutsOn(piste), resumes ?? loaded, resumes ? 0 : by);
    apparatus.resumes = undefined;
    apparatus.trouble = bout ? undefined : message('piste.nothingWaits');
    apparatus.loaded = bout;
    if (bout) this.send(piste, { ...displayOf(bout), command: 'DISP' });
  }

  private judge(piste: string, frame: Frame): void {
    const verdict = endOf(frame, this.boutsOn(piste));
    const isSound = 'bout' in verdict;
    this.apparatusOn(piste).trouble = isSound
      ? undefined
      : message('piste.refused', { cause: verdict });
    if (isSound) this.link.observe(observedEnd(verdict.bout, verdict.end));
    // The next request is for the same relay's next leg.
    if (isSound && verdict.bout.leg) this.apparatusOn(piste).resumes = verdict.bout;
    this.send(piste, { command: isSound ? 'ACK' : 'NAK', competition: frame.competition ?? '' });
  }

  private show(): void {
    const offline = [...this.pistes]
      .filter(([, { heardAt }]) => this.link.now - heardAt >= OFFLINE_AFTER_MS)
      .map(([name]) => name);
    const panels = [...this.pistes].map(([name, { info, trouble }]): Panel => {
      const leftFirst = info?.fencers?.toReversed() ?? [];
      const state = STATES.find((code) => code === info?.state);
      return {
        title: message('station.name', { name }),
        main: offline.includes(name)
          ? message('piste.offline')
          : leftFirst.map(({ score }) => score ?? '').join(' : ') || '–',
        lines: [
          leftFirst.map((fencer) => fencer.name ?? '').join(' – '),
          state ? message(`piste.state.${state}`, { clock: info?.clock ?? '' }) : '',
          trouble ?? '',
        ].filter(Boolean),
      };
    });
    if (this.shown === JSON.stringify(panels)) return;
    this.shown = JSON.stringify(panels);
    this.link.show(panels);
    this.link.report(offline.length > 0 ? warning('piste.silent', { names: offline }) : null);
  }
}

export const cyrano: DeviceDriver<Fencing, Cyrano> = {
  ...boutEnds,
  id: 'cyrano',
  links: { udp: 50100 },
  settings: CyranoSettings,
  start: (link) => new CyranoSession(link),
  simulate: simulateCyrano,
};
