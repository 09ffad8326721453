import { Injectable } from '@nestjs/common';
import { message, type Message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { ACCOUNTS, type Account } from './account-shapes.js';
import { CONTROL_ROLES, type Role } from './roles.js';

/** An account that a request names, and where. */
export interface AccountChoice {
  readonly field: string;
  readonly accountCode?: string | null;
}

export function choicesIn(lines: readonly Pick<AccountChoice, 'accountCode'>[]): AccountChoice[] {
  return lines.map(({ accountCode }, index) => ({ field: `lines[${index}].accountCode`, accountCode }));
}

/** Looks accounts up. */
@Injectable()
export class Chart {
  constructor(private readonly records: Records) {}

  find(codes: readonly string[]): Promise<Account[]> {
    return this.records.where(ACCOUNTS, 'record.code = ANY($1)', [codes]);
  }

  async accountOf(role: Role): Promise<Account> {
    const condition = 'record.code = (SELECT account_code FROM finance__account_role WHERE role = $1)';
    const [account] = await this.records.where(ACCOUNTS, condition, [role]);
    if (!account) throw new Error(`No account has the role ${role}.`);
    return account;
  }

  /** @throws ValidationError that names each account that a user may not book to. */
  async requireChoosable(choices: readonly AccountChoice[]): Promise<void> {
    const made = choices.flatMap(({ field, accountCode }) => (accountCode ? [{ field, accountCode }] : []));
    if (made.length === 0) return;
    const found = await this.find(made.map(({ accountCode }) => accountCode));
    const accounts = new Map(found.map((account) => [account.code, account]));
    const problems = made.flatMap(({ field, accountCode }) => {
      const objection = objectionTo(accountCode, accounts.get(accountCode));
      return objection ? [{ field, message: objection }] : [];
    });
    if (problems.length > 0) throw invalidFields(problems);
  }
}

function objectionTo(code: string, account: Account | undefined): Message | undefined {
  if (!account) return message('finance.account.unknown', { code });
  if (account.archived) return message('finance.account.archived', { code });
  const role = account.roles.find((role) => CONTROL_ROLES.includes(role));
  return role && message('finance.account.control', { code, role });
}
