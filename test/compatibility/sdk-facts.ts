// The SDK's public types as one line for each export and member, with the types that they mention.

import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/program';

const ENTRIES = {
  'agon/sdk': 'src/sdk/index.ts',
  'agon/sdk/basics': 'src/sdk/basics.ts',
  'agon/sdk/testing': 'src/sdk/testing/index.ts',
  'agon/sdk/ui': 'web/sdk/ui.ts',
};

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  node
    ? printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ')
    : '';
const isOwn = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;

export function sdkFacts() {
  const config = ts.getParsedCommandLineOfConfigFile(
    path.join(ROOT, 'web/tsconfig.json'),
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  const program = ts.createProgram(
    Object.values(ENTRIES).map((file) => path.join(ROOT, file)),
    config.options,
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const facts = new Set<string>();
  const undocumented = [];
  const due = new Set<ts.Symbol>();

  function text(node) {
    const follow = (part) => {
      const name =
        part.typeName ??
        part.exprName ??
        (ts.isExpressionWithTypeArguments(part) && part.expression);
      const symbol = name && checker.getSymbolAtLocation(name);
      if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter)) due.add(resolved(symbol));
      ts.forEachChild(part, follow);
    };
    if (node) follow(node);
    return print(node);
  }
  const inferred = (node) =>
    checker.typeToString(
      checker.getTypeAtLocation(node),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
  const typeOf = (node) => text(node.type) || inferred(node);
  const generics = ({ typeParameters }) =>
    typeParameters ? `<${typeParameters.map(text).join(', ')}>` : '';
  function signature(node) {
    if (!node.parameters || ts.isAccessor(node)) return `: ${typeOf(node)}`;
    const parameters = node.parameters.map(
      (one) =>
        `${one.dotDotDotToken ? '...' : ''}${typeOf(one)}${one.questionToken || one.initializer ? '?' : ''}`,
    );
    return `${generics(node)}(${parameters.join(', ')}): ${text(node.type)}`;
  }

  for (const [name, file] of Object.entries(ENTRIES)) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path.join(ROOT, file))),
    )) {
      const symbol = resolved(exported);
      facts.add(`${name} exports ${exported.name}`);
      due.add(symbol);
      if (isOwn(symbol.declarations[0]) && symbol.getDocumentationComment(checker).length === 0)
        undocumented.push(exported.name);
    }
  }
  for (const { name, declarations = [] } of due) {
    for (const node of declarations.filter(isOwn) as (ts.Declaration & Record<string, never>)[]) {
      if (ts.isTypeAliasDeclaration(node))
        facts.add(`${name}${generics(node)} = ${text(node.type)}`);
      else if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
        facts.add(
          `${name}${generics(node)} ${(node.heritageClauses ?? []).map(text).join(' ')}`.trim(),
        );
        for (const member of node.members.filter((one) => !isHidden(one)))
          facts.add(
            `${name}.${print(member.name) || 'constructor'}${member.questionToken ? '?' : ''}${signature(member)}`,
          );
      } else facts.add(name + signature(node.initializer?.parameters ? node.initializer : node));
    }
  }
  return { facts: [...facts], undocumented };
}
