import { Body, Controller, Get } from '@nestjs/common';
import { Action, date, Describe, Field, nullable, Requires } from '../../../platform/http/index.js';
import { Closings } from './closings.js';
import { Periods } from './periods.js';

class ClosedPeriods {
  @Field(nullable(date()), 'Nothing can be booked on this day or before.') closedThrough!: string | null;
}

class PeriodClosing {
  @Field(date(), 'The last day to close: today at the latest.') through!: string;
}

class PeriodReopening {
  @Field(date(), 'The first day to open again.') from!: string;
}

@Controller('finance/periods')
export class PeriodsController {
  constructor(
    private readonly closings: Closings,
    private readonly periods: Periods,
  ) {}

  @Get()
  @Requires('finance.entry.read')
  @Describe('See how far the books are closed', ClosedPeriods)
  async get(): Promise<ClosedPeriods> {
    return { closedThrough: await this.periods.closedThrough() };
  }

  @Action('close')
  @Requires('finance.period.close')
  @Describe('Close the books up to a day', ClosedPeriods)
  async close(@Body() { through }: PeriodClosing) {
    await this.closings.closeThrough(through);
    return this.get();
  }

  @Action('reopen')
  @Requires('finance.period.reopen')
  @Describe('Open the books again from a day', ClosedPeriods)
  async reopen(@Body() { from }: PeriodReopening) {
    await this.closings.reopenFrom(from);
    return this.get();
  }
}
