import type { Database } from '../../persistence/database.js';

/** Built-in functions that PostgreSQL does not mark immutable, though they only compute, or read the time or chance. */
const HARMLESS = new RegExp(
  `^(${[
    'now|(clock|statement|transaction)_timestamp|timeofday|age|extract|overlaps|timezone|generate_series',
    'date|time|timetz|timestamp|timestamptz|interval|text|money|numeric|xml|date_\\w+|make_\\w+',
    'to_(char|date|number|timestamp|json|jsonb|tsvector)|\\w*to_tsquery|ts_headline',
    'jsonb?_\\w+|row_to_json|array_\\w+|enum_(first|last|range)',
    'concat|concat_ws|format|length|quote_(literal|nullable)|convert|convert_(from|to)',
    'random|random_normal|gen_random_uuid|uuidv[47]',
    'nextval|currval|setval|pg_get_serial_sequence|pg_typeof|pg_column_size|pg_size_pretty|pg_input_is_valid',
    'current_schema|version',
  ].join('|')})$`,
);

const NEVER_IMMUTABLE = /^(pg_\w+|set_config|current_setting|lo_\w+)$/;

/** Which of the server's built-in functions a plug-in or a report may call. */
export class AllowedFunctions {
  private constructor(
    private readonly allowed: Pick<ReadonlySet<string>, 'has'>,
    private readonly refusedAsFields: ReadonlySet<string>,
    private readonly builtIn: ReadonlySet<string>,
  ) {}

  static async load(database: Database): Promise<AllowedFunctions> {
    const builtIns = await database.query<{ name: string; isPure: boolean; takesOne: boolean }>(`
      SELECT proname AS name,
             bool_and(provolatile = 'i') AND proname !~ '^pg_' AS "isPure",
             bool_or(pronargs >= 1 AND pronargs - pronargdefaults <= 1 AND proargtypes[0] <> 'internal'::regtype) AS "takesOne"
      FROM pg_catalog.pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace GROUP BY proname`);
    const allowed = new Set(
      builtIns.filter(({ name, isPure }) => isPure || HARMLESS.test(name)).map(({ name }) => name),
    );
    const refused = builtIns.filter(({ name, takesOne }) => takesOne && !allowed.has(name));
    const namesOf = (functions: typeof builtIns) => new Set(functions.map(({ name }) => name));
    return new AllowedFunctions(allowed, namesOf(refused), namesOf(builtIns));
  }

  /** Only a database knows which built-ins are immutable. Without one, those that never pass are told by their names. */
  static withoutDatabase(): AllowedFunctions {
    const allowed = { has: (name: string) => HARMLESS.test(name) || !NEVER_IMMUTABLE.test(name) };
    return new AllowedFunctions(allowed, new Set(), new Set());
  }

  isBuiltIn(name: string): boolean {
    return this.builtIn.has(name);
  }

  allowsCall(name: string): boolean {
    return this.allowed.has(name);
  }

  /** PostgreSQL reads `(x).f` as `f(x)` if `x` has no such field. */
  allowsField(name: string): boolean {
    return !this.refusedAsFields.has(name);
  }
}
