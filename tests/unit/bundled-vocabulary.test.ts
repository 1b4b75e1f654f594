import { describe, expect, it } from 'vitest';
import { check, loadModel } from '../../src/index.ts';
import { schemaJudge } from '../support/judges.ts';
import { blocksIn } from '../support/manual.ts';
import {
  allFiles,
  bundledCopy,
  commitAll,
  filesOf,
  read,
  ROOT,
  termpress,
  write,
} from '../support/projects.ts';

const model = loadModel(ROOT);

it('has no error and no warning', async () =>
  expect(await check(ROOT)).toEqual({ diagnostics: [] }));

it('has an example of each concrete concept, and links each term to its PublicSchema IRI', () => {
  expect(
    [...model.concepts.values()].filter(
      ({ source, examples }) => !source.abstract && examples.length === 0,
    ),
  ).toEqual([]);
  for (const { path, equivalents } of [
    ...model.concepts.values(),
    ...model.properties.values(),
    ...model.vocabularies.values(),
  ]) {
    expect(equivalents.map(({ uri }) => uri)).toContain(`https://publicschema.org/${path}`);
  }
});

describe('guides', () => {
  const blocksOf = (language, name) => blocksIn(read(ROOT, 'content', language, name));
  const cwd = bundledCopy();
  commitAll(cwd);

  it.each(allFiles(`${ROOT}content/en`))(
    'the samples of %s work, and are the same in every language',
    (name) => {
      const blocks = blocksOf('en', name);
      expect([blocksOf('fr', name), blocksOf('es', name)]).toEqual([blocks, blocks]);
      let printed;
      for (const { info, text } of blocks) {
        const [, key, value] = /(file|credential)=(\S+)/.exec(info) ?? [];
        if (key === 'file') {
          write(cwd, { [value]: text });
        }
        if (key === 'credential') {
          expect(
            schemaJudge(filesOf(model).json(`schemas/credentials/${value}.schema.json`))(
              JSON.parse(text),
            ),
          ).toBe(true);
        }
        if (info === 'json output') {
          expect(JSON.parse(printed)).toEqual(JSON.parse(text));
        }

        for (const line of info === 'sh' ? text.trim().split('\n') : []) {
          const [, command, status = '0'] = /^npm run -s termpress -- (.*?)(?: # exit (\d))?$/.exec(
            line,
          );
          const result = termpress(command.split(' '), { cwd });
          expect(result.status, line + result.stdout + result.stderr).toBe(Number(status));
          printed = result.stdout;
        }
      }
    },
  );
});
