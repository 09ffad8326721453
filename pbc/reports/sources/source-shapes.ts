import { message } from '../../../api/v1/index.js';
import { boolean, Field, integer, matching, nullable, oneOf, Optional, text } from '../../../platform/http/index.js';
import { combine, partial, StoredRecord, VersionCheck } from '../../../platform/records/index.js';
import type { OutsideDatabase } from '../../../platform/reports/data-access.js';
import { roleCodes } from '../definition/field-types.js';
import { VIEWS } from '../library/data-source-names.js';

const sourceCode = matching(
  new RegExp(`^(?!${VIEWS}$)[A-Za-z0-9][\\w.-]{0,63}$`),
  message('reports.expected.source-code'),
);
// A path would mean a socket of this machine, which may let its owner in with no password.
const hostName = matching(/^[\w:][\w.:-]{0,252}$/, message('reports.expected.host'));

class SourceSettings {
  @Field(hostName) host!: string;
  @Optional(integer({ min: 1, max: 65_535 }), '5432 if left out.') port?: number;
  @Field(text({ max: 63 })) database!: string;
  @Field(text({ max: 63 })) username!: string;
  @Optional(oneOf(['disable', 'require', 'verify-full']), 'disable if left out.') ssl?: OutsideDatabase['ssl'];
  @Optional(roleCodes, 'To see or run a report on it, a user needs one of them, if there are any.') roles?: string[];
}

class SourceCode {
  @Field(sourceCode, "What a report's dataSource names.") code!: string;
}

class SourcePassword {
  @Optional(nullable(text({ max: 1000 })), 'Never returned. A change of the connection needs it again.')
  password?: string | null;
}

export class NewOutsideSource extends combine(SourceCode, SourceSettings, SourcePassword) {}

export class OutsideSourceChange extends combine(VersionCheck, partial(SourceSettings), SourcePassword) {}

export class OutsideSource extends combine(StoredRecord, SourceCode, SourceSettings) {
  @Field(boolean()) hasPassword!: boolean;
}

export class ConnectionTest {
  @Field(boolean()) ok!: boolean;
  @Field(nullable(text({ max: 2000 }))) error!: string | null;
}
