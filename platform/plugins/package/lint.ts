import { parse, type AnyNode, type Program } from 'acorn';
import { full } from 'acorn-walk';
import { API_MODULE } from '../guest/protocol.js';
import type { PluginPackage } from './load-package.js';
import { decodeText, lineAt } from './package-files.js';

const MAX_MODULE_LENGTH = 16 * 1024 * 1024;
const MAX_PROBLEMS_SHOWN = 10;

/** Returns the text of the main module, once it has passed. */
export function lintPackage({ manifest: { main }, files }: PluginPackage): string {
  const source = decodeText(main, files.get(main) ?? new Uint8Array());
  lintModule(main, source);
  return source;
}

/**
 * Refuses a main module that imports anything but the API. The sandbox could not load it either; this finds it before
 * any code runs, and names it.
 */
export function lintModule(path: string, source: string): void {
  if (source.length > MAX_MODULE_LENGTH) throw new Error(`${path} is larger than ${MAX_MODULE_LENGTH / 2 ** 20} MB.`);
  const program = parseModule(path, source);
  const requireNames = ['__require', ...(declaresRequire(program) ? [] : ['require'])];

  const problems: { offset: number; text: string }[] = [];
  full(program, (node) => {
    const text = findProblem(node, requireNames);
    if (text) problems.push({ offset: node.start, text });
  });
  if (problems.length === 0) return;

  const shown = problems
    .slice(0, MAX_PROBLEMS_SHOWN)
    .map(({ offset, text }) => `${path}:${lineAt(source, offset)}: ${text}.`);
  throw new Error(`${shown.join(' ')} A plug-in may import only '${API_MODULE}': bundle everything else into ${path}.`);
}

function parseModule(path: string, source: string): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, '');
    throw new Error(`${path}:${lineAt(source, Number(error.pos))}: syntax error: ${message}.`, { cause: error });
  }
}

function findProblem(node: AnyNode, requireNames: readonly string[]): string | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source && constantText(node.source) !== API_MODULE ? `imports ${describe(node.source)}` : undefined;
    case 'CallExpression': {
      const [argument] = node.arguments;
      const isRequire = node.callee.type === 'Identifier' && requireNames.includes(node.callee.name);
      return isRequire && argument ? `calls require() for ${describe(argument)}` : undefined;
    }
    default:
      return undefined;
  }
}

// A `require` of the module's own, as in `const { require } = context.permissionCheck`, loads nothing.
function declaresRequire(program: Program): boolean {
  let isDeclared = false;
  full(program, (node) => {
    if (node.type !== 'ObjectPattern') return;
    isDeclared ||= node.properties.some(
      (property) => 'value' in property && property.value.type === 'Identifier' && property.value.name === 'require',
    );
  });
  return isDeclared;
}

function constantText(node: AnyNode): string | undefined {
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0]?.value.raw : undefined;
}

function describe(node: AnyNode): string {
  const name = constantText(node);
  return name === undefined ? 'a module whose name is computed' : `'${name}'`;
}
