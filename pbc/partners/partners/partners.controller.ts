import { Body, Controller, Patch, Post, Query } from '@nestjs/common';
import { Describe, Id, Requires, type Form } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { ImportOptions, ImportRoute } from '../../../platform/tables/index.js';
import { NewPartner, Partner, PartnerChange, PARTNERS } from './partner-shapes.js';
import { Partners } from './partners.js';

@Controller('partners/partners')
export class PartnersController extends archivableRoutes(PARTNERS, 'partners.partner') {
  constructor(private readonly partners: Partners) {
    super();
  }

  @Post()
  @Requires('partners.partner.create')
  @Describe('Create a partner', Partner)
  create(@Body() partner: NewPartner) {
    return this.partners.create(partner);
  }

  @Patch(':id')
  @Requires('partners.partner.update')
  @Describe('Change a partner', Partner)
  update(@Id() id: string, @Body() change: PartnerChange) {
    return this.partners.update(id, change);
  }

  @ImportRoute('import', 'Create and update partners from a CSV or XLSX file')
  @Requires('partners.partner.import')
  import(@Body() form: Form, @Query() options: ImportOptions) {
    return this.partners.import(form, options);
  }
}
