import { Injectable } from '@nestjs/common';
import { ConflictError, message, NotFoundError } from '../../../api/v1/index.js';
import { invalidFields, selectPage, type Page, type PageRequest } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { ADMIN_ROLE, Grants, lockAuthority, requireAtLeast } from '../authority.js';
import type { NewRole, Role, RoleChange } from './role-shapes.js';

const COLUMNS = 'id, code, name, description, permissions';

@Injectable()
export class Roles {
  constructor(
    private readonly database: Database,
    private readonly grants: Grants,
  ) {}

  list(paging: PageRequest): Promise<Page<Role>> {
    return selectPage(this.database, paging, `SELECT ${COLUMNS} FROM identity__role ORDER BY lower(code)`);
  }

  async get(id: string): Promise<Role> {
    const [role] = await this.database.query<Role>(`SELECT ${COLUMNS} FROM identity__role WHERE id = $1`, [id]);
    if (!role) throw new NotFoundError(message('identity.role.not-found', { id }));
    return role;
  }

  /** The roles that a request's `roles` field names, in any letter case. */
  async named(codes: readonly string[]): Promise<Role[]> {
    const wanted = codes.map((code) => code.toLowerCase());
    const roles = await this.database.query<Role>(`SELECT ${COLUMNS} FROM identity__role WHERE lower(code) = ANY($1)`, [
      wanted,
    ]);
    const found = new Set(roles.map(({ code }) => code.toLowerCase()));
    const problems = codes.flatMap((code, index) =>
      found.has(code.toLowerCase())
        ? []
        : { field: `roles[${index}]`, message: message('identity.role.unknown', { code }) },
    );
    if (problems.length > 0) throw invalidFields(problems);
    return roles;
  }

  async create({ code, name, description, permissions = [] }: NewRole): Promise<Role> {
    const [role] = await this.database.query<Role>(
      `INSERT INTO identity__role (code, name, description, permissions) VALUES ($1, $2, $3, $4)
       ON CONFLICT DO NOTHING RETURNING ${COLUMNS}`,
      [code, name, description, this.grants.check(permissions)],
    );
    if (!role) throw new ConflictError(message('identity.role.duplicate', { code }));
    return role;
  }

  async update(id: string, change: RoleChange): Promise<Role> {
    const role = await this.lockForChange(id);
    const { name, description, permissions } = { ...role, ...change };
    await this.database.query('UPDATE identity__role SET name = $2, description = $3, permissions = $4 WHERE id = $1', [
      id,
      name,
      description,
      this.grants.check(permissions, role.permissions),
    ]);
    return this.get(id);
  }

  async delete(id: string): Promise<void> {
    const { code } = await this.lockForChange(id);
    const holders = await this.database.query('SELECT FROM identity__user_role WHERE role_id = $1 LIMIT 1', [id]);
    if (holders.length > 0) throw new ConflictError(message('identity.role.in-use', { code }));
    await this.database.query('DELETE FROM identity__role WHERE id = $1', [id]);
  }

  private async lockForChange(id: string): Promise<Role> {
    await lockAuthority(this.database);
    const role = await this.get(id);
    requireAtLeast(role.permissions, message('identity.action.change-role', { code: role.code }));
    if (role.code === ADMIN_ROLE) throw new ConflictError(message('identity.role.built-in', { code: ADMIN_ROLE }));
    return role;
  }
}
