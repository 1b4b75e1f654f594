import { expect, it } from 'vitest';
import { imported, newProject } from '../../support/importing.ts';
import { errorsOf, snapshot } from '../../support/projects.ts';

it('a dry run and a failed import change nothing, and nothing is fetched', async () => {
  const project = newProject();
  const before = snapshot(project);
  expect((await imported('v.csv', 'code\na', project, { dryRun: true })).files).toEqual([
    { path: 'vocab/v.yaml', action: 'create' },
  ]);
  expect(errorsOf(await imported('v.csv', 'code,parent_code\na,b\nb,a', project))).toMatchObject([
    { code: 'cycle' },
  ]);
  await expect(imported('v.csv', 'code\na\na', project)).rejects.toThrow(
    /row 3 repeats the code a of row 2/,
  );
  await expect(
    imported('v.jsonld', { '@context': 'https://else.example/context' }, project),
  ).rejects.toThrow(/nothing is fetched/);
  await expect(imported('v.ttl', '<a> <b> .', project)).rejects.toThrow(/line 1/);
  expect(snapshot(project)).toEqual(before);
});

it.each([
  [
    'a.xsd',
    '<?xml version="1.0"?><xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>',
    'XML Schema (XSD)',
  ],
  ['a.xml', '<CodeSystem xmlns="http://hl7.org/fhir"/>', 'FHIR XML'],
  ['a.owl', '<?xml version="1.0"?><Ontology xmlns="http://www.w3.org/2002/07/owl#"/>', 'OWL/XML'],
  ['a.pdf', '%PDF-1.7', 'PDF'],
  ['a.csv', '<!DOCTYPE html><html>', 'HTML'],
  ['a.json', '{"fields": [{"name": "a"}]}', 'Frictionless Table Schema'],
  ['a.json', '{"resourceType": "StructureDefinition"}', 'StructureDefinition'],
  ['a.yaml', 'name: Awa', 'plain YAML'],
  ['a.proto', 'syntax = "proto3";', 'Protocol Buffers'],
])('%s is refused by the name of its format', async (name, content, format) => {
  await expect(imported(name, content)).rejects.toThrow(format);
});

it('an error in what would be written names the imported file', async () => {
  const { diagnostics } = await imported('d.csv', 'field,type,minimum,maximum\nage,integer,9,1');
  expect(diagnostics).toMatchObject([
    {
      severity: 'error',
      file: 'd.csv',
      message: expect.stringContaining('age would have an error'),
    },
  ]);
});
