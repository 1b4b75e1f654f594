import { describe, expect, it } from 'vitest';
import { essence, imported } from '../../support/importing.ts';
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
