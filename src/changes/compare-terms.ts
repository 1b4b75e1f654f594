// Compares what every kind of term has: its maturity, its name and its wording.
import { message } from '../messages/message.ts';
import type { Code, Concept, Term } from '../model/model.ts';
import { rankOf, recordEdits, type RecordChange } from './change.ts';

const EDITORIAL_KEYS = [
  'label',
  'definition',
  'synonyms',
  'subsets',
  'sample_values',
  'external_equivalents',
  'convergence',
  'abstract',
  'featured',
  'examples',
  'property_groups',
  'system_mappings',
  'sensitivity',
  'category',
  'references',
  'core',
  'age_applicability',
  'valid_instruments',
  'immutable_after_status',
  'standard',
  'namespace',
  'groups',
  'see_also',
  'same_standard_systems',
  'vc_guidance',
];

function compareStatus(before: Term, after: Term, record: RecordChange): void {
  const { key } = after;
  const maturities = { key, before: before.maturity, after: after.maturity };
  const step = rankOf(after.maturity) - rankOf(before.maturity);
  if (step < 0) {
    record('breaking', 'maturity-lowered', message('change.lowered', maturities), {
      at: 'maturity',
      detail: after.maturity,
    });
  }
  if (step > 0) {
    record('additive', 'promoted', message('change.promoted', maturities), { at: 'maturity' });
  }

  const successor = after.replacedBy?.key;
  if (after.deprecated && (!before.deprecated || before.replacedBy?.key !== successor)) {
    record(
      'additive',
      'deprecated',
      message(successor ? 'change.replaced' : 'change.deprecated', { key, successor }),
      { at: 'deprecated' },
    );
  }
  if (before.deprecated && !after.deprecated) {
    record('additive', 'restored', message('change.restored', { key }));
  }
}

const wordingOf = (term: Term): object => ({
  ...term.source,
  label: term.label,
  definition: term.definition,
  category: term.kind === 'property' && term.category?.id,
  ...(term.kind === 'property' &&
    term.range &&
    term.target === term.range && { references: undefined }),
});

/** Where neither side gives an IRI, a change of `base_uri` is reported once for all terms. */
export const iriChanged = (before: Term | Code, after: Term | Code): boolean =>
  before.iri !== after.iri && (before.source.iri ?? after.source.iri) !== undefined;

export function compareTerm(
  before: Term,
  after: Term,
  reaches: Concept[],
  record: RecordChange,
): void {
  const { key } = after;
  compareStatus(before, after, record);

  if (iriChanged(before, after)) {
    const wording = message('change.iri', {
      kind: after.kind,
      id: key,
      before: before.iri,
      after: after.iri,
    });

    record('breaking', 'iri-changed', wording, {
      at: 'iri',
      detail: after.iri,
      reaches,
      touches: reaches,
    });
  }
  if (before.location !== after.location) {
    record(
      'breaking',
      'files-moved',
      message('change.filesMoved', { key, before: before.location, after: after.location }),
    );
  }
  if (before.name !== after.name && after.kind !== 'vocabulary') {
    record(
      'breaking',
      'name-changed',
      message('change.nameChanged', { key, before: before.name, after: after.name }),
      { detail: after.name },
    );
  }

  recordEdits(record, key, wordingOf(before), wordingOf(after), EDITORIAL_KEYS);
}
