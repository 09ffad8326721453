import { Module } from '@nestjs/common';
import type { ErpModule } from '../../platform/module/erp-module.js';
import { Pruner } from '../../platform/pruning/pruner.js';
import { Authentication } from '../../platform/security/authentication.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeys } from './api-keys/api-keys.js';
import { Grants } from './authority.js';
import { Callers } from './callers.js';
import { FirstAdmin } from './first-admin.js';
import { CreateUsers } from './migrations/001-create-users.js';
import { LinkProviderAccounts } from './migrations/002-link-provider-accounts.js';
import { RolesController } from './roles/roles.controller.js';
import { Roles } from './roles/roles.js';
import { AuthController } from './sessions/auth.controller.js';
import { PasswordCheck } from './sessions/password-check.js';
import { Sessions } from './sessions/sessions.js';
import { CodeFlow } from './single-sign-on/code-flow.js';
import { Links } from './single-sign-on/links.js';
import { ProviderAccounts } from './single-sign-on/provider-accounts.js';
import { ProviderTokens } from './single-sign-on/provider-tokens.js';
import { Provider } from './single-sign-on/provider.js';
import { SingleSignOnController } from './single-sign-on/single-sign-on.controller.js';
import { UsersController } from './users/users.controller.js';
import { Users } from './users/users.js';

const SINGLE_SIGN_ON = [CodeFlow, Links, Provider, ProviderAccounts, ProviderTokens];

@Module({
  controllers: [AuthController, ApiKeysController, UsersController, RolesController, SingleSignOnController],
  providers: [ApiKeys, Callers, FirstAdmin, Grants, PasswordCheck, Roles, Sessions, Users, ...SINGLE_SIGN_ON],
})
export class IdentityModule {
  constructor(authentication: Authentication, callers: Callers, providerTokens: ProviderTokens, pruner: Pruner) {
    authentication.add((token) => callers.identify(token));
    authentication.add((token) => providerTokens.identify(token));
    authentication.useDirectory((userId) => callers.lookUp(userId));
    // A day late, since an access token may be set to outlast its refresh token by that much.
    pruner.add(`DELETE FROM identity__session WHERE expires_at < now() - interval '1 day'`);
    pruner.add(`DELETE FROM identity__known_address WHERE last_login_at < now() - interval '90 days'`);
  }
}

export const identityModule: ErpModule = {
  name: 'identity',
  nestModule: IdentityModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateUsers, LinkProviderAccounts],
};
