import { describe, expect, it } from 'vitest';
import { referencePages } from '../../scripts/reference/pages.ts';
import { BUILT_IN_EMITTERS } from '../../src/emit/emitters.ts';
import { SEVERITIES } from '../../src/messages/codes.ts';
import { PLAIN_TYPES } from '../../src/model/datatypes.ts';
import { ARCHIVES_ID } from '../../src/pipeline/archives.ts';
import { SOURCE_SCHEMAS } from '../../src/source/schemas.ts';
import { MAP_SCHEMA } from '../../src/source/system-schemas.ts';
import { read, ROOT } from '../support/projects.ts';

const pages = await referencePages();

/** The last step of whatever stands in the first column of a page's tables. */
const listedIn = (path) =>
  new Set([...pages.get(path).matchAll(/^\| \**`(?:[^`]*\.)?([^`.]+)`/gm)].map(([, name]) => name));

function keysAnywhereIn(schema) {
  const keys = new Set();
  JSON.stringify(schema, (_name, value) => {
    if (Array.isArray(value?.type)) {
      Object.keys(value.properties ?? {}).forEach((key) => keys.add(key));
    }

    return value;
  });
  return keys;
}

describe('the reference', () => {
  it.each([...pages.keys()])('%s is up to date; `npm run reference` renews it', (path) => {
    expect(read(ROOT, path)).toBe(pages.get(path));
  });

  it('lists every key of the sources and of a map', () => {
    const keys = keysAnywhereIn([SOURCE_SCHEMAS, MAP_SCHEMA]);
    expect([...keys]).toEqual(expect.arrayContaining(['level', 'sync', 'core', 'not_after']));
    expect(listedIn('docs/reference/keys.md')).toEqual(keys);
  });

  it('names every type, and every format that can be left out', () => {
    const namedIn = (text) => new Set([...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name));

    expect(namedIn(SOURCE_SCHEMAS.property.properties.type.description)).toEqual(
      new Set([...PLAIN_TYPES, 'concept:Name']),
    );
    expect(namedIn(/^The ids are.*/m.exec(read(ROOT, 'docs/plugins.md'))[0])).toEqual(
      new Set([...BUILT_IN_EMITTERS.map(({ id }) => id), ARCHIVES_ID]),
    );
  });

  it('explains every diagnostic code', () => {
    expect(listedIn('docs/reference/codes.md')).toEqual(new Set(Object.keys(SEVERITIES)));
  });
});
