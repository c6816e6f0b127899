// A device's driver is a state machine without I/O. The host owns the cable and the clock.

import type { Shape } from '../fields/decorators';
import type { Problem, Text, Translate } from '../messages';
import type { MatchId } from '../model';
import type { Random } from '../random';
import type { MatchOf, SportTypes, StageView } from './stage';

/** The shapes that one driver works with. */
export interface DeviceTypes {
  settings: object;
  /** What one observation holds. No names: erasing a person does not look here. */
  data: object;
  /** What the driver is told of an event. */
  outlook: unknown;
}

/** A serial port's usual setting. */
export interface SerialLine {
  readonly baud: number;
  /** 8 data bits, no parity and 1 stop bit unless given. */
  readonly dataBits?: 7 | 8;
  readonly parity?: 'none' | 'even' | 'odd';
  readonly stopBits?: 1 | 2;
  readonly rtscts?: boolean;
}

/** A raw fact that a driver hands in. */
export interface Observed<Data = object> {
  /** The same fact must give the same key, however often it arrives: it is stored once. */
  readonly key: string;
  /** What it is about, such as a card's number. An operator can change it later. */
  readonly subject: string;
  readonly data: Data;
  /** By default it goes to every event that the link serves. */
  readonly eventId?: string;
}

/** One box of what the desk shows of a device as it runs. */
export interface Panel {
  readonly title: Text;
  /** In large type. */
  readonly main: Text;
  readonly lines?: readonly Text[];
}

/**
 * What a driver can see and do. Its calls are carried out in order, and none that follows `observe`
 * before that is on the disk: to acknowledge safely, `observe` and then `send`.
 */
export interface DeviceLink<D extends DeviceTypes = DeviceTypes> {
  readonly settings: D['settings'];
  /** In milliseconds since 1970. */
  readonly now: number;
  /** The names of the senders that a UDP link is set up for. */
  readonly peers: readonly string[];
  /** Kept current, for each event that the link serves. */
  readonly outlooks: readonly { readonly eventId: string; readonly view: D['outlook'] }[];
  /** Over UDP, to that peer or else to all. */
  send(bytes: Uint8Array, peer?: string): void;
  setBaud(baud: number): void;
  observe(observed: Observed<D['data']>): void;
  show(panels: readonly Panel[]): void;
  /** Stands beside the status light until it is replaced; null clears it. */
  report(problem: Problem | null): void;
}

/** One connection. A new one starts after every break, and after anything here has thrown. */
export interface DeviceSession {
  /** Bytes come in any pieces, except that a UDP datagram comes whole, with its peer's name. */
  receive(bytes: Uint8Array, peer: string): void;
  /** About ten times a second. */
  tick?(): void;
  /** May `refuse`. */
  request?(id: string, input: object): void;
}

/** An event as a driver may look at it. */
export interface Hall<T extends SportTypes = SportTypes> {
  readonly stages: readonly StageView<T>[];
  readonly stations: readonly {
    readonly name: string;
    /** In playing order, those that have neither a result nor one proposed. */
    readonly matches: readonly { readonly stage: StageView<T>; readonly match: MatchOf<T> }[];
  }[];
}

/** Its texts are `device.<id>.title` and `.help`, and `device.<id>.request.<request>`. */
export interface DeviceDriver<
  T extends SportTypes = SportTypes,
  D extends DeviceTypes = DeviceTypes,
> {
  readonly id: string;
  /** The links that it speaks over, each with its usual setting. */
  readonly links: { readonly serial?: SerialLine; readonly tcp?: number; readonly udp?: number };
  readonly settings?: Shape<D['settings']>;
  readonly data: Shape<D['data']>;
  /** Buttons for the operator. */
  readonly requests?: readonly { readonly id: string; readonly input?: Shape }[];
  /** Plain data, since a bridge carries it to another computer. */
  outlook?(hall: Hall<T>, t: Translate): D['outlook'];
  start(link: DeviceLink<D>): DeviceSession;
  /** The device's side, for rehearsals: what it sends, the driver receives. */
  simulate(link: DeviceLink<D>, random: Random): DeviceSession;
  describe(data: D['data']): Text;
  /** The result that an observation proposes. Accepted, it is checked like a typed one. */
  proposal?(
    data: D['data'],
    stages: readonly StageView<T>[],
  ): { readonly matchId: MatchId; readonly result: T['result'] } | null;
}

/**
 * A screen whose keys are observations, such as a scoreboard. Its state is a pure fold over those of
 * one subject, which `useConsole` keeps whole in the browser with or without the network. A key makes
 * no desk fetch anything else, so a view must not depend on it unless it is for displays.
 */
export type OperatorConsole<Data extends object = object> = Pick<
  DeviceDriver<SportTypes, DeviceTypes & { data: Data }>,
  'id' | 'data' | 'describe'
>;
