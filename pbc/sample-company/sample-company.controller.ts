import { Body, Controller, Get, Headers, Post } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { CompanyFacade, ConflictError, ForbiddenError, message } from '../../api/v1/index.js';
import { boolean, date, Describe, Field, Requires, text } from '../../platform/http/index.js';
import { Database } from '../../platform/persistence/database.js';
import { hasBusinessData, setUpCompany, tradeUntil } from './load-sample.js';
import { OwnRoutes } from './own-routes.js';
import { readSample } from './sample.js';

const ONE_AT_A_TIME = "SELECT pg_advisory_xact_lock(hashtext('sample-company'))";

class SampleRequest {
  @Field(text({ max: 100 }), "Such as Europe/Berlin. It becomes the company's, and decides which day today is.")
  timeZone!: string;
}

class SampleOffer {
  @Field(boolean(), 'False if there is business data, or if the caller may not see whether there is.')
  available!: boolean;
}

class LoadedSample {
  @Field(text()) companyName!: string;
  @Field(date(), 'The last day of its trade.') today!: string;
}

@Controller('sample-company')
export class SampleCompanyController {
  constructor(
    private readonly adapterHost: HttpAdapterHost,
    private readonly company: CompanyFacade,
    private readonly database: Database,
  ) {}

  @Get()
  @Requires('sample-company.load')
  @Describe('See whether the sample company can be loaded', SampleOffer)
  async offer(@Headers('authorization') authorization?: string): Promise<SampleOffer> {
    try {
      return { available: !(await hasBusinessData(this.routesFor(authorization))) };
    } catch (error) {
      if (error instanceof ForbiddenError) return { available: false };
      throw error;
    }
  }

  @Post()
  @Requires('sample-company.load')
  @Describe('Load the sample company into an installation that has no business data', LoadedSample)
  async load(
    @Body() { timeZone }: SampleRequest,
    @Headers('authorization') authorization?: string,
  ): Promise<LoadedSample> {
    const routes = this.routesFor(authorization);
    await this.database.query(ONE_AT_A_TIME);
    if (await hasBusinessData(routes)) throw new ConflictError(message('sample-company.not-empty'));
    const sample = await readSample();
    await setUpCompany(routes, sample, timeZone);
    const today = await this.company.dayOf();
    await tradeUntil(today, routes, sample);
    return { companyName: (await this.company.profile()).name, today };
  }

  private routesFor(authorization: string | undefined): OwnRoutes {
    return new OwnRoutes(this.adapterHost.httpAdapter.getInstance<FastifyInstance>(), authorization);
  }
}
