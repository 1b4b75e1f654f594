import { digest, ES256, generateSalt } from '@sd-jwt/crypto-nodejs';
import { SDJwtVcInstance } from '@sd-jwt/sd-jwt-vc';
import { expect, it } from 'vitest';
import { loadModel } from '../../../src/index.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf, ROOT } from '../../support/projects.ts';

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
    enrollment: {
      type: 'Enrollment',
      enrollment_status: 'active',
      program_ref: 'https://example.org/p',
    },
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

  const verified = await wallet.verify(
    await wallet.present(issued, { credentialSubject: { given_name: true } }),
  );

  expect(verified.payload.credentialSubject).toEqual({
    type: 'Person',
    given_name: 'Awa',
    group_memberships: [{ role: 'owner' }],
    enrollment: { type: 'Enrollment', enrollment_status: 'active' },
  });
  expect(validate(verified.payload)).toBe(true);
  expect(validate((await wallet.verify(issued)).payload)).toBe(true);
  expect(
    validate({
      ...verified.payload,
      credentialSubject: { enrollment: { enrollment_status: 'nope' } },
    }),
  ).toBe(false);
  expect(validate({ ...verified.payload, vct: 'other' })).toBe(false);
  expect(metadata.claims).toContainEqual(
    expect.objectContaining({
      path: ['credentialSubject', 'enrollment', 'enrollment_status'],
      sd: 'never',
    }),
  );
});
