import type { Ext } from '../../../api/v1/index.js';
import { anyObject, Field, integer, Optional, text } from '../../http/index.js';

export interface CustomRecord {
  readonly id: string;
  readonly ext: Ext;
  readonly version: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export class NewRecord {
  @Optional(anyObject()) ext?: object;
}

export class RecordVersion {
  @Optional(integer({ min: 1 }), 'The version that was read. If the record has changed since, the answer is 409.')
  version?: number;
}

export class RecordUpdate extends RecordVersion {
  @Field(anyObject()) ext!: object;
}

export class RecordSearch {
  @Optional(text(), 'Text to find, in any letter case, in the string and enum fields.') search?: string;
  @Optional(text(), 'createdAt, updatedAt or ext.<key>; a leading - reverses the order.') sort?: string;
}
