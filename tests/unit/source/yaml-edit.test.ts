import { expect, it } from 'vitest';
import { editYaml, yamlNode } from '../../../src/source/yaml-edit.ts';

const TEXT = `# Ours
id:   v   # spaced

label: {en: "One",   fr: Un}
definition: >
  Folded over
  two lines.
values:
- code: 01
  label: 'Quoted'
`;

const edited = (edit, text = TEXT) => editYaml(Buffer.from(text), edit);

it.each([
  [(document) => document.setIn(['values', 0, 'label'], yamlNode('New')), "'Quoted'", 'New'],
  [(document) => document.setIn(['label', 'fr'], yamlNode('a, b')), 'Un}', '"a, b"}'],
  [(document) => document.deleteIn(['values', 0, 'label']), "  label: 'Quoted'\n", ''],
  [(document) => document.get('values').add(yamlNode({ code: 'b' })), /$/, '- code: b\n'],
])('an edit leaves the other lines as they were typed: %#', (edit, from, to) => {
  expect(edited(edit)).toBe(TEXT.replace(from, to));
  expect(edited(edit, TEXT.replaceAll('\n', '\r\n'))).toBe(
    TEXT.replace(from, to).replaceAll('\n', '\r\n'),
  );
});
