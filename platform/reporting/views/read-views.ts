import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import type { ErpModule } from '../../module/erp-module.js';

export interface ViewDefinition {
  readonly name: string;
  readonly module: string;
  readonly permission: string;
  readonly description: string;
  readonly select: string;
  readonly columns: readonly { readonly name: string; readonly description: string }[];
}

const FILE = 'reporting-views.yml';

const name = z.string().regex(/^[a-z][a-z\d_]{0,62}$/);
const view = z.strictObject({
  permission: z.string(),
  description: z.string(),
  from: z.string(),
  columns: z.record(name, z.union([z.string(), z.strictObject({ sql: z.string(), is: z.string() })])),
});

/** The views that the modules publish, each in the `reporting-views.yml` of its folder. */
export function readViews(modules: readonly ErpModule[]): ViewDefinition[] {
  return modules.flatMap((module) => {
    const file = new URL(FILE, module.folder);
    if (!existsSync(file)) return [];
    const views = z.record(name, view).safeParse(parse(readFileSync(file, 'utf8')));
    if (!views.success) throw new Error(`${module.name}/${FILE}: ${z.prettifyError(views.error)}`);
    return Object.entries(views.data).map((entry) => define(module.name, ...entry));
  });
}

function define(module: string, name: string, { from, columns, ...rest }: z.infer<typeof view>): ViewDefinition {
  const listed = Object.entries(columns).map(([name, column]) =>
    typeof column === 'string' ? { name, sql: `"${name}"`, is: column } : { name, ...column },
  );
  return {
    ...rest,
    name,
    module,
    select: `SELECT ${listed.map(({ name, sql }) => `${sql} AS "${name}"`).join(', ')} FROM ${from}`,
    columns: listed.map(({ name, is }) => ({ name, description: is })),
  };
}
