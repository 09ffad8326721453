// Catalog queries that write the statements which come before the rows. Each follows `withScope` and selects `Step`s.

const SEQUENCE_OPTIONS = `
  format('INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %s',
    seqincrement, seqmin, seqmax, seqstart, seqcache, CASE WHEN seqcycle THEN 'CYCLE' END)`;

/** Each sequence with the column that owns it, if one does: `deptype` is `i` for an identity and `a` for a serial. */
const SEQUENCES_WITH_OWNERS = `
  relation JOIN pg_sequence ON seqrelid = relation.oid
  LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = relation.oid
    AND refclassid = 'pg_class'::regclass AND deptype IN ('a', 'i')
  LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid`;

const UNLOGGED = `CASE relpersistence WHEN 'u' THEN 'UNLOGGED ' END`;
const OPTIONS = `' WITH (' || array_to_string(reloptions, ', ') || ')'`;

// PostgreSQL 18 gives NOT NULL a name, which earlier versions take and ignore. One that is NOT VALID follows the rows.
const NOT_NULL = `
  CASE WHEN attnotnull THEN coalesce((
    SELECT CASE WHEN convalidated THEN format(' CONSTRAINT %I NOT NULL', conname) ELSE '' END
    FROM pg_constraint WHERE conrelid = attrelid AND contype = 'n' AND conkey = ARRAY[attnum]), ' NOT NULL') END`;

const GENERATED = `
  (SELECT format(' GENERATED ALWAYS AS (%s) %s', pg_get_expr(adbin, adrelid),
     CASE attgenerated WHEN 's' THEN 'STORED' ELSE 'VIRTUAL' END)
   FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND attgenerated <> '')`;

export const DEFINITIONS = {
  // Extensions serve only indexes here, and a PostgreSQL may come without them.
  extensions: `
    SELECT format('CREATE EXTENSION IF NOT EXISTS %I', extname) AS sql, '' AS otherwise
    FROM pg_extension WHERE oid IN (
      SELECT member.refobjid FROM pg_depend member JOIN pg_depend used ON used.refobjid = member.objid
      WHERE member.deptype = 'e' AND used.objid IN (SELECT oid FROM relation))`,

  schemas: `
    SELECT format('CREATE SCHEMA IF NOT EXISTS %I', schema) AS sql FROM space
    WHERE schema <> current_schema() ORDER BY oid`,

  sequences: `
    SELECT schema, format('CREATE %sSEQUENCE %s AS %s %s', ${UNLOGGED}, name, seqtypid::regtype, ${SEQUENCE_OPTIONS}) AS sql
    FROM ${SEQUENCES_WITH_OWNERS} WHERE deptype IS DISTINCT FROM 'i' ORDER BY relation.oid`,

  types: `
    SELECT schema, CASE typtype
      WHEN 'e' THEN format('CREATE TYPE %s AS ENUM (%s)', name,
        (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = own_type.oid))
      WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', name,
        (SELECT string_agg(declaration, ', ' ORDER BY attnum) FROM attribute WHERE attrelid = typrelid))
      ELSE concat('CREATE DOMAIN ', name, ' AS ', format_type(typbasetype, typtypmod),
        ' COLLATE ' || nullif(typcollation, 0)::regcollation, ' DEFAULT ' || pg_get_expr(typdefaultbin, 0),
        CASE WHEN typnotnull THEN ' NOT NULL' END)
    END AS sql FROM own_type ORDER BY oid`,

  // A plug-in's walls belong to its role, and are made anew with it.
  routines: `
    SELECT schema, concat(
      CASE WHEN schema = current_schema() THEN regexp_replace(definition, '^(CREATE OR REPLACE \\w+ )[^.]+\\.', '\\1')
        ELSE definition END,
      CASE WHEN NOT has_function_privilege('public', oid, 'EXECUTE') THEN format('; REVOKE ALL ON ROUTINE %s FROM PUBLIC', name) END
    ) AS sql
    FROM routine, pg_get_functiondef(oid) AS definition WHERE schema <> 'plugins__wall' ORDER BY oid`,

  tables: `
    SELECT schema, concat('CREATE ', ${UNLOGGED}, 'TABLE ', name, ' (',
      (SELECT string_agg(concat(declaration, ${GENERATED}, ${NOT_NULL}), ', ' ORDER BY attnum)
       FROM attribute WHERE attrelid = relation.oid AND (attislocal OR relispartition)), ')',
      (SELECT ' INHERITS (' || string_agg(inhparent::regclass::text, ', ' ORDER BY inhseqno) || ')'
       FROM pg_inherits WHERE inhrelid = relation.oid AND NOT relispartition),
      ' PARTITION BY ' || pg_get_partkeydef(oid), ${OPTIONS},
      '; ALTER TABLE ' || name || ' OF ' || nullif(reloftype, 0)::regtype) AS sql
    FROM relation WHERE relkind IN ('r', 'p') ORDER BY oid`,

  sequenceOwners: `
    SELECT schema, CASE deptype
      WHEN 'a' THEN format('ALTER SEQUENCE %s OWNED BY %s.%I', name, attrelid::regclass, attname)
      ELSE format('ALTER TABLE %s ALTER %I ADD GENERATED %s AS IDENTITY (SEQUENCE NAME %s %s)', attrelid::regclass, attname,
        CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, name, ${SEQUENCE_OPTIONS})
    END AS sql FROM ${SEQUENCES_WITH_OWNERS} WHERE deptype IS NOT NULL ORDER BY relation.oid`,

  partitions: `
    SELECT schema, format('ALTER TABLE %s ATTACH PARTITION %s %s', inhparent::regclass, name, pg_get_expr(relpartbound, oid)) AS sql
    FROM relation JOIN pg_inherits ON inhrelid = oid WHERE relispartition AND relkind IN ('r', 'p') ORDER BY oid`,

  views: `
    SELECT schema, concat('CREATE ', CASE relkind WHEN 'm' THEN 'MATERIALIZED ' END, 'VIEW ', name, ${OPTIONS},
      ' AS ', rtrim(pg_get_viewdef(oid), ';'), CASE relkind WHEN 'm' THEN ' WITH NO DATA' END) AS sql
    FROM relation WHERE relkind IN ('v', 'm') ORDER BY oid`,

  columnSettings: `
    SELECT schema, format('ALTER TABLE ONLY %s ALTER %I %s', name, attname, setting) AS sql
    FROM relation JOIN attribute ON attrelid = relation.oid JOIN pg_type ON pg_type.oid = atttypid
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum,
    unnest(ARRAY[
      CASE WHEN attgenerated = '' THEN 'SET DEFAULT ' || pg_get_expr(adbin, adrelid) END,
      CASE WHEN NOT (attislocal OR relispartition) AND ${NOT_NULL} <> '' THEN 'SET NOT NULL' END,
      CASE WHEN attstattarget >= 0 THEN 'SET STATISTICS ' || attstattarget END,
      CASE WHEN attstorage <> typstorage THEN 'SET STORAGE ' ||
        CASE attstorage WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' ELSE 'EXTENDED' END END,
      'SET COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END
    ]) AS setting
    WHERE relkind IN ('r', 'p', 'v') AND setting IS NOT NULL ORDER BY relation.oid, attnum`,
};
