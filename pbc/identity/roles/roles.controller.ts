import { Body, Controller, Delete, Get, HttpCode, Patch, Post } from '@nestjs/common';
import { Describe, Id, pageOf, Paging, Requires, type PageRequest } from '../../../platform/http/index.js';
import { NewRole, Role, RoleChange } from './role-shapes.js';
import { Roles } from './roles.js';

@Controller('identity/roles')
export class RolesController {
  constructor(private readonly roles: Roles) {}

  @Get()
  @Requires('identity.role.read')
  @Describe('List roles', pageOf(Role))
  list(@Paging() paging: PageRequest) {
    return this.roles.list(paging);
  }

  @Get(':id')
  @Requires('identity.role.read')
  @Describe('Get a role', Role)
  get(@Id() id: string) {
    return this.roles.get(id);
  }

  @Post()
  @Requires('identity.role.create')
  @Describe('Create a role', Role)
  create(@Body() role: NewRole) {
    return this.roles.create(role);
  }

  @Patch(':id')
  @Requires('identity.role.update')
  @Describe('Change a role', Role)
  update(@Id() id: string, @Body() change: RoleChange) {
    return this.roles.update(id, change);
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires('identity.role.delete')
  @Describe('Delete a role that nobody has')
  delete(@Id() id: string) {
    return this.roles.delete(id);
  }
}
