import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { editorSchema } from '../../../src/source/schemas.ts';
import { read, ROOT } from '../../support/projects.ts';

it('gives editors schemas that accept real sources and refuse a misspelt key', () => {
  for (const [kind, path] of [
    ['vocabulary', 'vocab/sex.yaml'],
    ['concept', 'concepts/person.yaml'],
    ['system', 'vocab/systems/datacollect.yaml'],
    ['settings', 'termpress.yaml'],
  ]) {
    const validate = new Ajv({ strictTypes: false }).compile(
      JSON.parse(JSON.stringify(editorSchema(kind))),
    );
    const source = parse(read(ROOT, path));
    expect([validate(source), validate({ ...source, lable: 'x' })]).toEqual([true, false]);
  }
});
