// What a plug-in's SQL may be made of, by the node names of PostgreSQL's parser. All else is refused.
const setOf = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const QUERY_STATEMENTS = setOf('SelectStmt InsertStmt UpdateStmt DeleteStmt MergeStmt');

export const MIGRATION_STATEMENTS = new Set([
  ...QUERY_STATEMENTS,
  ...setOf(`
    CreateStmt CreateTableAsStmt AlterTableStmt IndexStmt ViewStmt CreateSeqStmt AlterSeqStmt CreateEnumStmt
    AlterEnumStmt CreateDomainStmt AlterDomainStmt CompositeTypeStmt RenameStmt DropStmt TruncateStmt CommentStmt`),
]);

export const STATEMENT_PARTS = setOf(`
  A_ArrayExpr A_Const A_Expr A_Indices A_Indirection A_Star Alias BitString BoolExpr Boolean BooleanTest CaseExpr
  CaseWhen CoalesceExpr CollateClause ColumnDef ColumnRef CommonTableExpr Float FuncCall GroupingFunc GroupingSet
  IndexElem Integer JoinExpr List LockingClause MergeSupportFunc MergeWhenClause MinMaxExpr MultiAssignRef NamedArgExpr
  NullTest ParamRef RangeFunction RangeSubselect RangeTableSample RangeVar ResTarget ReturningOption RowExpr
  SQLValueFunction SetToDefault SortBy String SubLink TypeCast TypeName WindowDef

  JsonArgument JsonArrayAgg JsonArrayConstructor JsonArrayQueryConstructor JsonFuncExpr JsonIsPredicate JsonKeyValue
  JsonObjectAgg JsonObjectConstructor JsonParseExpr JsonScalarExpr JsonSerializeExpr JsonTable JsonTableColumn
  JsonValueExpr RangeTableFunc RangeTableFuncCol XmlExpr XmlSerialize

  ATAlterConstraint AlterTableCmd Constraint DefElem PartitionCmd PartitionElem TableLikeClause`);

/** What can be dropped, renamed, altered or commented on. */
export const OBJECT_KINDS = setOf(`
  OBJECT_TABLE OBJECT_COLUMN OBJECT_TABCONSTRAINT OBJECT_INDEX OBJECT_VIEW OBJECT_MATVIEW OBJECT_SEQUENCE OBJECT_TYPE
  OBJECT_ATTRIBUTE OBJECT_DOMAIN OBJECT_DOMCONSTRAINT`);

export const TABLE_CHANGES = setOf(`
  AT_AddColumn AT_DropColumn AT_AlterColumnType AT_ColumnDefault AT_SetNotNull AT_DropNotNull AT_SetExpression
  AT_DropExpression AT_AddIdentity AT_SetIdentity AT_DropIdentity AT_AddConstraint AT_AlterConstraint
  AT_ValidateConstraint AT_DropConstraint AT_SetStatistics AT_SetStorage AT_SetCompression AT_SetRelOptions
  AT_ResetRelOptions AT_AttachPartition AT_DetachPartition`);

/** Types whose text is looked up among the server's roles, schemas or routines. */
export const CATALOG_TYPES = setOf('regrole regnamespace regproc regprocedure regoper regoperator aclitem refcursor');
