import ts from 'typescript';
import { findSupplied } from './find-supplied.js';
import { publicMembersOf } from './read-exports.js';

/** Ends the line of what a plug-in must give. */
export const REQUIRED = ' [required]';

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ').trim();

/**
 * The API as sorted lines of `path: what`. Each member, parameter, base and choice of a union has its own line, so
 * that an addition never changes an existing one.
 */
export function listSurface(api) {
  const surface = new Surface(api.checker, findSupplied(api));
  const lines = [...api.declarations].flatMap(([declaration, name]) => surface.ofDeclaration(name, declaration));
  return [...new Set(lines)].sort();
}

class Surface {
  constructor(checker, supplied) {
    this.checker = checker;
    this.supplied = supplied;
  }

  ofDeclaration(path, node) {
    if (ts.isFunctionDeclaration(node)) return this.ofSignature(path, node, 'function');
    if (ts.isVariableDeclaration(node)) return [`${path}: const ${this.typeOfConstant(node)}`];
    if (ts.isTypeAliasDeclaration(node)) return this.ofAlias(path, node);
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    const kind = ts.isInterfaceDeclaration(node) ? 'interface' : `${isAbstract ? 'abstract ' : ''}class`;
    const bases = (node.heritageClauses ?? []).flatMap(({ types }) => types);
    return [
      `${path}: ${kind}${genericsOf(node)}`,
      ...bases.map((base) => `${path}.extends: ${print(base)}${this.markIfSupplied(node)}`),
      ...this.ofMembers(path, node),
    ];
  }

  ofAlias(path, node) {
    const { type } = node;
    const kind = `type${genericsOf(node)}`;
    if (ts.isFunctionTypeNode(type)) return this.ofSignature(path, type, kind);
    if (ts.isTypeLiteralNode(type)) return [`${path}: ${kind}`, ...this.ofMembers(path, type)];
    const choices = ts.isUnionTypeNode(type) ? type.types : [type];
    return [`${path}: ${kind}`, ...choices.map((choice) => `${path}.is: ${print(choice)}`)];
  }

  ofMembers(owner, node) {
    return publicMembersOf(node).flatMap((member) => {
      if (ts.isConstructorDeclaration(member)) return this.ofSignature(`${owner}.new`, member, 'constructor');
      if (!member.name) return `${owner}.index: ${print(member)}`;
      const path = `${owner}.${member.name.getText()}`;
      const mark = member.questionToken ? ' [optional]' : this.markIfSupplied(node);
      if (member.parameters) return this.ofSignature(path, member, 'method', mark);
      return this.ofProperty(path, member, mark);
    });
  }

  ofProperty(path, member, mark) {
    const { type } = member;
    if (type && ts.isTypeLiteralNode(type)) return [`${path}: object${mark}`, ...this.ofMembers(path, type)];
    const [source, keys] = type?.typeName?.getText() === 'Pick' ? type.typeArguments : [];
    if (!keys) return `${path}: ${this.typeOf(member)}${mark}`;
    const picked = ts.isUnionTypeNode(keys) ? keys.types : [keys];
    return [`${path}: part of ${print(source)}${mark}`, ...picked.map((key) => `${path}.has: ${print(key)}${mark}`)];
  }

  /** Parameters go by position, as their names are no part of a call. */
  ofSignature(path, node, kind, mark = '') {
    const result = this.checker.getSignatureFromDeclaration(node).getReturnType();
    const parameters = node.parameters.map((parameter, index) => {
      const isOptional = parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken;
      const need = this.supplied.has(parameter) && !isOptional ? REQUIRED : '';
      return `${path}.argument${index + 1}: ${parameter.dotDotDotToken ? '...' : ''}${this.typeOf(parameter)}${need}`;
    });
    return [
      `${path}: ${kind}${genericsOf(node)} => ${node.type ? print(node.type) : this.nameOf(result)}${mark}`,
      ...parameters,
    ];
  }

  markIfSupplied(node) {
    return this.supplied.has(node) ? REQUIRED : '';
  }

  /** A topic's name is part of the API. A version's number is not. */
  typeOfConstant(node) {
    const type = this.nameOf(this.checker.getBaseTypeOfLiteralType(this.checker.getTypeAtLocation(node)));
    const [name] = node.initializer?.arguments ?? [];
    return name && ts.isStringLiteral(name) ? `${type} named ${print(name)}` : type;
  }

  typeOf(node) {
    return node.type ? print(node.type) : this.nameOf(this.checker.getTypeAtLocation(node));
  }

  nameOf(type) {
    return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }
}

function genericsOf({ typeParameters }) {
  return typeParameters ? `<${typeParameters.map(print).join(', ')}>` : '';
}
