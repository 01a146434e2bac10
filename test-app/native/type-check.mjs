// Type-checks the inserted text where it lands. ember-source publishes its code without types and
// its types without code, so each built function and constant is given its published type by name.

import { join } from 'node:path';

import ts from 'typescript';

import { link, NATIVE } from './link.mjs';

const config = ts.getParsedCommandLineOfConfigFile(
  join(NATIVE, 'tsconfig.json'),
  // An implicit `any` is Ember's here, and is reported apart from the errors.
  {
    noImplicitAny: false,
    allowJs: true,
    checkJs: true,
    maxNodeModuleJsDepth: 10,
    rootDir: undefined,
  },
  ts.sys,
);

/** Ember's types import one another with an extension, but are declared without. */
const withoutExtensions = (text) => text.replace(/(["']@glimmer\/[\w/-]+)\.js(?=["'])/g, '$1');

function programOf(sources, roots) {
  const host = ts.createCompilerHost(config.options);

  host.readFile = (path) => {
    const text = sources.get(join(path)) ?? ts.sys.readFile(path);
    return path.includes('ember-source/types/') ? withoutExtensions(text) : text;
  };

  return ts.createProgram([...config.fileNames, ...roots], config.options, host);
}

/** The module that declares each function and constant, for the names that only one declares. */
function publishedValues() {
  const checker = programOf(new Map(), []).getTypeChecker();
  const homes = new Map();

  for (const module of checker.getAmbientModules()) {
    if (!module.name.startsWith('"@glimmer/')) continue;

    for (const { name, flags } of checker.getExportsOfModule(module)) {
      if (module.exports.has(name) && flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)) {
        homes.set(name, homes.has(name) ? null : module.name);
      }
    }
  }

  return homes;
}

const homes = publishedValues();

function annotate(text) {
  return text.replace(/^(?:const|function) (\w+)\b(?!\$)/gm, (declaration, name) =>
    homes.get(name)
      ? `/** @type {typeof import(${homes.get(name)}).${name}} */ ${declaration}`
      : declaration,
  );
}

function identifiersIn(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  node.forEachChild((child) => void identifiersIn(child, found));
  return found;
}

/**
 * Gives the `errors` in the modules and in the inserted text, how many `names` that text has, and
 * those of them that are `untyped`. Ember's built code has errors of its own, which are left out.
 */
export function typeCheck(ember, insertions) {
  const mark = (text) => text.replace(/\[\+([^]*?)\+\]/g, '[+/*<*/$1/*>*/+]');
  const marked = Object.fromEntries(
    Object.entries(insertions).map(([label, list]) => [label, list.map(mark)]),
  );
  const linked = link(ember, { isDevelopment: false, insertions: marked });
  const sources = new Map(
    [...ember].map(([path, text]) => [path, annotate(linked.get(path) ?? text)]),
  );
  const changed = [...sources.keys()].filter((path) => sources.get(path).includes('/*<*/'));

  const program = programOf(sources, changed);
  const checker = program.getTypeChecker();
  const errors = config.fileNames.flatMap((path) =>
    program.getSemanticDiagnostics(program.getSourceFile(path)),
  );
  const names = [];

  for (const file of changed.map((path) => program.getSourceFile(path))) {
    const ranges = [...file.text.matchAll(/\/\*<\*\/[^]*?\/\*>\*\//g)];
    const isInserted = (start) =>
      ranges.some(({ index, 0: text }) => start >= index && start < index + text.length);

    errors.push(...program.getSemanticDiagnostics(file).filter(({ start }) => isInserted(start)));
    names.push(...identifiersIn(file).filter((node) => isInserted(node.getStart())));
  }

  const isUntyped = (node) => checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any;

  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    names: names.length,
    untyped: names.filter(isUntyped).map(({ text }) => text),
  };
}
