import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { codesOf, essence, imported, newProject, verdictsOf } from '../../support/importing.ts';
import { read, snapshot, write } from '../../support/projects.ts';

describe('importing again', () => {
  it('keeps comments and local edits, takes what is new, and reports conflicts', async () => {
    const { project } = await imported('v.csv', 'code,label\n01,One\nb,Bee\nc,Cee\nd,Dee\ne,Ee');
    write(project, {
      'vocab/v.yaml':
        '# Ours\nid: v\nmaturity: candidate\nvalues:\n  - code: 01 # first\n    label: One # short\n  - {code: b, label: Our bee}\n  - {code: c, label: Our cee}\n  - {code: d, label: Dee}\n  - {code: mine}\n',
    });
    const again = await imported(
      'v.csv',
      'code,label,label_fr\n01,Uno,\nb,Bee,Bé\nc,New cee,\ne,Ee,\nf,Eff,',
      project,
    );

    expect(essence(again.model).map(({ code, label }) => [code, ...Object.values(label)])).toEqual([
      ['01', 'Uno'],
      ['b', 'Our bee', 'Bé'],
      ['c', 'Our cee'],
      ['d', 'Dee'],
      ['f', 'Eff'],
      ['mine', 'mine'],
    ]);
    expect(read(project, 'vocab/v.yaml')).toMatch(
      /^# Ours[^]*candidate[^]*code: 01 # first\n.*Uno # short/,
    );
    expect(again.diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/conflict.*Our cee.*New cee/),
      expect.stringMatching(/conflict.*no longer has "d"/),
    ]);
  });

  it('writes a new label as a first import does, and drops one that the source dropped', async () => {
    const { project } = await imported('v.csv', 'code,label\na,Ay\nb,\nc,Cee');
    const again = await imported('v.csv', 'code,label\na,\nb,Bee\nc,Cee\nd,Dee', project);

    expect(again.diagnostics).toEqual([]);
    expect(parse(read(project, 'vocab/v.yaml')).values).toEqual([
      { code: 'a' },
      { code: 'b', label: 'Bee' },
      { code: 'c', label: 'Cee' },
      { code: 'd', label: 'Dee' },
    ]);
  });

  it('changes nothing if the file is the same', async () => {
    const { project } = await imported('v.csv', 'code,label\na,Ay');
    const before = snapshot(project);
    expect(await imported('v.csv', 'code,label\na,Ay', project)).toMatchObject({
      files: [{ action: 'keep' }],
      diagnostics: [],
    });
    expect(snapshot(project)).toEqual(before);
  });
});

describe('telling sources apart', () => {
  it('a file with the name of another, and none of its content, is another source', async () => {
    const { project } = await imported('codes.csv', 'code\na\nb');
    const { model, said } = await imported('codes.csv', 'code\nx\ny', project);
    expect([...model.vocabularies.values()].map(({ codes }) => [...codes.keys()])).toEqual([
      ['a', 'b'],
      ['x', 'y'],
    ]);
    expect(said).toContain('codes → codes_2');
  });

  it('--source makes a renamed file a new edition', async () => {
    const schema = (maximum) => ({
      title: 'A',
      type: 'object',
      properties: { n: { type: 'integer', maximum } },
    });
    const { project } = await imported('v1.json', schema(1));
    const { model, diagnostics } = await imported('v2.json', schema(2), project, {
      source: 'v1.json',
    });

    expect([diagnostics, await verdictsOf(model, [{ n: 2 }, { n: 3 }])]).toEqual([
      [],
      [true, false],
    ]);
  });

  it('a table says nothing of a column that it lacks', async () => {
    const { project } = await imported('v.csv', 'code,label,parent\na,Ay,\nb,Bee,a');
    const { model } = await imported('v.csv', 'code,label_fr\na,A\nb,Bé', project);
    expect(essence(model)[1]).toMatchObject({ label: { en: 'Bee', fr: 'Bé' }, parent: 'a' });
  });

  it('a mapping table takes back only its own matches', async () => {
    const project = newProject({
      vocabularies: { v: { namespace: 'urn:my', values: [{ code: 'a' }, { code: 'b' }] } },
    });
    const table = (...rows) => ['source_uri,target_uri', ...rows].join('\n');
    await imported('one.csv', table('urn:my#a,urn:x#1', 'urn:my#b,urn:x#2'), project);
    await imported('two.csv', table('urn:my#b,urn:y#2'), project);
    const { model, diagnostics } = await imported('one.csv', table('urn:my#a,urn:x#1'), project);
    expect([diagnostics, codesOf(model, 'v').b.matches.map(({ iri }) => iri)]).toEqual([
      [],
      ['urn:y#2'],
    ]);
  });
});
