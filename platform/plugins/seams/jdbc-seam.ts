import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import { PluginDatabases } from '../sql/plugin-databases.js';
import type { Seam, SeamPlugin } from './seam.js';

const statement = z.object({ sql: z.string(), params: z.record(z.string(), z.unknown()) });

@Injectable()
export class JdbcSeam implements Seam {
  constructor(private readonly databases: PluginDatabases) {}

  async open({ manifest }: SeamPlugin): Promise<HostCalls> {
    const run = await this.databases.open(manifest.id);
    return {
      'jdbc.query': databaseCall(statement, async ({ sql, params }) => (await run(sql, params)).rows),
      'jdbc.update': databaseCall(statement, async ({ sql, params }) => (await run(sql, params)).count),
      'jdbc.queryForObject': databaseCall(statement, async ({ sql, params }) => {
        const { rows } = await run(sql, params);
        if (rows.length > 1) throw new Error(`queryForObject expects at most one row, but found ${rows.length}.`);
        return rows[0] ?? null;
      }),
    };
  }
}
