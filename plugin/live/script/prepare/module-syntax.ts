import type { AnyNode, Identifier, ImportDeclaration, Literal, Program } from 'acorn';
import { lineOf, replace, wrap, type Edit } from './edits.js';

/** An example runs inside a function, where imports and exports cannot stay. */
export interface ModuleSyntax {
  edits: Edit[];
  /** On one line, to go before the function. */
  imports: string;
  /** The line of each module's first import. */
  importLines: Map<string, number>;
  /** What the example's `render` is: the run's, unless it imports one. */
  render: string;
  /** The variable that holds the default export. */
  defaultName?: string;
}

const nameOf = (name: Identifier | Literal): string =>
  name.type === 'Identifier' ? name.name : name.raw!;

function clauseOf(specifier: ImportDeclaration['specifiers'][number], local: string): string {
  if (specifier.type === 'ImportSpecifier') return `{${nameOf(specifier.imported)} as ${local}}`;
  return specifier.type === 'ImportDefaultSpecifier' ? local : `* as ${local}`;
}

export function moduleSyntaxOf(tree: Program): ModuleSyntax {
  const syntax: ModuleSyntax = {
    edits: [],
    imports: '',
    importLines: new Map(),
    render: '__run.render',
  };
  const addImport = (source: Literal, clause?: string): void => {
    syntax.imports += `import ${clause ? `${clause} from ` : ''}${JSON.stringify(source.value)};`;
    const name = String(source.value);
    if (!syntax.importLines.has(name)) syntax.importLines.set(name, lineOf(source));
  };
  const unexport = (node: AnyNode, declaration: AnyNode, text: string): void => {
    syntax.edits.push(replace({ start: node.start, end: declaration.start }, text));
  };

  for (const node of tree.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const name =
        declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
      syntax.defaultName = name ? name.name : '__default';
      unexport(node, declaration, name ? ';' : ';const __default=');
      syntax.edits.push(wrap(node, '', ';'));
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      unexport(node, node.declaration, ';');
    } else if ('source' in node || 'specifiers' in node) {
      syntax.edits.push(replace(node, ';'));
      if (node.source) addImport(node.source);
      for (const specifier of 'specifiers' in node ? node.specifiers : []) {
        const local = nameOf(specifier.local);
        if (specifier.type !== 'ExportSpecifier') {
          // The example's function has a parameter of this name, which would hide the import.
          if (local === 'render') syntax.render = '__render';
          addImport(node.source!, clauseOf(specifier, local === 'render' ? '__render' : local));
        } else if (nameOf(specifier.exported) === 'default') {
          syntax.defaultName = node.source ? '__default' : local;
          if (node.source) addImport(node.source, `{${local} as __default}`);
        }
      }
    }
  }
  return syntax;
}
