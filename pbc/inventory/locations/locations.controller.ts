import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes, VersionCheck } from '../../../platform/records/index.js';
import { Location, LocationChange, NewLocation } from './location-shapes.js';
import { LOCATIONS, Locations } from './locations.js';

@Controller('inventory/locations')
export class LocationsController extends readRoutes(LOCATIONS, 'inventory.location') {
  constructor(private readonly locations: Locations) {
    super();
  }

  @Post()
  @Requires('inventory.location.create')
  @Describe('Create a location', Location)
  create(@Body() location: NewLocation) {
    return this.records.create(LOCATIONS, location);
  }

  @Patch(':id')
  @Requires('inventory.location.update')
  @Describe('Change a location', Location)
  update(@Id() id: string, @Body() change: LocationChange) {
    return this.records.update(LOCATIONS, id, change);
  }

  @Action(':id/archive')
  @Requires('inventory.location.archive')
  @Describe('Archive an empty location', Location)
  archive(@Id() id: string, @Body() check: VersionCheck) {
    return this.locations.archive(id, check);
  }

  @Action(':id/restore')
  @Requires('inventory.location.archive')
  @Describe('Restore an archived location', Location)
  restore(@Id() id: string, @Body() check: VersionCheck) {
    return this.records.restore(LOCATIONS, id, check);
  }
}
