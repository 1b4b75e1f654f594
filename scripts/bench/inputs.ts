// Writes the large inputs of the benchmark.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dump, load } from 'js-yaml';
import { writeInto } from '../../src/source/files.ts';
import { listFiles } from '../../src/source/folder.ts';
import { isObject, type Json } from '../../src/source/json.ts';

const NAMES_A_TERM =
  /^(id|properties|supertypes|subtypes|vocabulary|references|concepts|vocabularies|subject_concept|included_concepts)$/;

function renamed(value: Json | undefined, suffix: string, key = ''): Json | undefined {
  if (Array.isArray(value)) {
    return value.map((item) => renamed(item, suffix, key) ?? null);
  }
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [
        name,
        name === 'schema_org_equivalent' ? null : renamed(item, suffix, name),
      ]),
    );
  }

  return typeof value === 'string' && (NAMES_A_TERM.test(key) || value.startsWith('concept:'))
    ? value + suffix
    : value;
}

/** The corpus ten times over, each copy under other names. */
export function writeTenfold(corpus: string, folder: string): void {
  for (const file of listFiles(corpus, '')) {
    const text = readFileSync(join(corpus, file), 'utf8');
    writeInto(folder, file, text);
    if (!/^(concepts|properties|vocabularies|credentials|bibliography)\//.test(file)) {
      continue;
    }

    for (let copy = 1; copy < 10; copy++) {
      writeInto(
        folder,
        file.replace('.yaml', `-x${copy}.yaml`),
        dump(renamed(load(text) as Json, `_x${copy}`)),
      );
    }
  }
}

/** Valid rows of Person, in ten columns. */
export function writeRows(path: string, count: number): void {
  writeFileSync(
    path,
    'given_name,family_name,date_of_birth,gender,nationality,marital_status,preferred_language,phone_number,email_address,date_of_death\n',
  );
  const row = (n: number): string =>
    `Awa${n % 997},Ndour${n % 4999},${1950 + (n % 60)}-0${1 + (n % 9)}-1${n % 10},${n % 2 ? 'female' : 'male'},${n % 3 ? 'sn' : 'ml'},married,wol,+22177${String(n).padStart(7, '0')},p${n}@example.org,${2010 + (n % 15)}-03-1${n % 10}\n`;

  for (let start = 0; start < count; start += 10_000) {
    appendFileSync(path, Array.from({ length: 10_000 }, (_, index) => row(start + index)).join(''));
  }
}

const RULES = `
unique: [[phone_number]]
rules:
  - id: born-before-death
    then: { date_of_birth: { not_after: date_of_death } }
  - id: married-is-reachable
    when: { marital_status: { codes: [married] } }
    then: { any_of: [{ phone_number: { present: true } }, { email_address: { present: true } }] }
`;

/** The corpus, with two rules and a unique key on Person that every row keeps to. */
export function writeWithRules(corpus: string, folder: string): void {
  cpSync(corpus, folder, { recursive: true });
  appendFileSync(join(folder, 'concepts/person.yaml'), RULES);
}

/**
 * A LinkML schema in which each of 350 classes inherits the same 100 slots, and has two of its own.
 */
export function writeWideSchema(path: string): void {
  const named = <Value>(
    count: number,
    prefix: string,
    make: (index: number) => Value,
  ): Record<string, Value> =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`${prefix}${index}`, make(index)]),
    );
  const ranges = ['string', 'integer', 'date', 'Status', 'Thing'];
  const slots = named(100, 'slot_', (index) => ({
    description: `The value number ${index}.`,
    range: ranges[index % 5],
    multivalued: index % 4 === 0,
  }));

  const subclass = (index: number): object => ({
    is_a: index < 10 ? 'Thing' : `Class${index % 10}`,
    attributes: named(2, `own_${index}_`, () => ({})),
    slot_usage: { slot_0: { pattern: `^c${index}` } },
  });
  const schema = {
    id: 'https://wide.example.org/',
    name: 'wide',
    slots: { ...slots, id: { identifier: true }, type: { designates_type: true } },
    enums: { Status: { permissible_values: named(20, 'code_', () => null) } },
    classes: {
      Thing: { slots: ['id', 'type', ...Object.keys(slots)] },
      ...named(349, 'Class', subclass),
    },
  };

  writeFileSync(path, dump(schema));
}
