import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { modelJson } from '../../../src/emit/model-json.ts';
import { loadProject } from '../../../src/model/project.ts';
import { errorsOf, modelOf, sources, tempFolder } from '../../support/projects.ts';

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

    expect(
      [...model.vocabularies.get('v').codes.values()].map(({ code, label }) => [code, label.no]),
    ).toEqual(typed.map((text) => [text, text]));
  });

  it('types the values of an example by their property', () => {
    const model = modelOf({
      properties: { zip: {}, size: { type: 'integer' } },
      'concepts/a.yaml': 'id: A\nproperties: [zip, size]\nexamples: [{zip: 00420, size: 4}]',
    });

    expect(model.concepts.get('A').examples).toEqual([{ zip: '00420', size: 4 }]);
  });

  it('keeps the numbers of an example under a key that is text elsewhere', () => {
    const model = modelOf({
      properties: { id: { type: 'integer' }, size: { type: 'integer' } },
      'concepts/a.yaml': 'id: A\nproperties: [id, size]\nexamples: [{id: 5, size: 4}]',
      'concepts/b.yaml': 'id: B\nproperties: [{id: size}]',
    });

    expect(model.concepts.get('A').examples).toEqual([{ id: 5, size: 4 }]);
  });

  it('reads anchors and merge keys', () => {
    const model = modelOf({
      'vocab/v.yaml':
        'id: v\nvalues:\n  - &first {code: a, label: Same}\n  - {<<: *first, code: b}',
    });

    expect(model.vocabularies.get('v').codes.get('b').label).toEqual({ en: 'Same' });
  });

  it('ends on a link that leads round in a circle, and names one that leads nowhere', () => {
    const folder = tempFolder(sources({ 'vocab/v.yaml': VOCABULARY }));
    symlinkSync('.', join(folder, 'vocab/again'));
    symlinkSync('gone', join(folder, 'vocab/w.yaml'));
    expect(errorsOf(loadProject(folder))).toMatchObject([
      { code: 'unreadable-file', file: 'vocab/w.yaml' },
    ]);
  });
});
