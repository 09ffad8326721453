import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Journal } from '../journal/journal.js';
import { Periods } from './periods.js';

/** Closes periods, and opens them again. */
@Injectable()
export class Closings {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly periods: Periods,
  ) {}

  async closeThrough(day: string): Promise<void> {
    const today = await this.company.dayOf();
    if (day > today) throw invalidFields([{ field: 'through', message: message('finance.period.future', { today }) }]);
    // Once this has answered, the closed days' figures are final: no posting is still on its way into them.
    await this.journal.holdStill();
    const closedThrough = await this.periods.closedThrough();
    if (closedThrough && day < closedThrough) {
      throw new ConflictError(message('finance.period.already-closed', { closedThrough }));
    }
    await this.database.query('UPDATE finance__closing SET closed_through = $1', [day]);
  }

  async reopenFrom(day: string): Promise<void> {
    const { rowCount } = await this.database.execute(
      'UPDATE finance__closing SET closed_through = $1::date - 1 WHERE closed_through >= $1',
      [day],
    );
    if (rowCount === 0) throw new ConflictError(message('finance.period.already-open', { date: day }));
  }
}
