// Makes codes of a graph's resources, and knows which vocabulary each has gone to.
import { SKOS_MATCHES } from '../../emit/rdf/ontology.ts';
import { message } from '../../messages/message.ts';
import type { Vocabulary } from '../../model/model.ts';
import { getOrCreate, unlessEmpty } from '../../source/collections.ts';
import { canonicalJson, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { canBeCode, kebabCase, onlyTexts } from '../draft.ts';
import { plainTypeOf } from './datatypes.ts';
import { isBlankNode, localName, type Graph } from './graph.ts';
import type { GraphNode } from './parse.ts';
import { definitionIn, labelIn, synonymsOf } from './wording.ts';

/**
 * The codes of a vocabulary of the project, by their own IRIs and by those they were imported from.
 */
function codesByIri(vocabulary: Vocabulary | undefined): Map<string, string> {
  const codes = [...(vocabulary?.codes.values() ?? [])];
  return new Map(
    codes.flatMap(({ code, iri, matches: [first] }) => {
      const iris = first?.equivalence === 'equivalent' ? [iri, first.iri] : [iri];
      return iris.map((one) => [one, code]);
    }),
  );
}

export class GraphCodes {
  /** Vocabulary ids by the IRIs of schemes and enumerations. */
  readonly vocabularies = new Map<string, string>();
  readonly #homes = new Map<string, { vocabulary: string; code: string; among: number }>();
  readonly #ofTexts = new Map<string, string>();
  readonly #graph: Graph;
  readonly #context: ImportContext;

  constructor(graph: Graph, context: ImportContext) {
    this.#graph = graph;
    this.#context = context;
  }

  vocabularyOf(iri: string): string | undefined {
    return this.vocabularies.get(iri) ?? this.#context.ids.keyFrom('vocabulary', iri);
  }

  /**
   * Names the members of a vocabulary: each by its notation, or else by the end of its IRI. The
   * result also has the codes that other files have brought to it.
   */
  nameMembers(vocabulary: string, members: string[]): Map<string, string> {
    const { model, ids, settings } = this.#context;
    const isExtended = ids.addedTo.has(`vocabulary ${vocabulary}`);
    const codes = codesByIri(isExtended ? model.vocabularies.get(vocabulary) : undefined);
    const own = new Set(members.map((iri) => codes.get(iri)));
    // With --id, a namesake is meant to be the same code. Otherwise it is another file's.
    const taken = new Set(
      settings.id === undefined ? [...codes.values()].filter((code) => !own.has(code)) : [],
    );

    for (const iri of members) {
      const [notation, ...others] = this.#graph
        .values(iri, 'skos:notation')
        .map((text) => text.trim());
      if (others.length > 0) {
        this.#context.lose(message('loss.secondNotation'), localName(iri));
      }

      const name = isBlankNode(iri)
        ? this.#graph.texts(iri, 'skos:prefLabel', 'rdfs:label')[0]?.text
        : localName(iri);
      const code = [notation, codes.get(iri), name].find((one) => one && !taken.has(one)) ?? iri;
      if (code !== (notation ?? codes.get(iri) ?? name)) {
        this.#context.lose(message('loss.sharedNotation'), code);
      }

      taken.add(code);
      codes.set(iri, code);
      getOrCreate(this.#homes, iri, () => ({ vocabulary, code, among: members.length }));
    }

    return codes;
  }

  codeData(iri: string, codes: Map<string, string>, parents: string[] = []): JsonObject {
    const graph = this.#graph;
    const context = this.#context;
    graph.nodes(iri, 'rdf:type');
    const [parent, ...otherParents] = [...new Set(parents)].filter((other) => codes.has(other));
    if (otherParents.length > 0 || parents.some((other) => !codes.has(other))) {
      context.lose(message('loss.otherParents'), graph.nameOf(iri));
    }

    const matches = Object.entries(SKOS_MATCHES).flatMap(([equivalence, match]) =>
      graph.values(iri, `skos:${match}Match`).map((uri) => ({ uri, equivalence })),
    );
    const [standardCode, ...otherCodes] = graph.values(iri, 'dct:identifier');
    const keepsIri = context.isForeign(iri) && context.canKeep(iri);
    return {
      code: codes.get(iri),
      iri: keepsIri ? iri : undefined,
      label: labelIn(graph, iri),
      definition: definitionIn(graph, iri),
      synonyms: synonymsOf(graph, iri),
      notes: graph.text(iri, 'skos:scopeNote', 'skos:note'),
      standard_code: standardCode,
      other_standard_codes: unlessEmpty(otherCodes),
      parent: parent && codes.get(parent),
      deprecated: graph.isTrue(iri, 'owl:deprecated') || undefined,
      replaced_by: codes.get(graph.values(iri, 'dct:isReplacedBy', 'schema:supersededBy')[0] ?? ''),
      matches: unlessEmpty([
        ...(context.isForeign(iri) && !keepsIri ? [{ uri: iri }] : []),
        ...matches,
      ]),
    };
  }

  /** The keys of a field that takes these resources, if one vocabulary has them all already. */
  keysForKnown(members: string[]): JsonObject | undefined {
    const homes = members.flatMap((iri) => this.#homes.get(iri) ?? []);
    const [first] = homes;
    if (
      !first ||
      homes.length < members.length ||
      homes.some(({ vocabulary }) => vocabulary !== first.vocabulary)
    ) {
      return undefined;
    }

    return {
      vocabulary: first.vocabulary,
      codes: homes.length < first.among ? homes.map(({ code }) => code) : undefined,
    };
  }

  /** Drafts a vocabulary of a class's members, or of those that are listed for a property. */
  draft(members: string[], id: string, data: JsonObject): JsonObject {
    const codes = this.nameMembers(id, members);
    const values = members.map((member) => this.codeData(member, codes));
    this.#context.drafts.push({ kind: 'vocabulary', data: { id, ...data, values } });
    return { vocabulary: id };
  }

  /** The keys of a field that takes only the listed values. `name` is that of the field. */
  keysForListed(items: GraphNode[], name: string): JsonObject {
    const values = [...new Set(items.map(({ value }) => value))];
    const newId = (): string =>
      this.#context.idFor('vocabulary', kebabCase(name), { isMadeUp: true });
    if (items.every(({ termType }) => termType !== 'Literal')) {
      return this.keysForKnown(values) ?? this.draft(values, newId(), { allow_extensions: false });
    }

    const types = new Set(items.map(({ datatype }) => plainTypeOf(datatype?.value ?? '')?.type));
    if ([...types].every((type) => type === 'integer' || type === 'decimal')) {
      return { type: types.has('decimal') ? 'decimal' : 'integer', numbers: values.map(Number) };
    }
    if (types.size === 1 && types.has('boolean')) {
      return {
        type: 'boolean',
        equals: values.length === 1 ? String(/^(true|1)$/.test(values[0] ?? '')) : undefined,
      };
    }
    // A vocabulary's codes are IRIs in RDF, so data that keeps to the source must keep plain texts.
    if (values.length === 1 || !values.every(canBeCode) || this.#context.settings.keepIris) {
      return { type: 'string', ...onlyTexts(values) };
    }

    const vocabulary = getOrCreate(this.#ofTexts, canonicalJson([name, values]), () => {
      const id = newId();
      this.#context.drafts.push({
        kind: 'vocabulary',
        data: { id, allow_extensions: false, values: values.map((code) => ({ code })) },
      });
      return id;
    });
    return { vocabulary };
  }
}
