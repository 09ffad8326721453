import { message } from '../../../api/v1/index.js';
import { Field, listOf, oneOf, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  VersionCheck,
  type ListDefinition,
  type RecordKind,
} from '../../../platform/records/index.js';
import { ACCOUNT_TYPES, ROLES, type AccountType, type Role } from './roles.js';

export class NewAccount {
  @Field(code(), 'It never changes. Statements sort by it.') code!: string;
  @Field(text()) name!: string;
  @Field(oneOf(ACCOUNT_TYPES), 'It never changes.') type!: AccountType;
}

export class AccountChange extends VersionCheck {
  @Optional(text()) name?: string;
}

export class Account extends ArchivableRecord {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(oneOf(ACCOUNT_TYPES)) type!: AccountType;
  @Field(listOf(oneOf(ROLES)), 'What is booked to it automatically.') roles!: Role[];
}

export class AccountRole {
  @Field(oneOf(ROLES)) role!: Role;
  @Field(code()) accountCode!: string;
}

export const ACCOUNTS: RecordKind<Account> = {
  name: 'accounts',
  noun: message('finance.noun.account'),
  shape: Account,
  table: 'finance__account',
  sql: { roles: 'to_json(ARRAY(SELECT role FROM finance__account_role WHERE account_code = record.code ORDER BY 1))' },
  search: ['code', 'name'],
  order: 'code',
};

export const ACCOUNT_ROLES: ListDefinition<AccountRole> = {
  name: 'account-roles',
  shape: AccountRole,
  table: 'finance__account_role',
  order: 'role',
};
