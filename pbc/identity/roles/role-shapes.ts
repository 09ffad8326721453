import { message } from '../../../api/v1/index.js';
import { Field, listOf, matching, nullable, Optional, text, uuid } from '../../../platform/http/index.js';

export const roleCode = matching(/^[A-Za-z0-9][\w.:-]{0,63}$/, message('identity.expected.role-code'));
export const permissionKeys = listOf(text(), { max: 5000 });

class RoleDetails {
  @Optional(nullable(text())) name?: string | null;
  @Optional(nullable(text({ min: 0, max: 2000 }))) description?: string | null;
}

export class RoleChange extends RoleDetails {
  @Optional(permissionKeys, 'Keys from _meta/metadata/permissions, or * for all.') permissions?: string[];
}

export class NewRole extends RoleChange {
  @Field(roleCode) code!: string;
}

export class Role extends RoleDetails {
  @Field(uuid()) id!: string;
  @Field(roleCode) code!: string;
  @Field(permissionKeys) permissions!: string[];
}
