import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../support/projects.ts';

it('everything that the package exports has a doc comment with an example', () => {
  const entry = join(ROOT, 'src/index.ts');
  const program = ts.createProgram([entry], {
    allowImportingTsExtensions: true,
    noEmit: true,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );

  const undocumented = exported.filter((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const hasExample = symbol.getJsDocTags().some(({ name }) => name === 'example');
    return !hasExample || symbol.getDocumentationComment(checker).length === 0;
  });

  expect(exported.length).toBeGreaterThan(30);
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});
