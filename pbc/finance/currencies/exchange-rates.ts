import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, message, type ExchangeRate } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { DATED_RATES, type DatedRate, type NewDatedRate } from './rate-shapes.js';

const AT_PAR: ExchangeRate = { foreignUnits: '1', companyUnits: '1' };

export interface RateQuestion {
  readonly currencyCode: string;
  readonly date: string;
  /** The user's own rate, which comes before the table's. */
  readonly stated?: ExchangeRate;
  /** For a day that the table has no rate for. */
  readonly fallback?: ExchangeRate;
}

@Injectable()
export class ExchangeRates {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  async choose({ currencyCode, date, stated, fallback }: RateQuestion): Promise<ExchangeRate> {
    if (await this.isCompanyCurrency(currencyCode)) {
      if (stated && !new Decimal(stated.foreignUnits).eq(stated.companyUnits))
        throw noRate('exchangeRate', currencyCode);
      return AT_PAR;
    }
    const rate = stated ?? (await this.latest(currencyCode, date)) ?? fallback;
    if (!rate) throw new ConflictError(message('finance.rate.missing', { currencyCode, date }));
    return rate;
  }

  async create(rate: NewDatedRate): Promise<DatedRate> {
    if (await this.isCompanyCurrency(rate.currencyCode)) throw noRate('currencyCode', rate.currencyCode);
    return this.records.create(DATED_RATES, { ...rate, date: await this.company.dayOf(rate.date) });
  }

  /** Documents keep the rate that they were posted with. */
  async delete(id: string): Promise<void> {
    await this.records.lock(DATED_RATES, id);
    await this.database.query('DELETE FROM finance__exchange_rate WHERE id = $1', [id]);
  }

  private async isCompanyCurrency(currencyCode: string): Promise<boolean> {
    return currencyCode === (await this.company.profile()).currencyCode;
  }

  private async latest(currencyCode: string, date: string): Promise<ExchangeRate | undefined> {
    const [rate] = await this.database.query<ExchangeRate>(
      `SELECT foreign_units AS "foreignUnits", company_units AS "companyUnits" FROM finance__exchange_rate
       WHERE currency_code = $1 AND date <= $2 ORDER BY date DESC LIMIT 1`,
      [currencyCode, date],
    );
    return rate;
  }
}

function noRate(field: string, currencyCode: string): Error {
  return invalidFields([{ field, message: message('finance.rate.own-currency', { currencyCode }) }]);
}
