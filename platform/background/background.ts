import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { WorkLoop, type LoopOptions } from './work-loop.js';

/** Runs a module's loops from when the server listens, with every plug-in started, until just before they stop. */
@Injectable()
export class Background implements OnModuleDestroy {
  private readonly loops: WorkLoop[] = [];

  constructor(
    http: HttpAdapterHost,
    private readonly log: Log,
    private readonly settings: Settings,
  ) {
    http.listen$.subscribe(() => this.loops.forEach((loop) => loop.start()));
  }

  /** For work that any one server can do. A web server leaves it to the others: its loop never starts. */
  add(options: LoopOptions): WorkLoop {
    return this.settings.role === 'web' ? new WorkLoop(options, this.log) : this.addForEveryRole(options);
  }

  /** For work that keeps this server itself up to date. */
  addForEveryRole(options: LoopOptions): WorkLoop {
    const loop = new WorkLoop(options, this.log);
    this.loops.push(loop);
    return loop;
  }

  /** Work that outlasts the drain time is rolled back with its connection, and taken up again later. */
  async onModuleDestroy(): Promise<void> {
    const stopped = Promise.all(this.loops.map((loop) => loop.stop()));
    await Promise.race([stopped, sleep(this.settings.drainMs, undefined, { ref: false })]);
  }
}
