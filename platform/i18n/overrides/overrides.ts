import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError, type Message } from '../../../api/v1/index.js';
import { currentCall } from '../../context/call-context.js';
import { invalidFields, selectPage, type Page, type PageRequest } from '../../http/index.js';
import { Database } from '../../persistence/database.js';
import { PatternFault, readPattern, type Pattern } from '../format/pattern.js';
import { Messages } from '../messages.js';
import { OverrideCache } from './override-cache.js';
import type { Override, OverrideFilter, OverrideName } from './override-shapes.js';

const MAX_OVERRIDES = 20_000;
const COLUMNS = 'locale, key, text, updated_at AS "updatedAt", updated_by AS "updatedBy"';

const wrongText = (problem: Message) => invalidFields([{ field: 'text', message: problem }]);

/** The users' own wordings. */
@Injectable()
export class Overrides {
  constructor(
    private readonly database: Database,
    private readonly messages: Messages,
    private readonly cache: OverrideCache,
  ) {}

  list({ locale, prefix = '' }: OverrideFilter, paging: PageRequest): Promise<Page<Override>> {
    return selectPage(
      this.database,
      paging,
      `SELECT ${COLUMNS} FROM i18n__override
       WHERE ($1::text IS NULL OR locale = $1) AND starts_with(key, $2) ORDER BY key, locale`,
      [locale, prefix],
    );
  }

  async put({ locale, key }: OverrideName, text: string): Promise<Override> {
    this.requireKnownArguments(key, patternOf(text));
    await this.beginChange();
    const [saved] = await this.database.query<Override>(
      `INSERT INTO i18n__override (locale, key, text, updated_by)
       SELECT $1::text, $2::text, $3, $4 WHERE (SELECT count(*) FROM i18n__override WHERE (locale, key) <> ($1, $2)) < $5
       ON CONFLICT (locale, key) DO UPDATE SET text = excluded.text, updated_by = excluded.updated_by, updated_at = now()
       RETURNING ${COLUMNS}`,
      [locale, key, text, currentCall().principal.label, MAX_OVERRIDES],
    );
    if (!saved) throw new ConflictError(message('i18n.override.too-many', { max: MAX_OVERRIDES }));
    return saved;
  }

  async delete({ locale, key }: OverrideName): Promise<void> {
    await this.beginChange();
    const { rowCount } = await this.database.execute('DELETE FROM i18n__override WHERE locale = $1 AND key = $2', [
      locale,
      key,
    ]);
    if (rowCount === 0) throw new NotFoundError(message('i18n.override.not-found', { name: key, locale }));
  }

  /** The row's lock also makes changes take turns, so that the limit holds. */
  private async beginChange(): Promise<void> {
    await this.database.query('UPDATE i18n__revision SET id = DEFAULT');
    this.database.afterCommit(() => this.cache.refresh());
  }

  private requireKnownArguments(key: string, { argumentKinds }: Pattern): void {
    const known = this.messages.argumentsOf(key);
    const name = known && [...argumentKinds.keys()].find((used) => !known.includes(used));
    if (name) throw wrongText(message('i18n.override.unknown-argument', { name, known }));
  }
}

function patternOf(text: string): Pattern {
  try {
    return readPattern(text);
  } catch (error) {
    throw error instanceof PatternFault
      ? wrongText(message('i18n.override.malformed', { cause: error.message }))
      : error;
  }
}
