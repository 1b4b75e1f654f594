import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { loadModel } from '../../../../src/index.ts';
import { EX, linkmlModel, linkmlProject, schemaWith, ZOO } from '../../../support/linkml.ts';
import { tempFolder } from '../../../support/projects.ts';

const classWith = (slot) => ({ classes: { A: { attributes: { a: slot } } } });
const part = (name, parts) => ({ ...schemaWith(parts), id: EX + name, name });

describe('a diagnostic points at the LinkML line', () => {
  it.each([
    [classWith({ range: 'integr' }), 'dangling-reference', 'range: integr', /integer/],
    [{ classes: { A: { is_a: 'Bb' }, B: {} } }, 'dangling-reference', 'is_a: Bb', /B\?/],
    [
      { classes: { A: { slots: ['nmae'] } }, slots: { name: { abstract: true } } },
      'dangling-reference',
      '- nmae',
      /name/,
    ],
    [{ classes: { A: { is_a: 'B' }, B: { is_a: 'A' } } }, 'cycle', 'is_a: A', /./],
    [
      {
        ...classWith({ range: 'E' }),
        enums: { E: { permissible_values: { a: {}, b: { is_a: 'c' }, c: { is_a: 'b' } } } },
      },
      'cycle',
      'is_a: b',
      /^/,
    ],
    [classWith({ required: 'maybe' }), 'wrong-value', 'required: maybe', /^/],
    [
      classWith({ range: 'integer', minimum_value: 2, maximum_value: 1 }),
      'bad-constraint',
      /m(in|ax)imum_value/,
      /./,
    ],
    [classWith({ range: 'time', minimum_value: '08:00:00' }), 'not-supported', 'minimum_', /^/],
    [classWith({ range: 'date', minimum_value: 2020 }), 'not-supported', 'minimum_', /^/],
    [classWith({ range: 'integer', maximum_value: 'lots' }), 'not-supported', 'maximum_', /^/],
    [classWith({ requried: true }), 'not-supported', 'requried: true', /required/],
    [classWith({ equals_expression: '{b} + 1' }), 'not-supported', 'equals_expression', /^/],
    [classWith({ array: { exact_number_dimensions: 2 } }), 'not-supported', 'array:', /^/],
    [
      classWith({ multivalued: true, has_member: { pattern: 'a' } }),
      'not-supported',
      'has_member:',
      /^/,
    ],
    [classWith({ pattern: '(?P<a>.)(?P=a)' }), 'not-supported', 'pattern:', /^/],
    [
      {
        ...classWith({ range: 'E' }),
        enums: { E: { reachable_from: { source_nodes: ['ex:1'] } } },
      },
      'not-supported',
      'reachable_from:',
      /values/,
    ],
    [{ imports: ['parts/missing'] }, 'unreadable-file', '- parts/missing', /without \.yaml/],
    [
      { imports: ['https://other.example.org/model/core'] },
      'unreadable-file',
      '- https:',
      /imports\/core\.yaml/,
    ],
  ])('%j', (parts, code, source, hint) => {
    const diagnostics = linkmlProject(parts).diagnostics.map((item) => ({ hint: '', ...item }));
    expect(diagnostics).toMatchObject([
      {
        code,
        file: 'zoo.yaml',
        source: expect.stringMatching(source),
        hint: expect.stringMatching(hint),
      },
    ]);
  });
});

it('what is not shown, renamed or merged is one note', () => {
  const { diagnostics } = linkmlProject({
    classes: {
      A: {
        comments: ['x'],
        attributes: {
          'a/b': {
            comments: ['y'],
            ifabsent: 'string(z)',
            any_of: [{ range: 'E' }, { range: 'F' }],
          },
          e: { range: 'E' },
          f: { range: 'F' },
        },
      },
    },
    enums: { E: { permissible_values: ['e'] }, F: { permissible_values: ['f'] } },
  });

  expect(diagnostics).toMatchObject([
    {
      severity: 'note',
      message: expect.stringMatching(/comments \(2\), ifabsent \(1\).*a\/b → a_b.*E-or-F/),
    },
  ]);
});

it('imports may form a circle, lie in other folders, or be copies of remote ones', () => {
  const model = linkmlModel(
    { imports: ['parts/one', 'https://other.example.org/core'], classes: { A: { is_a: 'One' } } },
    {
      'parts/one.yaml': part('one', {
        imports: ['../zoo', 'two'],
        classes: { One: { is_a: 'Two' } },
      }),
      'parts/two.yml': part('two', {
        prefixes: { two: 'urn:two:' },
        default_prefix: 'two',
        classes: { Two: { is_a: 'Core' } },
      }),
      'imports/core.yaml': part('core', { classes: { Core: null } }),
    },
  );

  expect(model.concepts.get('A').ancestors.map(({ iri, origin }) => [iri, origin.file])).toEqual([
    [`${EX}One`, 'parts/one.yaml'],
    ['urn:two:Two', 'parts/two.yml'],
    [`${EX}Core`, 'imports/core.yaml'],
  ]);
});

it("terms keep LinkML's IRIs, also under another base", () => {
  const folder = tempFolder({
    'zoo.yaml': schemaWith(ZOO),
    'termpress.yaml': { linkml: 'zoo.yaml', base_uri: 'https://pages.example.org/zoo/' },
  });
  const { concepts, properties, vocabularies, settings } = loadModel(folder);

  expect([settings.name, settings.baseUri]).toEqual(['zoo', 'https://pages.example.org/zoo/']);
  expect(
    [
      concepts.get('BigCat'),
      properties.get('full_name'),
      properties.get('Bird/span'),
      vocabularies.get('Diet').codes.get('meat'),
    ].map(({ iri }) => iri),
  ).toEqual([`${EX}BigCat`, 'http://schema.org/name', `${EX}span`, `${EX}Meat`]);
  expect(vocabularies.get('Diet').codes.get('raw meat').parent.code).toBe('meat');
});

it('two slots of one class, or two values, cannot keep one IRI', () => {
  const { properties, vocabularies } = linkmlModel({
    classes: {
      A: { attributes: { a: { slot_uri: 'ex:x' }, b: { slot_uri: 'ex:x', range: 'E' } } },
      B: { attributes: { c: { slot_uri: 'ex:x' } } },
    },
    enums: { E: { permissible_values: { e: { meaning: 'ex:M' }, f: { meaning: 'ex:M' } } } },
  });

  expect([...properties.values()].map(({ iri }) => iri)).toEqual([`${EX}x`, `${EX}b`, `${EX}x`]);
  expect(vocabularies.get('E').codes.get('f').matches).toMatchObject([
    { iri: `${EX}M`, equivalence: 'equivalent' },
  ]);
});

it('a term has what describes it', () => {
  const { properties, concepts } = linkmlModel({
    slots: {
      measures: { title: 'Measures' },
      mass: {
        title: 'Mass',
        description: 'How heavy.',
        aliases: ['weight'],
        examples: [{ value: '007' }],
        unit: { symbol: 'kg' },
        in_subset: ['core'],
        slot_group: 'measures',
        close_mappings: ['schema:weight'],
      },
      heft: { deprecated: 'Use mass.', deprecated_element_has_exact_replacement: 'ex:mass' },
    },
    classes: { A: { slots: ['mass'], slot_usage: { mass: { description: 'When empty.' } } } },
  });

  expect(properties.get('mass')).toMatchObject({
    label: { en: 'Mass' },
    synonyms: { en: ['weight'] },
    unit: 'kg',
    category: { label: { en: 'Measures' } },
    equivalents: [{ uri: 'http://schema.org/weight', match: 'close' }],
    source: { subsets: ['core'], sample_values: ['007'] },
  });
  expect([properties.get('heft').replacedBy.key, concepts.get('A').fields[0].definition]).toEqual([
    'mass',
    { en: 'When empty.' },
  ]);
});

it("a quoted text may go on further left, as Python's parser allows", () => {
  const text = `${stringify(schemaWith({}))}classes:\n  A:\n    description: 'One\n  two\n three'\n    slots: [\n  ]\n`;
  expect(linkmlModel(text).concepts.get('A').definition.en).toBe('One two three');
});
