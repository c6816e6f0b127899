import { Controller, Delete, Get, HttpCode, Param, Post, Put, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { BridgeReport } from '../../host/devices/bridging';
import type { BridgeOrders } from '../../host/devices/bridging';
import { serialPorts } from '../../host/devices/wires';
import { asValues } from '../../kernel/commands/command';
import { decodeCapture, writeCapture } from '../../kernel/devices/capture';
import type { Chunk } from '../../kernel/devices/capture';
import { LinkSetup, peersOf } from '../../kernel/devices/setup';
import { Data, fieldsOf, Flag, Int, Str } from '../../kernel/fields/decorators';
import { validate } from '../../kernel/fields/validate';
import { refuse, spell } from '../../kernel/messages';
import type { Observation } from '../../kernel/model';
import { reaches, roleIn } from '../../kernel/roles';
import type { Role } from '../../kernel/roles';
import { problemViews } from '../../kernel/views/context';
import type { ProblemView } from '../../kernel/views/context';
import { observationsView } from '../../kernel/views/observations';
import type { ObservationsView } from '../../kernel/views/observations';
import { demand, Needs } from '../access/access.guard';
import { TheEvent } from '../events/event-param';
import { idFrom } from '../events/event-store';
import type { OpenEvent } from '../events/event-store';
import { knownOf, Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { FileBody, JsonBody, QueryString, Summary } from '../http/input';
import { Sports } from '../sports/sports';
import { Devices } from './devices';
import { roleAt, roleToChange, roleToSetUp } from './link-rights';
import type { LiveLink, MayWrite } from './live-link';

const MONITORED = 200;
const MOST_REPLAYED_BYTES = 8_000_000;

class NewLink extends LinkSetup {
  @Str({ optional: true }) id?: string;
}

class LinkFilter {
  @Str({ optional: true }) eventId?: string;
}

class OperatorRequest {
  @Data() input: unknown = {};
}

class Latest {
  @Int({ min: 0, max: 100_000 }) limit = 200;
  /** Those from phones, instead of those from devices. */
  @Flag() phones = false;
}

export interface LinkView {
  readonly id: string;
  readonly setup: LinkSetup;
  readonly light: 'off' | 'good' | 'warning' | 'bad';
  readonly problem: ProblemView | null;
  /** When the device last sent anything, in milliseconds since 1970; 0 for never. */
  readonly heardAt: number;
  readonly panels: readonly {
    readonly title: string;
    readonly main: string;
    readonly lines: readonly string[];
  }[];
}

const atDesk =
  (caller: Caller): MayWrite =>
  (eventId) =>
    reaches(roleIn(caller, eventId), 'desk');

/** A route of one link needs its role in the organisation, or in an event that the link serves. */
@ApiTags('Devices')
@Controller('api/v1')
export class DevicesController {
  constructor(
    private readonly devices: Devices,
    private readonly sports: Sports,
  ) {}

  @Get('devices')
  @Needs('guest')
  @Summary('The device links, or those of one event, as they stand.')
  list(
    @QueryString(LinkFilter) { eventId }: LinkFilter,
    @Who() caller: Caller,
  ): { links: LinkView[] } {
    const links = this.devices
      .of(caller.organisationId)
      .filter(
        ({ setup }) =>
          roleAt(caller, setup) !== 'guest' && (!eventId || setup.eventIds.includes(eventId)),
      );
    return { links: links.map((link) => this.view(link, caller)) };
  }

  @Get('serial-ports')
  @Needs('server')
  @Summary("The server's serial ports that have something plugged in.")
  async ports(): Promise<{ paths: string[] }> {
    return { paths: await serialPorts() };
  }

  @Post('devices')
  @Needs('director')
  @Summary('Sets up a device link. Only the server administrator makes the server open a port.')
  async create(
    @JsonBody(NewLink) { id: commandId, ...setup }: NewLink,
    @Who() { role, organisationId }: Caller,
  ): Promise<{ id: string }> {
    const id = idFrom(organisationId, commandId);
    const links = this.devices.of(organisationId).filter((link) => link.id === id);
    for (const one of [setup, ...links.map((link) => link.setup)]) demand(role, roleToSetUp(one));
    await this.devices.save(organisationId, id, setup);
    return { id };
  }

  @Put('devices/:linkId')
  @Needs('guest')
  @HttpCode(204)
  @Summary("Replaces a link's set-up, and connects afresh.")
  async update(
    @Param('linkId') id: string,
    @JsonBody(LinkSetup) setup: LinkSetup,
    @Who() caller: Caller,
  ): Promise<void> {
    const old = this.link(id, caller, 'desk').setup;
    const needed = roleToChange(old, setup);
    if (needed !== 'desk') demand(caller.role, needed);
    const isInBoth = (eventId: string): boolean =>
      old.eventIds.includes(eventId) && setup.eventIds.includes(eventId);
    for (const eventId of [...old.eventIds, ...setup.eventIds])
      if (!isInBoth(eventId)) demand(roleIn(caller, eventId), 'desk');
    await this.devices.save(caller.organisationId, id, setup);
  }

  @Delete('devices/:linkId')
  @Needs('director')
  @HttpCode(204)
  @Summary('Removes a link. What it has reported stays.')
  async remove(@Param('linkId') id: string, @Who() caller: Caller): Promise<void> {
    demand(caller.role, roleToSetUp(this.link(id, caller, 'director').setup));
    await this.devices.remove(id);
  }

  @Post('devices/:linkId/requests/:request')
  @Needs('guest')
  @HttpCode(204)
  @Summary("Hands one of the operator's requests to the driver.")
  request(
    @Param('linkId') id: string,
    @Param('request') type: string,
    @JsonBody(OperatorRequest) { input }: OperatorRequest,
    @Req() http: Request,
    @Who() caller: Caller,
  ): void {
    const link = this.link(id, caller, 'desk');
    knownOf(http).sport = link.setup.sport;
    const request =
      link.driver?.requests?.find((known) => known.id === type) ??
      refuse('command.unknown', { type }, 'missing');
    link.request(type, validate(fieldsOf(request.input), asValues(input)));
  }

  @Get('devices/:linkId/traffic')
  @Needs('guest')
  @Summary('The latest bytes that went over a link.')
  traffic(@Param('linkId') id: string, @Who() caller: Caller): { chunks: Chunk[] } {
    return { chunks: this.link(id, caller, 'desk').traffic.chunks.slice(-MONITORED) };
  }

  @Get('devices/:linkId/capture')
  @Needs('guest')
  @Summary('All the traffic that the server still holds, as a capture file.')
  capture(@Param('linkId') id: string, @Who() caller: Caller, @Res() response: Response): void {
    const { setup, traffic } = this.link(id, caller, 'desk');
    response.attachment(`${setup.device}-capture.txt`).send(writeCapture(traffic.chunks));
  }

  @Post('devices/:linkId/replay')
  @Needs('guest')
  @HttpCode(200)
  @Summary("Runs a capture through the link's driver, and stores what its events do not have.")
  async replay(
    @Param('linkId') id: string,
    @FileBody() bytes: Buffer,
    @Who() caller: Caller,
  ): Promise<{ found: number; added: number }> {
    const link = this.link(id, caller, 'desk');
    if (bytes.length > MOST_REPLAYED_BYTES)
      refuse('capture.tooLarge', { max: MOST_REPLAYED_BYTES / 1_000_000 });
    await link.refresh();
    const { setup, outlooks } = link;
    const options = {
      settings: setup.settings as object,
      peers: peersOf(setup).map(({ name }) => name),
      outlooks,
      now: Date.now(),
    };
    const found = decodeCapture(link.driver ?? refuse('link.pluginGone'), bytes, options);
    let added = 0;
    for (const observed of found) added += Number(await link.observe(observed, atDesk(caller)));
    return { found: found.length, added };
  }

  @Post('devices/:linkId/bridge')
  @Needs('guest')
  @HttpCode(200)
  @Summary('What `agon bridge` calls: it hands in observations, and gets its orders.')
  bridge(
    @Param('linkId') id: string,
    @JsonBody(BridgeReport) report: BridgeReport,
    @Who() caller: Caller,
  ): Promise<BridgeOrders> {
    return this.link(id, caller, 'desk').hear(report, atDesk(caller));
  }

  @Get('events/:eventId/observations')
  @Needs('viewer')
  @Summary('What devices have reported, newest first.')
  observations(
    @TheEvent() event: OpenEvent,
    @QueryString(Latest) { limit, phones }: Latest,
  ): ObservationsView {
    return observationsView(event, limit, phones);
  }

  @Get('events/:eventId/subjects/:subject')
  @Needs('viewer')
  @Summary('Every observation about one subject, oldest first.')
  subject(
    @TheEvent() { state }: OpenEvent,
    @Param('subject') subject: string,
  ): { observations: Observation[] } {
    return { observations: state.observationsOf(subject) };
  }

  private link(id: string, caller: Caller, needed: Role): LiveLink {
    const link = this.devices.of(caller.organisationId).find((one) => one.id === id);
    const role = link ? roleAt(caller, link.setup) : 'guest';
    if (!link || role === 'guest') refuse('link.notFound', undefined, 'missing');
    demand(role, needed);
    return link;
  }

  private view({ id, setup, status, traffic }: LiveLink, caller: Caller): LinkView {
    const { t } = this.sports.speech(caller.languages, this.sports.find(setup.sport)?.sport.id);
    const [problem = null] = problemViews(status.problem ? [status.problem] : [], t);
    const isTroubled = problem !== null && problem.severity !== 'notice';
    return {
      id,
      setup,
      light: !setup.on ? 'off' : !status.connected ? 'bad' : isTroubled ? 'warning' : 'good',
      problem,
      heardAt: traffic.heardAt,
      panels: status.panels.map(({ title, main, lines = [] }) => ({
        title: spell(title, t),
        main: spell(main, t),
        lines: lines.map((line) => spell(line, t)),
      })),
    };
  }
}
