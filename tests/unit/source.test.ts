import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { modelJson } from '../../src/emit/model-json.ts';
import { loadProject } from '../../src/model/project.ts';
import { editorSchema } from '../../src/source/schemas.ts';
import { compile, errorsOf, modelOf, read, ROOT, sources, tempFolder } from '../support/projects.ts';

const VOCABULARY = 'id: v\nlabel: Café\nvalues:\n  - code: é\n    label: Été\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('sources as people save them', () => {
  const clean = modelJson(modelOf({ 'vocab/v.yaml': VOCABULARY }));
  it.each([
    ['.yml', { 'vocab/v.yml': VOCABULARY }],
    ['.YAML in a folder with spaces', { 'vocab/my lists/v copy.YAML': VOCABULARY }],
    ['a BOM', { 'vocab/v.yaml': `\ufeff${VOCABULARY}` }],
    ['CRLF', { 'vocab/v.yaml': VOCABULARY.replaceAll('\n', '\r\n') }],
    ['UTF-16LE', { 'vocab/v.yaml': utf16(`\ufeff${VOCABULARY}`) }],
    ['UTF-16BE', { 'vocab/v.yaml': utf16(`\ufeff${VOCABULARY}`).swap16() }],
    ['UTF-16 without a BOM', { 'vocab/v.yaml': utf16(VOCABULARY) }],
    ['decomposed accents', { 'vocab/v.yaml': VOCABULARY.normalize('NFD') }],
    ['document markers', { 'vocab/v.yaml': `---\n${VOCABULARY}---\n` }],
    [
      'litter',
      {
        'vocab/v.yaml': VOCABULARY,
        'vocab/.DS_Store': '\0',
        'vocab/._v.yaml': '\0',
        'vocab/v.yaml~': VOCABULARY,
        'vocab/v.yaml.bak': VOCABULARY,
        'vocab/#v.yaml#': '[',
        'vocab/.#v.yaml': '[',
      },
    ],
  ])('%s', (_name, files) => {
    const project = loadProject(tempFolder(sources(files)));
    expect(errorsOf(project)).toEqual([]);
    expect(modelJson(project.model)).toEqual(clean);
  });

  it('keeps codes, labels and language keys as typed', () => {
    const typed = ['NO', 'Yes', 'null', '083', '1.10', '1e3', 'true', '0x1F', '2024-01-01', 'N/A'];
    const model = modelOf({
      'vocab/v.yaml': `id: v\nvalues:\n${typed.map((text) => `  - {code: ${text}, label: {no: ${text}}}\n`).join('')}`,
    });
    expect([...model.vocabularies.get('v').codes.values()].map(({ code, label }) => [code, label.no])).toEqual(
      typed.map((text) => [text, text]),
    );
  });

  it('types the values of an example by their property', () => {
    const model = modelOf({
      properties: { zip: {}, size: { type: 'integer' } },
      'concepts/a.yaml': 'id: A\nproperties: [zip, size]\nexamples: [{zip: 00420, size: 4}]',
    });
    expect(model.concepts.get('A').examples).toEqual([{ zip: '00420', size: 4 }]);
  });

  it('reads anchors and merge keys', () => {
    const model = modelOf({
      'vocab/v.yaml': 'id: v\nvalues:\n  - &first {code: a, label: Same}\n  - {<<: *first, code: b}',
    });
    expect(model.vocabularies.get('v').codes.get('b').label).toEqual({ en: 'Same' });
  });

  it('ends on a link that leads round in a circle, and names one that leads nowhere', () => {
    const folder = tempFolder(sources({ 'vocab/v.yaml': VOCABULARY }));
    symlinkSync('.', join(folder, 'vocab/again'));
    symlinkSync('gone', join(folder, 'vocab/w.yaml'));
    expect(errorsOf(loadProject(folder))).toMatchObject([{ code: 'unreadable-file', file: 'vocab/w.yaml' }]);
  });
});

describe('a faulty file', () => {
  it.each([
    ['a duplicate key', 'id: v\nvalues: [{code: a}]\nid: w\n', 'duplicate-key', 3, 1],
    ['a tab', 'id: v\nvalues:\n\t- code: a\n', 'syntax', 3, 1],
    ['bad indentation', 'id: v\nvalues:\n  - code: a\n   label: A\n', 'syntax', 4, 1],
    ['an empty file', '# nothing\n', 'empty-file', 1, 1],
    ['an empty vocabulary', 'id: v\nvalues: []\n', 'wrong-value', 2, 1],
    ['a second document', 'id: v\nvalues: [{code: a}]\n---\nid: w\n', 'syntax', 4, 1],
    ['an unknown key', 'id: v\nlable: V\nvalues: [{code: a}]\n', 'unknown-key', 2, 1],
    ['a key from the prototype', 'id: v\n__proto__: {a: b}\nvalues: [{code: a}]\n', 'unknown-key', 2, 1],
    ['a missing id', 'values: [{code: a}]\n', 'missing-key', 1, 1],
    ['a wrong choice', 'id: v\nmaturity: normativ\nvalues: [{code: a}]\n', 'wrong-value', 2, 11],
    ['a list for a file', '- a\n', 'wrong-value', 1, 1],
    ['an unknown alias', 'id: v\nlabel: *star\n', 'syntax', 2, 8],
    ['Windows-1252', Buffer.from('id: v\nlabel: Café\n', 'latin1'), 'encoding', 2, 11],
  ])('%s', (_name, text, code, line, column) => {
    expect(errorsOf(compile({ 'vocab/v.yaml': text }))).toMatchObject([{ code, line, column, file: 'vocab/v.yaml' }]);
  });

  it('has all its problems reported at once, each at its own line, and causes no others', () => {
    const errors = errorsOf(
      compile({
        properties: { given_name: { vocabulary: 'broken' } },
        'vocab/broken.yaml': 'id: broken\nvalues: [',
        'vocab/v.yaml': 'id: v\nvalues:\n  - label: No code\n  - code: a\n  - code: a\n',
        'concepts/a.yaml': 'id: A\nlable: A\nproperties:\n  - givn_name\n',
      }),
    );
    expect(errors.map(({ file, line, code }) => `${file}:${line} ${code}`).sort()).toEqual([
      'concepts/a.yaml:2 unknown-key',
      'concepts/a.yaml:4 dangling-reference',
      'vocab/broken.yaml:2 syntax',
      'vocab/v.yaml:3 missing-key',
      'vocab/v.yaml:5 duplicate-code',
    ]);
    expect(errors).toContainEqual(
      expect.objectContaining({ column: 5, source: '  - givn_name', hint: 'did you mean given_name?' }),
    );
  });
});

it('gives editors schemas that accept real sources and refuse a misspelt key', () => {
  for (const [kind, path] of [
    ['vocabulary', 'vocab/sex.yaml'],
    ['concept', 'concepts/person.yaml'],
    ['system', 'vocab/systems/datacollect.yaml'],
    ['settings', 'termpress.yaml'],
  ]) {
    const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(JSON.stringify(editorSchema(kind))));
    const source = parse(read(ROOT, path));
    expect([validate(source), validate({ ...source, lable: 'x' })]).toEqual([true, false]);
  }
});
