// Adds own properties, refinements, unions and rules to a random vocabulary.
import fc from 'fast-check';
import { CONCEPTS, CONSTRAINTS, describeParts, VALUES } from './arbitraries.ts';
import { compile, errorsOf } from './projects.ts';

const TYPES = [...Object.keys(VALUES), ...CONCEPTS.map((id) => `concept:${id}`)];
const UNIONS = [
  ['integer', 'string'],
  ['date', 'datetime'],
  ['boolean', 'decimal'],
  ['date', 'integer'],
  ['email', 'uri'],
  ['integer', 'concept:A'],
  ['concept:B', 'concept:C'],
];

/** Chooses with fast-check's generator, so that a failure can be replayed. */
export const chooserFor = (generate) => (items) => items[generate(fc.nat, 9999) % items.length];

function constraintFor({ types, multiple }, pick) {
  const { datatype, vocabulary } = pick(types);
  const onValues = vocabulary
    ? [
        { codes: [...vocabulary.codes.keys()].slice(0, 2) },
        { equals: pick([...vocabulary.codes.keys()]) },
      ]
    : (CONSTRAINTS[datatype] ?? []).filter((one) => Object.keys(one).length > 0);
  return pick([...onValues, ...(multiple ? [{ min_items: 2 }, { max_items: 1 }] : [])]);
}

function conditionOn(fields, pick, depth = 0) {
  const kind = pick(['test', 'test', ...(depth < 2 ? ['all_of', 'any_of', 'one_of', 'not'] : [])]);
  const part = () => conditionOn(fields, pick, depth + 1);
  if (kind !== 'test') {
    return { [kind]: kind === 'not' ? part() : [part(), part()] };
  }

  const field = pick(fields);
  // SHACL cannot look into a JSON literal.
  const constraint = field.datatype === 'geojson_geometry' ? undefined : constraintFor(field, pick);
  return {
    [field.name]: pick([
      { present: true },
      { present: false },
      ...(constraint ? [constraint, constraint, { present: true, ...constraint }] : []),
    ]),
  };
}

function refinementOf(field, pick) {
  const subtype = field.range && pick(field.range.family);
  return pick([
    constraintFor(field, pick) ?? { label: 'Reworded' },
    constraintFor(field, pick) ?? { type: pick(TYPES) },
    subtype
      ? { type: `concept:${subtype.key}`, link: pick(['reference', 'embedded', 'either']) }
      : { type: pick(UNIONS) },
    { cardinality: field.multiple ? 'single' : 'multiple' },
  ]);
}

/** Each gives the keys to add to a concept's source. */
const ADDITIONS = {
  own: (source, _fields, pick) => ({
    properties: [
      ...source.properties,
      {
        id: pick(['title', 'title', 'p0']),
        ...pick([{ type: pick(TYPES) }, { type: pick(UNIONS) }, { vocabulary: 'v' }]),
      },
    ],
  }),
  refine(source, fields, pick) {
    const field = pick(fields);
    return { refine: { ...source.refine, [field.name]: refinementOf(field, pick) } };
  },
  rule: ({ rules = [] }, fields, pick, id) => ({
    rules: [
      ...rules,
      {
        id,
        when: pick([undefined, conditionOn(fields, pick)]),
        then: conditionOn(fields, pick),
        severity: pick(['error', 'error', 'error', 'warning']),
      },
    ],
  }),
  comparison({ properties, rules = [] }, _fields, pick, id) {
    const [type, test] = pick([
      ['integer', 'less_than'],
      ['decimal', 'at_most'],
      ['date', 'before'],
      ['datetime', 'not_after'],
    ]);
    return {
      properties: [...properties, { id: 'low', type }, { id: 'high', type }],
      rules: [...rules, { id, then: { low: { [test]: 'high' } } }],
    };
  },
};

/** `added` has the kind of each addition. One that `check` refuses is left out. */
export function refinedProject(parts, generate, key) {
  const pick = chooserFor(generate);
  const added = [];
  let description = describeParts(parts);
  let { model } = compile(description);

  for (const [index, kind] of [
    'own',
    'own',
    'own',
    'refine',
    'refine',
    'refine',
    'comparison',
    'rule',
    'rule',
  ].entries()) {
    const id = pick([key, ...CONCEPTS]);
    const { fields } = model.concepts.get(id);
    const source = description.concepts[id];
    if (fields.length === 0 && kind !== 'own') {
      continue;
    }

    const addition = ADDITIONS[kind](source, fields, pick, `${kind}-${index}`);
    const next = {
      ...description,
      concepts: { ...description.concepts, [id]: { ...source, ...addition } },
    };
    const project = compile(next);
    if (errorsOf(project).length === 0) {
      description = next;
      model = project.model;
      added.push(kind);
    }
  }

  return { description, model, added };
}

/** The project as JSON Schema can state it. */
export function withoutComparisons({ concepts, ...rest }) {
  const entries = Object.entries(concepts).map(([id, concept]) => [
    id,
    { ...concept, rules: concept.rules?.filter((rule) => !rule.id.startsWith('comparison')) },
  ]);
  return { ...rest, concepts: Object.fromEntries(entries) };
}
