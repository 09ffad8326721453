import { Body, Controller, Patch } from '@nestjs/common';
import { Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes } from '../../../platform/records/index.js';
import { Numbers } from './numbers.js';
import { NUMBER_SERIES, NumberSeries, NumberSeriesChange } from './series-shapes.js';

@Controller('company/number-series')
export class NumberSeriesController extends readRoutes(NUMBER_SERIES, 'company.number-series') {
  constructor(private readonly numbers: Numbers) {
    super();
  }

  @Patch(':id')
  @Requires('company.number-series.update')
  @Describe('Change a number series', NumberSeries)
  update(@Id() id: string, @Body() change: NumberSeriesChange) {
    return this.numbers.update(id, change);
  }
}
