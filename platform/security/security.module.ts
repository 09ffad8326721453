import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { Pruner } from '../pruning/pruner.js';
import { AccessTokens } from './access-tokens.js';
import { Authentication } from './authentication.js';
import { FailureCounts } from './failure-counts.js';
import { CreateKeysAndCounts } from './migrations/001-create-keys-and-counts.js';
import { CreateSecretsKey } from './migrations/002-create-secrets-key.js';
import { SecretBox } from './secret-box.js';

const SERVICES = [AccessTokens, Authentication, FailureCounts, SecretBox];

@Global()
@Module({ providers: SERVICES, exports: SERVICES })
export class SecurityModule {
  constructor(pruner: Pruner) {
    pruner.add('DELETE FROM security__failure_count WHERE expires_at < now()');
  }
}

export const securityModule: ErpModule = {
  name: 'security',
  nestModule: SecurityModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateKeysAndCounts, CreateSecretsKey],
};
