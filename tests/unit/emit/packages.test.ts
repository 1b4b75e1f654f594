// The structure of the workbooks' packages, as ECMA-376 has it. No Excel runs here to judge them.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { Parser as XmlParser } from 'saxen';
import { expect, it } from 'vitest';
import { annotateData } from '../../../src/records/write/annotate.ts';
import { convert, fileOf } from '../../support/data.ts';
import { filesOf, modelOf } from '../../support/projects.ts';

const definition = 'A definition that goes on and on. '.repeat(12);
const model = modelOf({
  concepts: {
    A: {
      properties: [
        { id: 'short', vocabulary: 'v' },
        { id: 'long', definition },
      ],
    },
  },
  vocabularies: { v: ['a'] },
});

function elementsOf(bytes) {
  const elements = [];
  const parser = new XmlParser();
  parser.on('openTag', (name, attributes) => elements.push({ name, ...attributes() }));
  parser.on('error', (error) => expect.fail(error.message));
  parser.parse(strFromU8(bytes));
  return elements;
}

it.each([
  ['a template', () => filesOf(model).text('A-template.xlsx')],
  ['a definition', () => filesOf(model).text('A-definition.xlsx')],
  [
    'converted records',
    async () => (await convert(model, 'a.json', '{"type":"A","short":"a"}', { to: 'xlsx' })).bytes,
  ],
])('%s has every part, type and view that it names', async (_name, make) => {
  const parts = Object.fromEntries(
    Object.entries(unzipSync(await make())).map(([path, bytes]) => [path, elementsOf(bytes)]),
  );
  const types = parts['[Content_Types].xml'];
  const views = parts['xl/workbook.xml'].filter(({ name }) => name === 'workbookView');
  const viewIds = Object.values(parts)
    .flat()
    .flatMap(({ workbookViewId }) => workbookViewId ?? []);

  expect(viewIds.length).toBeGreaterThan(0);
  expect(viewIds.filter((id) => !views[id])).toEqual([]);
  expect(
    types.flatMap(({ PartName }) => (PartName && !parts[PartName.slice(1)] ? PartName : [])),
  ).toEqual([]);
  for (const [path, elements] of Object.entries(parts)) {
    const relationships =
      parts[posix.join(posix.dirname(path), '_rels', `${posix.basename(path)}.rels`)] ?? [];
    const targets = elements.flatMap(({ Target }) =>
      Target ? posix.join(posix.dirname(path), '..', Target) : [],
    );

    expect(
      types.some(
        ({ PartName, Extension }) => PartName === `/${path}` || path.endsWith(`.${Extension}`),
      ),
      path,
    ).toBe(true);
    expect(targets.filter((target) => !parts[target])).toEqual([]);
    expect(
      elements.filter(
        (element) => element['r:id'] && !relationships.some(({ Id }) => Id === element['r:id']),
      ),
    ).toEqual([]);
  }
});

it("a note's box grows with its text", async () => {
  const parts = unzipSync(await filesOf(model).text('A-template.xlsx'));
  const heights = elementsOf(parts['xl/drawings/vmlDrawing1.vml']).flatMap(
    ({ style }) => /height:([\d.]+)pt/.exec(style)?.[1] ?? [],
  );

  expect(heights.map(Number)).toEqual([30, 180]);
});

it('the boxes of many notes each have an id of their own, in a block that their sheet claims', async () => {
  const rows = Array.from({ length: 1500 }, (_, index) => `wrong${index % 10}`);
  const file = fileOf('a.csv', ['short', ...rows].join('\n'));
  const { workbook } = await annotateData(file, model, { concept: 'A' });
  const elements = elementsOf(unzipSync(workbook)['xl/drawings/vmlDrawing1.vml']);
  const blocks = elements.find(({ name }) => name === 'o:idmap').data.split(',');
  const ids = elements.flatMap(({ id }) => /^_x0000_s(\d+)$/.exec(id)?.[1] ?? []);

  expect(new Set(ids).size).toBe(1500);
  expect([...new Set(ids.map((id) => String(Math.floor(id / 1024))))]).toEqual(blocks);
});
