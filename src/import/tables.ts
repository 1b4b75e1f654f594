import { Refusal } from '../messages/diagnostic.ts';
import { folded } from '../messages/wording.ts';
import type { Code, Equivalence } from '../model/model.ts';
import { codeWithIri } from '../model/resolve-vocabularies.ts';
import { INVERSE } from '../records/check/codes.ts';
import { readBoolean, unguardFormula } from '../records/read/tables/cells.ts';
import { rawText, trimmed } from '../records/read/tables/grid.ts';
import { findTable, type TableFile } from '../records/read/tables/table.ts';
import { groupBy } from '../source/collections.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import { orNothing, type Reading } from './draft.ts';

const HEADINGS: Record<string, string> = {
  code: 'code',
  display: 'label',
  label: 'label',
  name: 'label',
  definition: 'definition',
  description: 'definition',
  sequence: 'sequence',
  parentcode: 'parent',
  parent: 'parent',
  standardcode: 'standard_code',
  deprecated: 'deprecated',
  replacedby: 'replaced_by',
  uri: 'uri',
  sourceuri: 'source_uri',
  targeturi: 'target_uri',
  equivalence: 'equivalence',
  comment: 'comment',
};

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** `label_fr`, `Display (fr)` and a bare `fr` all become `label@fr`. */
function meaningOf(heading: string, languages: string[]): string | undefined {
  if (Object.hasOwn(HEADINGS, folded(heading))) return HEADINGS[folded(heading)];
  const [, name, primary = '', rest = ''] =
    /^(?:(label|display|name|definition|description)[ _@:(-]+)?([a-z]{2,3})((?:[-_][a-z0-9]{2,8})*)\)?$/i.exec(
      heading,
    ) ?? [];
  const language = primary.toLowerCase() + rest.replaceAll('_', '-');
  // Alone, "id" and "no" are more often a row's number than Indonesian or Norwegian.
  const isLanguage =
    primary &&
    (languages.includes(language) ||
      (languageNames.of(primary) && (name ?? (primary.length === 2 && !/^(id|no|to)$/i.test(primary)))));
  return isLanguage ? `${HEADINGS[name?.toLowerCase() ?? 'label']}@${language}` : undefined;
}

interface TableRow {
  place: string;
  values: Map<string, string>;
}

function readCodes(rows: TableRow[], reading: Reading): void {
  const seen = new Map<string, string>();
  const codes = rows.flatMap(({ place, values }) => {
    const code = values.get('code');
    if (code === undefined) throw new Refusal(`${place} has no code`, 'fill it in, or delete the row');
    if (seen.has(code)) throw new Refusal(`${place} repeats the code ${code} of ${seen.get(code)}`, 'keep one');
    seen.set(code, place);
    const sequence = Number(values.get('sequence')?.replace(',', '.') ?? Infinity);
    if (Number.isNaN(sequence)) throw new Refusal(`${place}: the sequence ${values.get('sequence')} is not a number`);
    const text = (name: string): JsonObject | undefined =>
      orNothing(
        Object.fromEntries(
          [...values].flatMap(([key, value]) =>
            key.split('@')[0] === name ? [[key.split('@')[1] ?? reading.language, value]] : [],
          ),
        ),
      );
    const [uri, flag] = [values.get('uri'), readBoolean(values.get('deprecated') ?? 'false')];
    const data = {
      code,
      label: text('label'),
      definition: text('definition'),
      standard_code: values.get('standard_code'),
      parent: values.get('parent'),
      deprecated: ('value' in flag && flag.value) || undefined,
      replaced_by: values.get('replaced_by'),
      matches: uri && reading.isForeign(uri) ? [{ uri }] : undefined,
    };
    return { sequence, data, place };
  });
  for (const { data, place } of codes)
    if (data.parent && !seen.has(data.parent))
      throw new Refusal(`${place}: the parent ${data.parent} is not a code in the table`);
  const values = codes.sort((a, b) => a.sequence - b.sequence || 0).map(({ data }) => data);
  const id = reading.idFor('vocabulary', reading.name);
  reading.drafts.push({ kind: 'vocabulary', data: { id, values } });
}

const EQUIVALENCE_WORDS: Record<string, Equivalence> = {
  equivalent: 'equivalent',
  equal: 'equivalent',
  exact: 'equivalent',
  wider: 'wider',
  broad: 'wider',
  broader: 'wider',
  narrower: 'narrower',
  narrow: 'narrower',
  inexact: 'inexact',
  close: 'inexact',
};

/** Each row becomes a match on whichever of its two codes the project has. */
function readMappings(rows: TableRow[], reading: Reading): void {
  const matches: { code: Code; match: JsonObject }[] = [];
  for (const { place, values } of rows) {
    const [source = '', target = '', word = 'equivalent'] = ['source_uri', 'target_uri', 'equivalence'].map((key) =>
      values.get(key),
    );
    const equivalence = new Map(Object.entries(EQUIVALENCE_WORDS)).get(folded(word));
    if (!equivalence)
      throw new Refusal(`${place}: ${word} is not an equivalence`, 'write equivalent, wider, narrower or inexact');
    if (!URL.canParse(source) || !URL.canParse(target))
      throw new Refusal(`${place}: source_uri and target_uri must both be URIs`);
    const [from, to] = [codeWithIri(reading.model, source), codeWithIri(reading.model, target)];
    const comment = values.get('comment');
    if (from) matches.push({ code: from, match: { uri: target, equivalence, comment } });
    else if (to) matches.push({ code: to, match: { uri: source, equivalence: INVERSE[equivalence], comment } });
    else
      reading.lose(
        'neither URI is a code of this project; import the codes first, and give their vocabulary a namespace',
        `${place} ${source}`,
      );
  }
  for (const [{ id, domain }, group] of groupBy(matches, ({ code }) => code.vocabulary)) {
    const values = [...groupBy(group, ({ code }) => code.code)].map(([code, items]) => ({
      code,
      matches: items.map(({ match }) => match),
    }));
    reading.drafts.push({ kind: 'vocabulary', isPatch: true, data: { id, domain, values } });
  }
}

export async function importTable(file: TableFile, reading: Reading): Promise<string> {
  const recognise = (heading: string): string | undefined => meaningOf(heading, reading.model.settings.languages);
  const table = findTable(file, recognise);
  const meanings = table?.headings.map(recognise) ?? [];
  const isMapping = meanings.includes('source_uri') && meanings.includes('target_uri');
  if (!table || (!isMapping && !meanings.includes('code')))
    throw new Refusal(
      `${file.name} is neither a code table nor a mapping table`,
      'it needs a column named code, or columns named source_uri and target_uri',
    );
  const mappingColumns = ['source_uri', 'target_uri', 'equivalence', 'comment'];
  const rows: TableRow[] = [];
  for await (const batch of table.rows()) {
    for (const { number, cells } of batch) {
      const row: TableRow = { place: `row ${number}`, values: new Map() };
      cells.forEach((cell, index) => {
        const [meaning, text] = [meanings[index], unguardFormula(trimmed(rawText(cell)))];
        if (typeof cell === 'object' && 'problem' in cell)
          throw new Refusal(`${file.name}: row ${number}: ${cell.problem}`);
        if (typeof cell === 'object' && 'iso' in cell && meaning === 'code')
          throw new Refusal(
            `${file.name}: row ${number}: the code is stored as a date`,
            'format the column as Text and type it again',
          );
        if (!text) return;
        if (meaning && mappingColumns.includes(meaning) === isMapping && !row.values.has(meaning))
          row.values.set(meaning, text);
        else
          reading.lose(
            `the column ${table.headings[index] || 'without a heading'} has no place in the source format`,
            row.place,
          );
      });
      rows.push(row);
    }
  }
  if (rows.length === 0) throw new Refusal(`${file.name} has headings but no rows`);
  for (const { message } of file.notes) reading.lose(message, file.name);
  (isMapping ? readMappings : readCodes)(rows, reading);
  return isMapping ? 'mapping table' : 'code table';
}
