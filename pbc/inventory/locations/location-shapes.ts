import type { Ext, LocationType } from '../../../api/v1/index.js';
import { anyObject, Field, oneOf, Optional, text } from '../../../platform/http/index.js';
import { ArchivableRecord, code, VersionCheck } from '../../../platform/records/index.js';

const locationType = oneOf(['STORAGE', 'QUARANTINE']);

export class Location extends ArchivableRecord {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Field(locationType) type!: LocationType;
  @Field(anyObject()) ext!: Ext;
}

export class NewLocation {
  @Field(code()) code!: string;
  @Field(text()) name!: string;
  @Optional(locationType, 'STORAGE if left out. Stock in QUARANTINE cannot be shipped or consumed.')
  type?: LocationType;
  @Optional(anyObject()) ext?: Ext;
}

export class LocationChange extends VersionCheck {
  @Optional(text()) name?: string;
  @Optional(anyObject()) ext?: Ext;
}
