import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { SettingStore } from '../capabilities/settings/setting-store.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const byName = z.object({ name: z.string().max(100) });

@Injectable()
export class SettingsSeam implements Seam {
  constructor(private readonly store: SettingStore) {}

  open(plugin: SeamPlugin): HostCalls {
    return {
      'settings.get': databaseCall(byName, ({ name }) => this.store.setting(plugin.manifest, name)),
      'secrets.get': databaseCall(byName, async ({ name }) => {
        const secret = await this.store.secret(plugin.manifest, name);
        if (secret) plugin.conceal(secret);
        return secret;
      }),
    };
  }
}
