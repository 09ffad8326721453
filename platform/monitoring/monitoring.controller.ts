import { Controller, Get } from '@nestjs/common';
import { Registry } from 'prom-client';
import { ApiError } from '../../api/v1/index.js';
import { Answer, bytes, Describe, Field, oneOf, OwnTransaction, Probe, Requires } from '../http/index.js';
import { Metrics } from './metrics.js';
import { Readiness } from './readiness.js';

class Ready {
  @Field(oneOf(['UP'])) status = 'UP';
}

class NotReadyError extends ApiError {
  override readonly name = 'NotReadyError';
  readonly status = 503;
}

@Controller('_meta')
export class MonitoringController {
  constructor(
    private readonly metrics: Metrics,
    private readonly readiness: Readiness,
  ) {}

  @Get('ready')
  @Probe()
  @Describe('Tell whether the server should get requests: 503 while it stops, or lacks its database or files', Ready)
  async ready(): Promise<Ready> {
    const hindrance = await this.readiness.findHindrance();
    if (hindrance) throw new NotReadyError(hindrance);
    return new Ready();
  }

  @Get('metrics')
  @Requires('monitoring.metrics.read')
  @OwnTransaction()
  @Describe("Read this server's metrics in Prometheus's text format", bytes('text/plain'))
  async scrape(): Promise<Answer> {
    const headers = { 'content-type': Registry.PROMETHEUS_CONTENT_TYPE };
    return new Answer(Buffer.from(await this.metrics.text()), { headers });
  }
}
