// Imports RDF files as one graph: SKOS schemes, RDFS and OWL classes, and SHACL shapes.
import type { ImportContext } from '../context.ts';
import { GraphClasses } from './classes.ts';
import { GraphCodes } from './codes.ts';
import { Graph } from './graph.ts';
import { Ontology } from './ontology.ts';
import { parseRdf, type RdfFile } from './parse.ts';
import { Ranges } from './ranges.ts';
import { importSkos } from './skos.ts';

export async function importRdf(files: RdfFile[], context: ImportContext): Promise<string> {
  const triples = await Promise.all(files.map((file, index) => parseRdf(file, index, context)));
  const graph = new Graph(triples.flat(), context);
  const codes = new GraphCodes(graph, context);

  importSkos(graph, codes, context);
  const schemes = context.drafts.length;
  const classes = new GraphClasses(graph, codes, context);
  new Ontology(new Ranges(graph, classes, codes, context)).draft();
  graph.listUnread();

  const hasOntology = graph.ofType('rdfs:Class', 'owl:Class').length > 0;
  const languages = [
    context.drafts.length > schemes && (hasOntology || classes.shapes.size === 0) ? 'RDFS' : [],
    classes.shapes.size > 0 ? 'SHACL' : [],
  ].flat();
  const syntaxes = new Set(files.map(({ syntax }) => syntax));
  return `${languages.join(' and ') || 'SKOS'} in ${[...syntaxes].join(' and ')}`;
}
