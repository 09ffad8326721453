import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ConflictError, message, type CompanyLogo, type Registration } from '../../../api/v1/index.js';
import { findCall, type CallContext } from '../../../platform/context/call-context.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { answerColumns, sourceOf } from '../../../platform/records/lists/list-definition.js';
import { logoTypeOf } from './logo-type.js';
import { COMPANY, type Company, type CompanyChange } from './profile-shapes.js';

const READ = { name: 'company-profile', text: `SELECT ${answerColumns(COMPANY)} FROM ${sourceOf(COMPANY)}` };

// Whoever books an amount has read the currency, and PostgreSQL keeps a reader's lock on the table until its commit.
// So this waits for them all, and postings need no lock of their own. New readers queue behind it, hence the limit.
const WAIT_FOR_READERS = `SET LOCAL lock_timeout = '5s'; LOCK ${COMPANY.table} IN ACCESS EXCLUSIVE MODE`;

@Injectable()
export class Profile {
  private readonly currencyGuards = new Set<() => Promise<boolean>>();
  private readonly remembered = new WeakMap<CallContext, Company>();

  constructor(
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  /** Read once in a transaction, in which every module that a document passes through asks for it. */
  async get(): Promise<Company> {
    const call = findCall();
    if (!call || !this.database.inTransaction) return this.read();
    return this.remembered.get(call) ?? this.remember(await this.read());
  }

  async update(change: CompanyChange): Promise<Company> {
    const company = await this.records.lock(COMPANY, (await this.get()).id, change);
    if (change.currencyCode && change.currencyCode !== company.currencyCode) {
      // Asked before the wait too, so that a company that trades is refused without holding anyone up.
      await this.requireUnused(company.currencyCode);
      await this.database.query(WAIT_FOR_READERS);
      await this.requireUnused(company.currencyCode);
    }
    return this.remember(await this.records.save(COMPANY, company, change));
  }

  guardCurrency(isInUse: () => Promise<boolean>): Registration {
    this.currencyGuards.add(isInUse);
    return { close: () => void this.currencyGuards.delete(isInUse) };
  }

  async logo(): Promise<CompanyLogo | null> {
    const [logo] = await this.database.query<CompanyLogo>(
      'SELECT content_type AS "contentType", bytes FROM company__logo',
    );
    return logo ?? null;
  }

  async setLogo(bytes: Buffer): Promise<Company> {
    const contentType = logoTypeOf(bytes);
    const company = await this.replaceLogo(createHash('sha256').update(bytes).digest('hex'));
    await this.database.query('INSERT INTO company__logo VALUES ($1, $2, $3)', [company.id, contentType, bytes]);
    return company;
  }

  async removeLogo(): Promise<void> {
    await this.replaceLogo(null);
  }

  private async read(): Promise<Company> {
    const [company] = await this.database.query<Company>(READ);
    if (!company) throw new Error('The table company__profile has lost its one row.');
    return company;
  }

  private remember(company: Company): Company {
    const call = findCall();
    if (!call) return company;
    const forget = () => this.remembered.delete(call);
    this.database.afterCommit(forget);
    this.database.afterRollback(forget);
    this.remembered.set(call, company);
    return company;
  }

  private async replaceLogo(logoSha256: string | null): Promise<Company> {
    const company = await this.records.lock(COMPANY, (await this.get()).id);
    await this.database.query('DELETE FROM company__logo');
    return this.remember(await this.records.save(COMPANY, company, { logoSha256 }));
  }

  private async requireUnused(currencyCode: string): Promise<void> {
    for (const isInUse of this.currencyGuards) {
      if (await isInUse()) throw new ConflictError(message('company.currency.in-use', { currencyCode }));
    }
  }
}
