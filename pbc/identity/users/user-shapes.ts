import { isEmail } from 'class-validator';
import { message } from '../../../api/v1/index.js';
import {
  boolean,
  Field,
  instant,
  listOf,
  locale,
  matching,
  nullable,
  Optional,
  text,
  uuid,
  type FieldType,
} from '../../../platform/http/index.js';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../../../platform/security/passwords.js';
import { roleCode } from '../roles/role-shapes.js';
import { ProviderAccount } from '../single-sign-on/single-sign-on-shapes.js';

const username = matching(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{0,99}$/u, message('identity.expected.username'));
const roleCodes = listOf(roleCode, { max: 100 });
const email: FieldType = {
  expected: message('identity.expected.email'),
  schema: { type: 'string', format: 'email' },
  accepts: (value) => isEmail(value, { require_tld: false }),
};

export const newPassword = text({ min: MIN_PASSWORD_LENGTH, max: MAX_PASSWORD_LENGTH });

/** What users may change about themselves. */
export class Profile {
  @Optional(nullable(text())) displayName?: string | null;
  @Optional(nullable(locale()), 'For requests with no Accept-Language.') locale?: string | null;
}

class UserDetails extends Profile {
  @Optional(nullable(email)) email?: string | null;
}

export class NewUser extends UserDetails {
  @Field(username) username!: string;
  @Field(newPassword) password!: string;
  @Optional(roleCodes) roles?: string[];
}

export class UserChange extends UserDetails {
  @Optional(newPassword, "Ends all of the user's sessions.") password?: string;
  @Optional(roleCodes, 'Replaces all of their roles.') roles?: string[];
  @Optional(boolean()) enabled?: boolean;
}

export class User extends UserDetails {
  @Field(uuid()) id!: string;
  @Field(username) username!: string;
  @Field(roleCodes) roles!: string[];
  @Field(boolean()) enabled!: boolean;
  @Field(instant()) createdAt!: Date;
  @Optional(ProviderAccount, 'Set if they sign in through the provider, and so have no password.')
  singleSignOn?: ProviderAccount;
}

export class UserFilter {
  @Optional(text(), 'Part of the user name, display name or e-mail address.') search?: string;
  @Optional(boolean()) enabled?: boolean;
}
