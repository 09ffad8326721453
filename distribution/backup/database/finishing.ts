// Catalog queries that write the statements which follow the rows. Each follows `withScope` and selects `Step`s.

/** An index on a partitioned table adopts those of its partitions, so theirs come first and keep their names. */
const PARTITIONS_FIRST = '(SELECT count(*) FROM pg_partition_ancestors(relation.oid)) DESC';

const ADD_CONSTRAINT = `format('ADD CONSTRAINT %I %s', conname, pg_get_constraintdef(pg_constraint.oid))`;

export const FINISHING = {
  keys: `
    SELECT schema, format('ALTER TABLE %s %s', name, ${ADD_CONSTRAINT}) AS sql
    FROM relation JOIN pg_constraint ON conrelid = relation.oid
    WHERE contype IN ('p', 'u', 'x') ORDER BY ${PARTITIONS_FIRST}, pg_constraint.oid`,

  indexes: `
    SELECT schema,
      replace(pg_get_indexdef(indexrelid), concat(' ON ', CASE relkind WHEN 'p' THEN 'ONLY ' END, full_name, ' USING '),
        format(' ON %s USING ', name)) AS sql,
      CASE WHEN EXISTS (SELECT FROM of_extension WHERE objid = ANY (indclass::oid[])) THEN '' END AS otherwise
    FROM relation JOIN pg_index ON indrelid = relation.oid
    WHERE (indisvalid OR relkind = 'p')
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype IN ('p', 'u', 'x'))
    ORDER BY ${PARTITIONS_FIRST}, indexrelid`,

  // A check that reads the clock may no longer hold for rows that once passed it. It then binds only new ones.
  checks: `
    SELECT schema, sql, CASE WHEN convalidated THEN sql || ' NOT VALID' END AS otherwise FROM (
      SELECT schema, convalidated, pg_constraint.oid, format('ALTER TABLE %s %s', name, ${ADD_CONSTRAINT}) AS sql
      FROM relation JOIN pg_constraint ON conrelid = relation.oid
      WHERE conislocal AND (contype = 'c' OR contype = 'n' AND NOT convalidated)
      UNION ALL
      SELECT schema, convalidated, pg_constraint.oid, format('ALTER DOMAIN %s %s', name, ${ADD_CONSTRAINT})
      FROM own_type JOIN pg_constraint ON contypid = own_type.oid WHERE contype = 'c'
    ) AS checks ORDER BY oid`,

  foreignKeys: `
    SELECT schema, format('ALTER TABLE %s %s', name, ${ADD_CONSTRAINT}) AS sql
    FROM relation JOIN pg_constraint ON conrelid = relation.oid
    WHERE contype = 'f' AND conparentid = 0 ORDER BY pg_constraint.oid`,

  triggers: `
    SELECT schema, replace(pg_get_triggerdef(pg_trigger.oid), format(' ON %s ', full_name), format(' ON %s ', name)) AS sql
    FROM relation JOIN pg_trigger ON tgrelid = relation.oid
    WHERE NOT tgisinternal AND tgparentid = 0 ORDER BY pg_trigger.oid`,

  materializedViews: `
    SELECT schema, 'REFRESH MATERIALIZED VIEW ' || name AS sql, '' AS otherwise
    FROM relation WHERE relkind = 'm' AND relispopulated ORDER BY oid`,

  comments: `
    SELECT schema, format('COMMENT ON %s IS %L', subject, description) AS sql, '' AS otherwise FROM (
      SELECT schema, 'pg_class' AS catalog, oid, 0 AS part, CASE relkind
        WHEN 'v' THEN 'VIEW ' WHEN 'm' THEN 'MATERIALIZED VIEW ' WHEN 'S' THEN 'SEQUENCE '
        WHEN 'i' THEN 'INDEX ' WHEN 'I' THEN 'INDEX ' ELSE 'TABLE ' END || name AS subject FROM relation
      UNION ALL SELECT schema, 'pg_class', oid, attnum, format('COLUMN %s.%I', name, attname)
      FROM relation JOIN attribute ON attrelid = oid
      UNION ALL SELECT schema, 'pg_type', oid, 0, 'TYPE ' || name FROM own_type
      UNION ALL SELECT schema, 'pg_constraint', pg_constraint.oid, 0, format('CONSTRAINT %I ON %s', conname, name)
      FROM relation JOIN pg_constraint ON conrelid = relation.oid
      UNION ALL SELECT schema, 'pg_constraint', pg_constraint.oid, 0, format('CONSTRAINT %I ON DOMAIN %s', conname, name)
      FROM own_type JOIN pg_constraint ON contypid = own_type.oid
    ) AS subjects JOIN pg_description ON (classoid, objoid, objsubid) = (catalog::regclass, oid, part) ORDER BY oid, part`,
};
