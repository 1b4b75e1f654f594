// LinkML schemas for tests.
import { join } from 'node:path';
import { expect } from 'vitest';
import { loadProject } from '../../src/model/project.ts';
import { errorsOf, tempFolder } from './projects.ts';

export const EX = 'https://zoo.example.org/';

export const schemaWith = (parts) => ({
  id: `${EX}schema`,
  name: 'zoo',
  prefixes: { linkml: 'https://w3id.org/linkml/', ex: EX },
  default_prefix: 'ex',
  imports: ['linkml:types'],
  ...parts,
});

/** Writes a schema, with any other files, and gives the path of its main file. */
export const schemaFile = (parts, files = {}) =>
  join(
    tempFolder({ 'zoo.yaml': typeof parts === 'string' ? parts : schemaWith(parts), ...files }),
    'zoo.yaml',
  );

export const linkmlProject = (parts, files) => loadProject(schemaFile(parts, files));

export function linkmlModel(parts, files) {
  const project = linkmlProject(parts, files);
  expect(errorsOf(project)).toEqual([]);
  return project.model;
}

/**
 * A schema with containers, dictionaries, references and a type designator under a name of its own.
 */
export const ZOO = {
  slots: {
    id: { identifier: true, range: 'uriorcurie' },
    kind: { designates_type: true, range: 'uriorcurie' },
    'full name': { slot_uri: 'schema:name', aliases: ['nickname'] },
  },
  classes: {
    Zoo: {
      tree_root: true,
      attributes: {
        animals: { range: 'animal', multivalued: true, inlined_as_list: true },
        keepers: { range: 'Keeper', multivalued: true, inlined: true },
        pens: { range: 'Pen', multivalued: true, inlined: true },
      },
    },
    animal: {
      abstract: true,
      slots: ['id', 'kind', 'full name'],
      attributes: { keeper: { range: 'Keeper' }, pen: { range: 'Pen' } },
    },
    'big cat': {
      is_a: 'animal',
      attributes: { diet: { range: 'Diet' } },
      slot_usage: { id: { pattern: '^ex:cat' }, keeper: { pattern: '^ex:k' } },
    },
    Bird: { is_a: 'animal', attributes: { span: { range: 'float', unit: { ucum_code: 'm' } } } },
    Keeper: {
      attributes: {
        badge: { identifier: true, range: 'uriorcurie' },
        phone: {},
        shift: { range: 'integer' },
      },
    },
    Pen: {
      attributes: {
        number: { identifier: true, range: 'integer' },
        area: { range: 'float', required: true },
      },
    },
  },
  enums: {
    Diet: { permissible_values: { meat: { meaning: 'ex:Meat' }, 'raw meat': { is_a: 'meat' } } },
  },
};
