import { Body, Controller, Get, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Action, bytes, Describe, OwnTransaction, Requires, type Answer } from '../../../platform/http/index.js';
import { readBody } from '../../../platform/http/shapes/read-shape.js';
import { documentAnswer } from '../../../platform/reports/document-answer.js';
import { describeEntry } from '../library/describe-entries.js';
import { nameOf, RUN_PERMISSION } from '../library/entry.js';
import { Library } from '../library/library.js';
import { buildForm } from '../parameters/build-form.js';
import { PackageLoader } from './load-package.js';
import { ReportOpener } from './report-opener.js';
import { RecordQuery, ReportForm, ReportFormQuery, ReportFormRequest, ReportOrder } from './running-shapes.js';

type RunRequest = FastifyRequest<{ Params: { '*': string }; Querystring: Record<string, string | string[]> }>;

/** No route here opens a transaction, so a request that waits for a render thread holds no connection. */
@Controller('reports')
export class ReportRunningController {
  constructor(
    private readonly library: Library,
    private readonly loader: PackageLoader,
    private readonly opener: ReportOpener,
  ) {}

  @Get('run/*')
  @Requires(RUN_PERMISSION)
  @OwnTransaction()
  @Describe("Run a report: its path, a dot and the format. The query holds the report's parameters", bytes())
  runByUrl(@Req() request: RunRequest, @Query() { recordId }: RecordQuery): Promise<Answer> {
    const target = request.params['*'];
    const [, path = target, format] = /^(.+)\.(\w+)$/.exec(target) ?? [];
    const { recordId: _recordId, ...parameters } = request.query;
    return this.run(readBody(ReportOrder, { path, format, recordId, parameters }));
  }

  @Action('run')
  @Requires(RUN_PERMISSION)
  @OwnTransaction()
  @Describe('Run a report, with its parameters as JSON', bytes())
  async run(@Body() order: ReportOrder): Promise<Answer> {
    const { report, values } = await this.opener.accept(await this.library.getRunnable(order.path), order);
    return documentAnswer(await report.render(values, order.format), nameOf(order.path));
  }

  @Get('form')
  @Requires(RUN_PERMISSION)
  @OwnTransaction()
  @Describe("Describe a report's parameters as a form", ReportForm)
  getForm(@Query() query: ReportFormQuery): Promise<ReportForm> {
    return this.refreshForm(query);
  }

  @Action('form')
  @Requires(RUN_PERMISSION)
  @OwnTransaction()
  @Describe('Describe the form again, with the choices that suit the parameters given so far', ReportForm)
  async refreshForm(@Body() { path, recordId, parameters = {} }: ReportFormRequest): Promise<ReportForm> {
    const entry = await this.library.getRunnable(path);
    const report = await this.opener.open(entry, recordId);
    const { source, circumstances } = report.parts;
    const asOfNow = report.with({ parameters: await this.loader.parametersOf(source, circumstances.company.timeZone) });
    const form = await buildForm(asOfNow.newReader(), parameters);
    return { ...describeEntry(entry), ...form, burstQuery: entry.definition.burstQuery ?? null };
  }
}
