import { Controller, Get } from '@nestjs/common';
import {
  Describe,
  Field,
  integer,
  listOf,
  Optional,
  Page,
  pageOf,
  Paging,
  Public,
  text,
  type PageRequest,
} from '../http/index.js';
import { MetadataRegistry } from './metadata-registry.js';
import { ENTITIES, MENUS, PERMISSIONS, SECTIONS } from './sections.js';

const prose = text({ min: 0, max: 2000 });
const all = { max: 100_000 };
// A client builds its menu or its role editor from one request, so these lists are long unless it asks for less.
const WHOLE = { defaultLimit: 1000 };

class Declared {
  @Field(text(), 'Who declares it: core:<module> or plugin:<id>.') owner!: string;
}

class Entity extends Declared {
  @Field(text()) name!: string;
  @Optional(prose) table?: string;
  @Optional(prose) label?: string;
  @Optional(prose) description?: string;
}

class Permission extends Declared {
  @Field(text()) key!: string;
  @Optional(prose) description?: string;
}

class Menu extends Declared {
  @Field(text()) path!: string;
  @Field(prose) label!: string;
  @Optional(prose) icon?: string;
  @Optional(prose) section?: string;
  @Optional(integer()) order?: number;
  @Optional(text(), 'The permission that a user needs to be shown it.') permission?: string;
}

class Metadata {
  @Field(listOf(Entity, all)) entities!: Entity[];
  @Field(listOf(Permission, all)) permissions!: Permission[];
  @Field(listOf(Menu, all)) menus!: Menu[];
}

@Controller('_meta/metadata')
export class MetadataController {
  constructor(private readonly registry: MetadataRegistry) {}

  @Get()
  @Public()
  @Describe('Get all that the modules and plug-ins declare', Metadata)
  everything(): object {
    return Object.fromEntries(SECTIONS.map((section) => [section.name, this.registry.list(section)]));
  }

  @Get('entities')
  @Public()
  @Describe('List the entities', pageOf(Entity))
  entities(@Paging(WHOLE) paging: PageRequest): Page<Entity> {
    return Page.of(this.registry.list(ENTITIES), paging);
  }

  @Get('permissions')
  @Public()
  @Describe('List the permissions', pageOf(Permission))
  permissions(@Paging(WHOLE) paging: PageRequest): Page<Permission> {
    return Page.of(this.registry.list(PERMISSIONS), paging);
  }

  @Get('menus')
  @Public()
  @Describe('List the menus', pageOf(Menu))
  menus(@Paging(WHOLE) paging: PageRequest): Page<Menu> {
    return Page.of(this.registry.list(MENUS), paging);
  }
}
