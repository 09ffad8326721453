export { compileExpression } from './compile-expression.js';
export { ExpressionError } from './expression-error.js';
export type { Binding, CompiledExpression, Reference, ReferenceKind, Scope, SuppliedFunctions } from './scope.js';
