import { Controller, Get, Query } from '@nestjs/common';
import {
  anyObject,
  Describe,
  Field,
  instant,
  nullable,
  oneOf,
  Optional,
  pageOf,
  Paging,
  Requires,
  selectPage,
  text,
  type Page,
  type PageRequest,
} from '../http/index.js';
import { Database } from '../persistence/database.js';

const action = oneOf(['create', 'update', 'delete']);

class AuditFilter {
  @Optional(text(), 'Such as Partner.') entity?: string;
  @Optional(text()) recordId?: string;
  @Optional(text(), 'Such as user:admin.') actor?: string;
  @Optional(action) action?: string;
  @Optional(instant(), 'From this time on.') from?: Date;
  @Optional(instant(), 'Before this time.') to?: Date;
}

class AuditEntry {
  @Field(text()) id!: string;
  @Field(instant()) at!: Date;
  @Field(text()) actor!: string;
  @Field(nullable(text()), 'The same for all that one request or job changed.') correlationId!: string | null;
  @Field(text()) entity!: string;
  @Field(text()) recordId!: string;
  @Field(nullable(text()), 'The part of the record that changed, such as lines.') part!: string | null;
  @Field(nullable(text())) partId!: string | null;
  @Field(action) action!: string;
  @Field(nullable(anyObject()), 'The changed fields as they were.') before!: object | null;
  @Field(nullable(anyObject()), 'The changed fields as they became.') after!: object | null;
}

const ENTRIES = `
  SELECT id, at, actor, correlation_id AS "correlationId", entity, record_id AS "recordId", part, part_id AS "partId",
    action, before, after
  FROM audit__entry
  WHERE ($1::text IS NULL OR entity = $1) AND ($2::text IS NULL OR record_id = $2) AND ($3::text IS NULL OR actor = $3)
    AND ($4::text IS NULL OR action = $4) AND ($5::timestamptz IS NULL OR at >= $5) AND ($6::timestamptz IS NULL OR at < $6)
  ORDER BY id DESC`;

@Controller('audit')
export class AuditController {
  constructor(private readonly database: Database) {}

  @Get('entries')
  @Requires('audit.entry.read')
  @Describe('List changes, newest first', pageOf(AuditEntry))
  list(@Query() filter: AuditFilter, @Paging() paging: PageRequest): Promise<Page<AuditEntry>> {
    const { entity, recordId, actor, action, from, to } = filter;
    return selectPage(this.database, paging, ENTRIES, [entity, recordId, actor, action, from, to]);
  }
}
