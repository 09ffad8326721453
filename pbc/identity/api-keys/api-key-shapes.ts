import { Field, instant, nullable, Optional, text, uuid } from '../../../platform/http/index.js';
import { permissionKeys } from '../roles/role-shapes.js';

export class NewApiKey {
  @Field(text(), 'What the key is for.') name!: string;
  @Optional(nullable(permissionKeys), 'If left out, the key may do whatever its user may.') permissions?:
    string[] | null;
  @Optional(nullable(instant()), 'If left out, the key lasts until it is revoked.') expiresAt?: Date | null;
}

export class ApiKey extends NewApiKey {
  @Field(uuid()) id!: string;
  @Field(text(), 'The end of the key, to know it by.') lastCharacters!: string;
  @Field(instant()) createdAt!: Date;
}

export class IssuedApiKey extends ApiKey {
  @Field(text(), 'Sent as a bearer token. It is shown only this once.') key!: string;
}
