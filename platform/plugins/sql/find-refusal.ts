import type { AllowedFunctions } from './allowed-functions.js';
import { CATALOG_TYPES, OBJECT_KINDS, QUERY_STATEMENTS, STATEMENT_PARTS, TABLE_CHANGES } from './allowed-syntax.js';
import { fieldAt, inWords, namesIn, walk, type Fields } from './syntax-tree.js';

export interface Policy {
  readonly statements: ReadonlySet<string>;
  readonly schema: string;
  readonly functions: AllowedFunctions;
  /** Whose SQL it is, for messages: a plug-in's unless given. */
  readonly author?: 'plug-in' | 'report';
}

/** Names what is not allowed about one object of the tree, if anything. */
type Rule = (key: string, fields: Fields, policy: Policy) => string | false | undefined;

// The fields that hold the dotted name of a type, function, operator, operator class or collation.
const DOTTED_NAMES = [
  'names',
  'typeName',
  'domainname',
  'funcname',
  'name',
  'operName',
  'useOp',
  'opclass',
  'collname',
];
const OBJECT_KIND_FIELDS = ['removeType', 'renameType', 'objtype'];

const RULES: readonly Rule[] = [
  function syntax(key, _fields, { statements }) {
    const isNode = /^[A-Z]/.test(key);
    return isNode && !STATEMENT_PARTS.has(key) && !statements.has(key) && !QUERY_STATEMENTS.has(key) && inWords(key);
  },

  function tables(_key, { relname, schemaname, catalogname, relpersistence }, { schema }) {
    if (typeof relname !== 'string') return false;
    if (relpersistence === 't') return `The temporary table ${relname}`;
    const isForeign = catalogname !== undefined || (schemaname ?? schema) !== schema || relname.startsWith('pg_');
    return isForeign && `The table ${[schemaname, relname].filter(Boolean).join('.')}, which is not the plug-in's own,`;
  },

  function otherSchemas(_key, fields, { schema }) {
    const foreign = DOTTED_NAMES.map((field) => namesIn(fields[field])).find(
      (names) => names.length > 2 || (names.length === 2 && names[0] !== schema && names[0] !== 'pg_catalog'),
    );
    return foreign && `${foreign.join('.')}, which is in another schema,`;
  },

  // Whatever is made there outlives the call, and hides the host's own tables and types on that connection.
  function temporarySchema(key, { sval }) {
    return key === 'String' && /^pg_(toast_)?temp/.test(String(sval)) && 'The temporary schema';
  },

  function calls(key, { funcname }, { functions }) {
    const name = key === 'FuncCall' ? namesIn(funcname).at(-1) : undefined;
    return name !== undefined && !functions.allowsCall(name) && `The function ${name}()`;
  },

  function callsWrittenAsFields(key, fields, { functions }) {
    const names = key === 'ColumnRef' ? namesIn(fields.fields).slice(1) : namesIn(fields.indirection);
    const name = names.find((candidate) => !functions.allowsField(candidate));
    return name && `The function ${name}()`;
  },

  function types(_key, fields) {
    const name = namesIn(fields.names).at(-1);
    return name && CATALOG_TYPES.has(name.replace(/^_/, '')) && `The type ${name}`;
  },

  function objectKinds(_key, fields) {
    const kind = OBJECT_KIND_FIELDS.map((field) => fields[field]).find((value) => typeof value === 'string');
    return kind && !OBJECT_KINDS.has(kind) && `Changing a ${inWords(kind).toLowerCase()}`;
  },

  function tableChanges(key, { subtype }) {
    return key === 'AlterTableCmd' && !TABLE_CHANGES.has(String(subtype)) && `ALTER TABLE ${inWords(String(subtype))}`;
  },

  function placement(key, { tablespacename, tableSpace, tableSpaceName, indexspace }) {
    if (key === 'intoClause') return 'SELECT INTO';
    return Boolean(tablespacename ?? tableSpace ?? tableSpaceName ?? indexspace) && 'TABLESPACE';
  },
];

/** Says why a plug-in may not run this statement, or nothing if it may. */
export function findRefusal(statement: unknown, policy: Policy): string | undefined {
  const [type = ''] = Object.keys(statement ?? {});
  if (!policy.statements.has(type)) {
    const kind = String(fieldAt(statement, 'TransactionStmt', 'kind') ?? type).replace('TRANS_STMT_', '');
    return `${inWords(kind)} is not allowed here.`;
  }
  for (const [key, fields] of walk(statement)) {
    for (const rule of RULES) {
      const refused = rule(key, fields, policy);
      if (refused) return `${refused} is not allowed in a ${policy.author ?? 'plug-in'}'s SQL.`;
    }
  }
  return undefined;
}
