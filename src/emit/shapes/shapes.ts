// The SHACL shapes. They work on a bare data graph, and none recurses.
import { message, type Wording } from '../../messages/message.ts';
import type { Translator } from '../../messages/translator.ts';
import { describeRule, namedDemands } from '../../model/describe.ts';
import type { Field, FieldDefinition } from '../../model/field-types.ts';
import {
  allFieldsOf,
  embeddableIn,
  isRecordKey,
  isRequiredInRdf,
  isScoped,
  rangesOf,
} from '../../model/fields.ts';
import type { Concept, Model, Property } from '../../model/model.ts';
import { translatorFor } from '../../model/text.ts';
import { artifactPaths, shapesNamespace } from '../../model/urls.ts';
import { byCodeUnit } from '../../source/collections.ts';
import type { Emitter } from '../emitter.ts';
import { iri, tagged, type Resource, type Statements } from '../rdf/graph.ts';
import { ownPrefixes } from '../rdf/ontology-files.ts';
import { TurtleFiles } from '../rdf/turtle.ts';
import { unstatedText } from '../unstated.ts';
import { FormShapes } from './forms.ts';
import { ShapePlan } from './plan.ts';
import { ruleShape, unlessMissing, withProperty } from './rules.ts';
import { isOnNode, requirementShape, UntypedShapes } from './untyped.ts';
import { unstatedValues, valueShapes, type ValueShape } from './values.ts';

type Words = Wording | ((language: string) => Wording);

const WARNING: Statements = { 'sh:severity': iri('sh:Warning') };

/**
 * A property's shape targets whatever has the property, typed or not. A concept's shapes add what
 * that concept refines, requires and rules.
 */
class ShapeWriter {
  readonly #namespace: string;
  readonly #translators: [language: string, t: Translator][];
  readonly #plan: ShapePlan;
  readonly #untyped: UntypedShapes;
  readonly #forms: FormShapes | undefined;

  constructor(model: Model, hasForms: boolean) {
    this.#forms = hasForms ? new FormShapes(model, (name) => this.#iriOf(name)) : undefined;
    this.#namespace = shapesNamespace(model);
    this.#translators = model.settings.languages.map((language) => [
      language,
      translatorFor(model, language),
    ]);
    this.#plan = new ShapePlan(model);
    this.#untyped = new UntypedShapes(this.#plan, (name) => this.#iriOf(name));
  }

  #iriOf(name: string): string {
    return (
      this.#namespace +
      name.replaceAll(':', '-').replace(/[\s<>"{}|\\^`#%[\]]/g, encodeURIComponent)
    );
  }

  #shape(name: string, statements: Statements): Resource {
    return {
      iri: this.#iriOf(name),
      statements: { 'rdf:type': iri('sh:NodeShape'), ...statements },
    };
  }

  #saying(words: Words): Statements {
    const texts = this.#translators.map(
      ([language, t]) =>
        [language, t.say(typeof words === 'function' ? words(language) : words)] as const,
    );
    return { 'sh:message': tagged(Object.fromEntries(texts)) };
  }

  #naming(unstated: (language: string) => Wording[]): Statements {
    const texts = this.#translators.flatMap(([language, t]) => {
      const text = unstatedText(unstated(language), t);
      return text ? [[language, text] as const] : [];
    });
    return { 'rdfs:comment': tagged(Object.fromEntries(texts)) };
  }

  #propertyShape(field: FieldDefinition, { statements, wording }: ValueShape): Statements {
    return { 'sh:path': { iri: field.iri }, ...statements, ...this.#saying(wording) };
  }

  #incomplete(field: FieldDefinition): Statements {
    const name = rangesOf(field)
      .map((range) => range.name)
      .join(', ');
    const onlyRequires = embeddableIn(field).every(
      ({ rules, fields }) =>
        rules.length === 0 && fields.every(({ refinements }) => refinements.length === 0),
    );
    return this.#saying(message(onlyRequires ? 'shape.incomplete' : 'shape.unfitting', { name }));
  }

  #ofProperty(property: Property): Resource[] {
    const name = isScoped(property) ? property.key : property.name;
    const shapes = [
      this.#shape(name, {
        'sh:targetSubjectsOf': { iri: property.iri },
        ...this.#naming(() => unstatedValues(property)),
        ...withProperty(
          ...valueShapes(property).map((shape) => this.#propertyShape(property, shape)),
        ),
      }),
    ];

    const untyped = this.#untyped.constraintFor(property);
    if (untyped) {
      shapes.push(
        this.#shape(`${name}.untyped`, {
          'sh:targetObjectsOf': { iri: property.iri },
          ...untyped,
          ...this.#incomplete(property),
        }),
      );
    }

    return shapes;
  }

  /**
   * Each check of one field by a concept, under the name that it would have as a shape of its own.
   */
  #checksOf(field: Field): [name: string, check: Statements][] {
    const { name } = field;
    const checks: [string, Statements][] = [];
    if (isRequiredInRdf(field)) {
      checks.push([
        `required.${name}`,
        { ...requirementShape(field), ...this.#saying(message('shape.required', { name })) },
      ]);
    }
    if (field.recommended) {
      checks.push([
        `recommended.${name}`,
        {
          ...requirementShape(field),
          ...WARNING,
          ...this.#saying(message('sentence.recommended', { field: name })),
        },
      ]);
    }
    if (isRecordKey(field)) {
      return checks;
    }

    for (const shape of this.#plan.addedShapes(field)) {
      const { statements, wording } = shape;
      const isOnCount = 'sh:minCount' in statements;
      checks.push([
        `count.${name}`,
        isOnCount
          ? { ...unlessMissing(field, statements), ...this.#saying(wording) }
          : this.#propertyShape(field, shape),
      ]);
    }

    const embedded = this.#untyped.shapeFor(field);
    return embedded ? [...checks, [name, { ...embedded, ...this.#incomplete(field) }]] : checks;
  }

  #unstatedIn(concept: Concept, language: string): Wording[] {
    const rules = concept.rules.filter((rule) => !ruleShape(rule).isWhole);
    const ownFields = allFieldsOf(concept).filter(
      ({ property, refinements }) => refinements.length > 0 || !this.#plan.general.has(property),
    );
    const recursive = concept.fields.filter((field) => this.#untyped.recursive.has(field));
    return [
      ...ownFields.flatMap(unstatedValues),
      ...namedDemands({ ...concept, rules }, language),
      ...recursive.map(({ name }) => message('shape.recursive', { name })),
    ];
  }

  #ofConcept(concept: Concept, checks: [name: string, check: Statements][]): Resource[] {
    const target: Statements = { 'sh:targetClass': { iri: concept.iri } };
    const ruleChecks = concept.rules.flatMap((rule): [string, Statements][] => {
      const { statements } = ruleShape(rule);
      const words = this.#saying((language) => describeRule(rule, language));
      return statements
        ? [
            [
              `rule.${rule.id}`,
              { ...statements, ...(rule.severity === 'warning' && WARNING), ...words },
            ],
          ]
        : [];
    });

    // A message and a severity belong to a shape, so a check on the record as a whole needs its
    // own.
    const onNode = [...checks.filter(([, check]) => isOnNode(check)), ...ruleChecks];
    const main = this.#shape(concept.name, {
      'rdfs:label': tagged(concept.label),
      ...this.#naming((language) => this.#unstatedIn(concept, language)),
      ...target,
      'sh:property': this.#forms?.of(concept),
    });

    // A form generator would show a field once for each shape on its path, so the checks stand
    // apart.
    const onFields = checks.map(([, check]) => check).filter((check) => !isOnNode(check));
    return [
      main,
      ...(onFields.length > 0
        ? [this.#shape(`${concept.name}.checks`, { ...target, ...withProperty(...onFields) })]
        : []),
      ...onNode.map(([name, check]) =>
        this.#shape(`${concept.name}.${name}`, { ...target, ...check }),
      ),
    ];
  }

  write(): Resource[] {
    const ofProperties = [...this.#plan.general].flatMap((property) => this.#ofProperty(property));
    // All checks come first, since making them finds what is recursive.
    const checks = this.#plan.concepts.map((concept) =>
      allFieldsOf(concept).flatMap((field) => this.#checksOf(field)),
    );
    const ofConcepts = this.#plan.concepts.flatMap((concept, index) =>
      this.#ofConcept(concept, checks[index] ?? []),
    );
    const referred = [...this.#untyped.referred].flatMap(([name, statements]) =>
      statements ? this.#shape(name, statements) : [],
    );
    return [...ofConcepts, ...ofProperties, ...referred, ...(this.#forms?.resources ?? [])].sort(
      (a, b) => byCodeUnit(a.iri, b.iri),
    );
  }
}

function shapes(model: Model, hasForms = true): string {
  const turtle = new TurtleFiles({ ...ownPrefixes(model), shape: shapesNamespace(model) });
  return turtle.text(new ShapeWriter(model, hasForms).write());
}

/** The published shapes, less those that only describe forms. */
export const checkingShapes = (model: Model): string => shapes(model, false);

export const shapesEmitter: Emitter = {
  id: 'shacl',
  kind: 'shapes',
  label: { en: 'SHACL shapes', fr: 'Formes SHACL', es: 'Formas SHACL' },
  use: { en: 'Validate RDF data', fr: 'Valider des données RDF', es: 'Validar datos RDF' },
  isOnConceptPages: true,
  isSlow: true,
  mediaTypes: { ttl: 'text/turtle' },
  frozen: true,
  inProfiles: true,
  files: (model) => [{ path: artifactPaths(model).shapes, render: () => shapes(model) }],
};
