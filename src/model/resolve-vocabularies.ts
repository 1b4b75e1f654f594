// Resolves vocabularies: their codes, the codes' hierarchy and matches, and groups.
import { at, type Origin } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { CodeSource } from '../source/vocabulary-schemas.ts';
import { codeWithIri } from './codes.ts';
import { cutCycles } from './cycles.ts';
import type { Lookup } from './lookup.ts';
import type { Code, Model, Settings, TermBase, Vocabulary } from './model.ts';
import { checkName, givenIri } from './resolve-terms.ts';
import { resolveSynonyms, resolveText } from './text.ts';
import { codeSegment, groupIri, homeOf } from './urls.ts';

export function createVocabulary(
  base: TermBase,
  source: SourceOf<'vocabulary'>,
  settings: Settings,
): Vocabulary {
  return {
    ...base,
    kind: 'vocabulary',
    source,
    codes: new Map(),
    groups: [],
    mappings: [],
    open: source.open ?? source.fragment ?? false,
    allowExtensions: source.allow_extensions ?? true,
    codeNamespace: `${homeOf(base, settings)}/`,
    seeAlso: [],
    usedBy: [],
    literalCodes: false,
  };
}

/** Makes codes for a vocabulary. Those of a profile have a `namespace` of their own. */
export function createCodes(
  vocabulary: Vocabulary,
  sources: CodeSource[],
  list: Origin,
  model: Model,
  lookup: Lookup,
  namespace?: string,
): Map<string, Code> {
  const { languages } = model.settings;
  const codes = new Map<string, Code>();
  sources.forEach((source, index) => {
    const { code } = source;
    const origin = at(list, index);
    if (codes.has(code) || vocabulary.codes.has(code)) {
      return lookup.report(
        'duplicate-code',
        at(origin, 'code'),
        message('vocabulary.codeTwice', { vocabulary: vocabulary.key, code }),
      );
    }

    codes.set(code, {
      code,
      vocabulary,
      source,
      origin,
      children: [],
      matches: [],
      local: namespace !== undefined,
      iri:
        givenIri(source.iri, origin, model.settings, lookup.report) ??
        (namespace ?? vocabulary.codeNamespace) + codeSegment(code),
      synonyms: resolveSynonyms(source.synonyms, languages),
      label: resolveText(source.label ?? code, languages),
      definition: resolveText(source.definition, languages),
      deprecated: source.deprecated ?? source.replaced_by !== undefined,
    });
  });
  return codes;
}

export function linkMatches(code: Code, model: Model, lookup: Lookup): void {
  code.source.matches?.forEach(
    ({ uri, vocabulary: name, code: text, equivalence = 'equivalent', comment }, index) => {
      const origin = at(code.origin, 'matches', index);
      if ((uri === undefined) === (text === undefined)) {
        return lookup.report('wrong-value', origin, message('vocabulary.matchTarget'));
      }

      const vocabulary = name
        ? lookup.term(
            model.vocabularies,
            'vocabulary',
            name,
            at(origin, 'vocabulary'),
            code.vocabulary.domain,
          )
        : code.vocabulary;
      const target = uri
        ? codeWithIri(model, uri)
        : vocabulary && lookup.code(vocabulary, text ?? '', at(origin, 'code'));
      const iri = uri ?? target?.iri;
      if (iri) {
        code.matches.push({ iri, code: target, equivalence, comment });
      }
    },
  );
}

function linkCodes(vocabulary: Vocabulary, model: Model, lookup: Lookup): void {
  const codes = [...vocabulary.codes.values()];
  const byStandardCode = new Map(codes.map((code) => [code.source.standard_code, code]));
  for (const code of codes) {
    const { parent, parent_code, replaced_by } = code.source;
    if (parent !== undefined) {
      code.parent = lookup.code(vocabulary, parent, at(code.origin, 'parent'));
    } else if (parent_code !== undefined) {
      code.parent =
        byStandardCode.get(parent_code) ??
        lookup.code(vocabulary, parent_code, at(code.origin, 'parent_code'));
    }
    if (replaced_by !== undefined) {
      code.replacedBy = lookup.code(vocabulary, replaced_by, at(code.origin, 'replaced_by'));
    }

    linkMatches(code, model, lookup);
  }

  for (const [link, key] of [
    ['parent', 'parent'],
    ['replacedBy', 'replaced_by'],
  ] as const) {
    cutCycles(
      codes.filter((code) => code[link]),
      (code) => (code[link] ? [code[link]] : []),
      (code, _target, circle) => {
        lookup.report(
          'cycle',
          at(code.origin, key),
          message('vocabulary.cycle', {
            key,
            circle: circle.map((member) => member.code).join(' → '),
          }),
        );
        code[link] = undefined;
      },
    );
  }

  for (const code of codes) {
    code.parent?.children.push(code);
  }
}

export function linkVocabularies(model: Model, lookup: Lookup): void {
  for (const vocabulary of model.vocabularies.values()) {
    vocabulary.codes = createCodes(
      vocabulary,
      vocabulary.source.values,
      at(vocabulary.origin, 'values'),
      model,
      lookup,
    );
  }

  for (const vocabulary of model.vocabularies.values()) {
    const { source, origin } = vocabulary;
    linkCodes(vocabulary, model, lookup);
    source.see_also?.forEach(({ vocabulary: name, note }, index) => {
      const other = lookup.term(
        model.vocabularies,
        'vocabulary',
        name,
        at(origin, 'see_also', index, 'vocabulary'),
        vocabulary.domain,
      );
      if (other) {
        vocabulary.seeAlso.push({ vocabulary: other, note });
      }
    });
    source.groups?.forEach(({ id, label, definition, codes }, index) => {
      const place = at(origin, 'groups', index);
      checkName(id, at(place, 'id'), lookup.report);
      if (vocabulary.groups.some((group) => group.id === id)) {
        lookup.report(
          'duplicate-id',
          at(place, 'id'),
          message('name.definedTwice', { kind: 'group', id }),
        );
      }

      vocabulary.groups.push({
        id,
        iri: groupIri(vocabulary, id),
        label: resolveText(label ?? id, model.settings.languages),
        definition: resolveText(definition, model.settings.languages),
        codes: lookup.each(codes, at(place, 'codes'), (code, where) =>
          lookup.code(vocabulary, code, where),
        ),
      });
    });
  }
}
