import { Controller, Get, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import { Needs, Open } from '../access/access.guard';
import { Backups } from '../backups/backups';
import { Devices } from '../devices/devices';
import { HallSocket } from '../hall/hall-socket';
import { Summary } from '../http/input';
import { LiveSocket } from '../live/live-socket';
import { Users } from '../storage/access-tables';
import { Database } from '../storage/database';
import { Requests } from './requests';

@ApiTags('Server')
@Controller()
export class OperationsController {
  private readonly registry = new Registry();
  private watchesProcess = false;

  constructor(
    private readonly database: Database,
    requests: Requests,
    desks: LiveSocket,
    hall: HallSocket,
    backups: Backups,
    devices: Devices,
  ) {
    const registers = [this.registry];
    const gauge = (name: string, help: string, value: () => number | boolean): Gauge =>
      new Gauge({
        name: `agon_${name}`,
        help,
        registers,
        collect() {
          this.set(Number(value()));
        },
      });
    gauge('desk_sockets', 'Desks connected to this node.', () => desks.clients);
    gauge('hall_sockets', 'Public pages and displays connected to this node.', () => hall.clients);
    gauge('leads', '1 on the node that runs the scheduled jobs.', () => database.leads.value);
    gauge(
      'backup_failing',
      '1 while the last automatic backup has failed.',
      () => backups.setting.failure.length > 0,
    );
    gauge(
      'device_links_down',
      'Links that are switched on and not connected.',
      () => devices.of().filter(({ setup, status }) => setup.on && !status.connected).length,
    );
    const changes = new Counter({
      name: 'agon_changes_total',
      help: 'Commands committed by any node, as this one has heard.',
      registers,
    });
    database.changes.subscribe(({ type }) => type === 'change' && changes.inc());
    this.registry.registerMetric(requests.durations);
  }

  @Get('healthz')
  @Open()
  @Summary('Answers once the database has.')
  async health(): Promise<{ status: 'ok' }> {
    await this.database.read((manager) => manager.exists(Users));
    return { status: 'ok' };
  }

  @Get('metrics')
  @Needs('monitor')
  @Summary("This node's metrics for Prometheus, for any token of a server administrator.")
  async metrics(@Res() response: Response): Promise<void> {
    // Watching the event loop costs a timer, which a server that nobody monitors is spared.
    if (!this.watchesProcess) collectDefaultMetrics({ register: this.registry });
    this.watchesProcess = true;
    response.type(this.registry.contentType).send(await this.registry.metrics());
  }
}
