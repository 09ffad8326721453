import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { compileJuel, type Compiled } from './compile-juel.js';
import { ExpressionError, quote, type Expression, type ExpressionScope } from './expression.js';
import { FeelEvaluator } from './feel-evaluator.js';

/** Checks and evaluates expressions of both languages. */
@Injectable()
export class Evaluator implements OnApplicationShutdown {
  private readonly feel = new FeelEvaluator();
  private readonly compiled = new WeakMap<Expression, Compiled>();

  async check(expression: Expression): Promise<void> {
    const { language, source } = expression;
    await naming(expression, () => (language === 'feel' ? this.feel.run({ source }) : compileJuel(source)));
  }

  evaluate(expression: Expression, scope: ExpressionScope): Promise<unknown> {
    const { language, source } = expression;
    return naming(expression, () =>
      language === 'feel' ? this.feel.run({ source, variables: scope.variables }) : this.compile(expression)(scope),
    );
  }

  onApplicationShutdown(): void {
    this.feel.close();
  }

  private compile(expression: Expression): Compiled {
    const compiled = this.compiled.get(expression) ?? compileJuel(expression.source);
    this.compiled.set(expression, compiled);
    return compiled;
  }
}

async function naming({ source }: Expression, work: () => unknown): Promise<unknown> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ExpressionError ? new ExpressionError(`in ${quote(source)}, ${error.message}`) : error;
  }
}
