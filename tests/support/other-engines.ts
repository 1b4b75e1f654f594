// Runs the consumers that are not written in JavaScript. They come from Debian's packages.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { ROOT, tempFolder } from './projects.ts';

function run(command, args, input) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });

  expect(status, `${error ?? stderr}`).toBe(0);
  return stdout;
}

/** Gives JSON to a script of tests/consumers, and reads what it prints as JSON. */
export const python = (script, input) =>
  JSON.parse(
    run(
      process.env.PYTHON ?? '/usr/bin/python3',
      [join(ROOT, 'tests/consumers', script)],
      JSON.stringify(input),
    ),
  );

const JARS = '/usr/share/java';
const JENA_JARS =
  /^(jena-(shacl|arq|core|base|iri)|slf4j-(api|nop)|commons-\w+|guava|dexx.*|.*thrift|protobuf|jsonld-java|titanium-json-ld|jakarta\.json.*|http(client|core))\.jar$/;

/** Debian's jar has these under another path than the one at which its classes look for them. */
function xercesMessages() {
  const parts = unzipSync(readFileSync(join(JARS, 'jena-core.jar')), {
    filter: ({ name }) => /\/xerces\/.*\.properties$/.test(name),
  });
  return Object.fromEntries(
    Object.entries(parts).map(([name, bytes]) => [name.replace('org/apache/jena/ext/', ''), bytes]),
  );
}

/** The subjects that Jena's SHACL engine finds at fault. */
export function faultyInJena(shapes, data) {
  const folder = tempFolder({ 'shapes.ttl': shapes, 'data.nt': data, ...xercesMessages() });
  const jars = readdirSync(JARS)
    .filter((name) => JENA_JARS.test(name))
    .map((name) => join(JARS, name))
    .join(':');
  const program = join(ROOT, 'tests/consumers/ValidateWithJena.java');
  return new Set(
    run('java', [
      '-cp',
      `${jars}:${folder}`,
      program,
      join(folder, 'shapes.ttl'),
      join(folder, 'data.nt'),
    ]).split('\n'),
  );
}
