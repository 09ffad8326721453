import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { Journal } from '../journal/journal.js';
import { ACCOUNTS, type Account, type AccountRole } from './account-shapes.js';
import { Chart } from './chart.js';
import { CLEARED_ROLES, TYPES_BY_ROLE, type AccountType, type Role } from './roles.js';

/** The changes to the chart of accounts that depend on what is booked. */
@Injectable()
export class ChartChanges {
  constructor(
    private readonly chart: Chart,
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly records: Records,
  ) {}

  async archive(id: string, check: VersionCheck): Promise<Account> {
    await this.journal.holdStill();
    const account = await this.records.lock(ACCOUNTS, id, check);
    const { code, roles, type } = account;
    if (roles.length > 0) throw new ConflictError(message('finance.account.has-roles', { code, roles }));
    // Income and expenses are never brought back to zero, so an account for them can go with its history.
    if (type !== 'INCOME' && type !== 'EXPENSE') await this.requireEmpty(code);
    return this.records.save(ACCOUNTS, account, { archived: true });
  }

  async assign({ role, accountCode }: AccountRole): Promise<AccountRole> {
    await this.journal.holdStill();
    const former = await this.chart.accountOf(role);
    if (former.code === accountCode) return { role, accountCode };
    const [account] = await this.chart.find([accountCode]);
    requireFit(role, accountCode, account);
    if (CLEARED_ROLES.includes(role)) await this.moveBalance(role, former.code, accountCode);
    await this.database.query('UPDATE finance__account_role SET account_code = $2 WHERE role = $1', [
      role,
      accountCode,
    ]);
    return { role, accountCode };
  }

  private async moveBalance(role: Role, from: string, to: string): Promise<void> {
    await this.requireEmpty(to);
    const balance = await this.journal.balanceOf(from);
    await this.journal.post({
      date: await this.company.dayOf(),
      sourceType: 'AccountRole',
      sourceCode: role,
      postings: [
        { accountCode: to, amount: balance },
        { accountCode: from, amount: balance.negated() },
      ],
    });
  }

  private async requireEmpty(code: string): Promise<void> {
    const balance = await this.journal.balanceOf(code);
    if (balance.isZero()) return;
    throw new ConflictError(message('finance.account.has-balance', { code, balance: balance.toFixed() }));
  }
}

function requireFit(role: Role, code: string, account: Account | undefined): void {
  const types: readonly AccountType[] = TYPES_BY_ROLE[role];
  const field = 'accountCode';
  if (!account) throw invalidFields([{ field, message: message('finance.account.unknown', { code }) }]);
  if (account.archived) throw invalidFields([{ field, message: message('finance.account.archived', { code }) }]);
  if (!types.includes(account.type)) {
    throw invalidFields([{ field, message: message('finance.role.wrong-type', { role, types }) }]);
  }
  const exclusive = [role, ...account.roles].find((held) => CLEARED_ROLES.includes(held));
  if (exclusive && account.roles.length > 0) {
    throw new ConflictError(message('finance.role.not-shared', { role: exclusive, code, roles: account.roles }));
  }
}
