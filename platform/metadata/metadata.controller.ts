import { Controller, Get, Param } from '@nestjs/common';
import { Describe, Page, pageOf, Paging, Public, type PageRequest } from '../http/index.js';
import { Messages } from '../i18n/messages.js';
import { MetadataRegistry } from './metadata-registry.js';
import { DeclaredField, Entity, Menu, Metadata, Permission } from './metadata-shapes.js';
import { CUSTOM_FIELDS, ENTITIES, MENUS, PERMISSIONS, SECTIONS } from './sections.js';
import { UserMetadata } from './user-metadata.js';

// A client builds its menu or its role editor from one request, so these lists are long unless it asks for less.
const WHOLE = { defaultLimit: 1000 };

@Controller('_meta/metadata')
export class MetadataController {
  constructor(
    private readonly registry: MetadataRegistry,
    private readonly userMetadata: UserMetadata,
    private readonly messages: Messages,
  ) {}

  @Get()
  @Public()
  @Describe('Get all that the modules and plug-ins declare', Metadata)
  async everything(): Promise<object> {
    await this.userMetadata.refresh();
    return Object.fromEntries(SECTIONS.map((section) => [section.name, this.registry.list(section)]));
  }

  @Get('entities')
  @Public()
  @Describe('List the entities', pageOf(Entity))
  async entities(@Paging(WHOLE) paging: PageRequest): Promise<Page<Entity>> {
    return Page.of(await this.userMetadata.listAll(ENTITIES), paging);
  }

  @Get('permissions')
  @Public()
  @Describe('List the permissions', pageOf(Permission))
  async permissions(@Paging(WHOLE) paging: PageRequest): Promise<Page<Permission>> {
    return Page.of(await this.userMetadata.listAll(PERMISSIONS), paging);
  }

  @Get('menus')
  @Public()
  @Describe('List the menus', pageOf(Menu))
  async menus(@Paging(WHOLE) paging: PageRequest): Promise<Page<Menu>> {
    return Page.of(await this.translatedMenus(), paging);
  }

  @Get('custom-fields')
  @Public()
  @Describe('List the custom fields', pageOf(DeclaredField))
  async customFields(@Paging(WHOLE) paging: PageRequest): Promise<Page<DeclaredField>> {
    return Page.of(await this.userMetadata.listAll(CUSTOM_FIELDS), paging);
  }

  @Get('custom-fields/:entity')
  @Public()
  @Describe("List an entity's custom fields", pageOf(DeclaredField))
  async customFieldsOf(
    @Param('entity') entity: string,
    @Paging(WHOLE) paging: PageRequest,
  ): Promise<Page<DeclaredField>> {
    const fields = await this.userMetadata.listAll(CUSTOM_FIELDS);
    return Page.of(
      fields.filter((field) => field.entity === entity),
      paging,
    );
  }

  private async translatedMenus(): Promise<Menu[]> {
    return (await this.userMetadata.listAll(MENUS)).map((menu) => this.messages.translateMenu(menu));
  }
}
