import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Settings } from '../../settings/settings.js';
import { PluginHost } from '../plugin-host.js';
import { pluginIdOf } from './endpoint-table.js';

/** Once one server has answered an install, upgrade or stop, the plug-in's endpoints follow it on every server. */
@Injectable()
export class CatchUpGuard implements CanActivate {
  constructor(
    private readonly host: PluginHost,
    private readonly settings: Settings,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // The embedded database has no other server.
    if (this.settings.databaseUrl === undefined) return true;
    const { url } = context.switchToHttp().getRequest<FastifyRequest>();
    if (await this.host.isBehindOn(pluginIdOf(url))) await this.host.catchUp();
    return true;
  }
}
