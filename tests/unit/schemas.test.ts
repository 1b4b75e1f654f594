import { digest, ES256, generateSalt } from '@sd-jwt/crypto-nodejs';
import { SDJwtVcInstance } from '@sd-jwt/sd-jwt-vc';
import { describe, expect, it } from 'vitest';
import { checkExamples } from '../../src/emit/examples.ts';
import { loadModel } from '../../src/index.ts';
import { schemaJudge } from '../support/judges.ts';
import { compile, errorsOf, filesOf, modelOf, ROOT } from '../support/projects.ts';

describe('JSON Schema', () => {
  const files = filesOf(
    modelOf({
      concepts: {
        Node: { label: 'A node', definition: 'Nests.', properties: ['next', 'kind'], examples: [{ kind: 'a' }] },
        ...Object.fromEntries(['X', 'Y', 'Z'].map((id) => [id, { supertypes: ['Node'], properties: ['size'] }])),
      },
      properties: {
        next: { type: 'concept:Node' },
        kind: { vocabulary: 'v' },
        size: { type: 'integer', deprecated: true },
      },
      vocabularies: { v: ['a'] },
    }),
  );
  const strict = schemaJudge(files.json('schemas/Node.schema.json'));

  it('is annotated, and served at both addresses', () => {
    expect(files.json('Node.schema.json')).toMatchObject({
      $id: 'https://t.example.org/schemas/Node.schema.json',
      title: 'A node',
      description: 'Nests.',
      examples: [{ kind: 'a' }],
    });
    expect(files.json('schemas/X.schema.json').properties.size.deprecated).toBe(true);
  });

  it("allows a subtype's properties only where type names it", () => {
    expect([{ type: 'X', size: 1 }, { size: 1 }, { type: 'X', size: 'a' }].map((record) => strict(record))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('puts the first error at the faulty value', () => {
    strict({ next: { type: 'X', next: { type: 'Y', kind: 'b' } } });
    expect(strict.errors[0]).toMatchObject({ instancePath: '/next/next/kind', keyword: 'enum' });
  });

  it.each([
    ['typed', { type: 'X' }],
    ['untyped', {}],
  ])('looks at a nested %s value once, however deep it is', (_name, typed) => {
    const readsAt = (depth) => {
      let reads = 0;
      let record = {
        get kind() {
          return (reads++, 'wrong');
        },
      };
      for (let level = 0; level < depth; level++) record = { ...typed, next: record };
      expect(strict(record)).toBe(false);
      return reads;
    };
    expect(readsAt(12)).toBe(readsAt(2));
  });

  it('has an open form for other keys and prefixed codes, and no more', () => {
    const open = schemaJudge(files.json('schemas/Node.open.schema.json'));
    expect([{ mine: 1, next: { mine: 2 } }, { kind: 'my:b' }, { kind: 'b' }].map((record) => open(record))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

it('fails an example at its line', async () => {
  const project = compile({
    properties: { day: { type: 'date' } },
    'concepts/a.yaml':
      'id: A\nproperties: [day]\nexamples:\n  - day: 2025-01-01\n  - day: 2025-02-30\n  - dya: x\n  - id: _:b\n',
  });
  await checkExamples(project.model, project.report);
  expect(errorsOf(project)).toMatchObject([
    { code: 'bad-example', line: 5 },
    { line: 6, hint: 'did you mean day?' },
    { line: 7, message: expect.stringContaining('not linked data') },
  ]);
});

it('fails an example that only SHACL rejects', async () => {
  const project = compile({
    properties: { list: { cardinality: 'multiple', min_items: 2 } },
    'concepts/a.yaml': 'id: A\nproperties: [list]\nexamples:\n  - list: [a, a]\n',
  });
  await checkExamples(project.model, project.report);
  expect(errorsOf(project)).toMatchObject([{ line: 4, message: expect.stringContaining('SHACL') }]);
});

it('fits an SD-JWT VC as issued, as presented and as verified', async () => {
  const files = filesOf(loadModel(ROOT));
  const metadata = files.json('schemas/credentials/EnrollmentCredential');
  const validate = schemaJudge(files.json('schemas/credentials/EnrollmentCredential.schema.json'));
  const { privateKey, publicKey } = await ES256.generateKeyPair();
  const wallet = new SDJwtVcInstance({
    signer: await ES256.getSigner(privateKey),
    verifier: await ES256.getVerifier(publicKey),
    signAlg: 'ES256',
    hasher: digest,
    hashAlg: 'sha-256',
    saltGenerator: generateSalt,
    loadTypeMetadataFormat: true,
    vctFetcher: async () => metadata,
  });
  const selective = (under) =>
    metadata.claims
      .filter(({ path, sd }) => sd === 'always' && path.slice(1, -1).join() === under)
      .map(({ path }) => path.at(-1));
  const credentialSubject = {
    type: 'Person',
    given_name: 'Awa',
    family_name: 'Ndour',
    group_memberships: [{ role: 'head' }, { role: 'owner' }],
    enrollment: { type: 'Enrollment', enrollment_status: 'active', program_ref: 'https://example.org/p' },
  };
  const frame = {
    credentialSubject: {
      _sd: selective(''),
      _sd_decoy: 1,
      group_memberships: { _sd: [0] },
      enrollment: { _sd: selective('enrollment') },
    },
  };
  const issued = await wallet.issue(
    { iss: 'https://issuer.example.org', iat: 1, vct: metadata.vct, credentialSubject },
    frame,
  );

  const { header, payload } = (await wallet.decode(issued)).jwt;
  expect(header.typ).toBe('dc+sd-jwt');
  expect(JSON.stringify(payload)).not.toMatch(/Awa|example.org\/p"/);
  expect(validate(payload), JSON.stringify(validate.errors)).toBe(true);

  const verified = await wallet.verify(await wallet.present(issued, { credentialSubject: { given_name: true } }));
  expect(verified.payload.credentialSubject).toEqual({
    type: 'Person',
    given_name: 'Awa',
    group_memberships: [{ role: 'owner' }],
    enrollment: { type: 'Enrollment', enrollment_status: 'active' },
  });
  expect(validate(verified.payload)).toBe(true);
  expect(validate((await wallet.verify(issued)).payload)).toBe(true);
  expect(validate({ ...verified.payload, credentialSubject: { enrollment: { enrollment_status: 'nope' } } })).toBe(
    false,
  );
  expect(validate({ ...verified.payload, vct: 'other' })).toBe(false);
  expect(metadata.claims).toContainEqual(
    expect.objectContaining({ path: ['credentialSubject', 'enrollment', 'enrollment_status'], sd: 'never' }),
  );
});
