import { enter, startCounting, stopCounting } from '../java/environment.js';
import { LimitExceeded, NULL_POINTER } from '../java/exception.js';
import { Compiler } from './compile/compiler.js';
import { boxed } from './compile/conversions.js';
import { NULL, OBJECT } from './compile/types.js';
import type { CompiledExpression, Scope } from './scope.js';
import { parse } from './syntax/parse.js';
import { Source } from './syntax/source.js';

/** Throws an ExpressionError for whatever can be known to be wrong before evaluation. */
export function compileExpression<Context>(text: string, scope: Scope<Context>): CompiledExpression<Context> {
  const source = new Source(text, scope.language);
  const tree = parse(source);
  if (tree === undefined) return { className: OBJECT.name, references: [], evaluate: () => null };
  const compiler = new Compiler(source, scope as Scope<unknown>);
  const { type, run } = boxed(compiler.compile(tree));
  const described = { className: (type === NULL ? OBJECT : type).name, references: [...compiler.references.values()] };
  // Most expressions are one reference, which can neither fail nor use the environment.
  if ((tree.kind === 'reference' && !source.isGroovy) || tree.kind === 'literal')
    return { ...described, evaluate: run };
  return {
    ...described,
    evaluate(context) {
      enter(scope.environment(context));
      startCounting();
      try {
        return run(context);
      } catch (error) {
        if (error === NULL_POINTER) return null;
        throw error instanceof RangeError
          ? new LimitExceeded(`the expression ran out of room (${error.message})`)
          : error;
      } finally {
        stopCounting();
      }
    },
  };
}
