// Decides what answers a request for a term's IRI: its page, its JSON-LD or its Turtle.
import { join } from 'node:path';
import { codeAnchor, ROUTES } from '../model/urls.ts';
import type { Marker } from './published.ts';

/** The ending of each form of a term, by the media type that asks for it. */
export const FORMS: Record<string, string> = {
  'text/html': '/',
  'application/ld+json': '.jsonld',
  'text/turtle': '.ttl',
  'application/json': '.jsonld',
};

export type Answer =
  { file: string } | { redirect: string; suffix?: string; keepsQuery?: boolean } | undefined;

export interface BuildFiles {
  marker: Marker;
  isFile: (path: string) => boolean;
}

/** A code's IRI is its vocabulary's, which may be in a domain, and then the code. */
function answerForCode(name: string, form: string, { isFile }: BuildFiles): Answer {
  const isVocabulary = (path: string): boolean =>
    ['.ttl', '.jsonld', '.csv', '.CodeSystem.json'].some((ending) => isFile(path + ending));
  const steps = name.split('/');
  if (steps[0] !== ROUTES.vocabularies || isVocabulary(name)) {
    return undefined;
  }

  const length = [3, 2].find(
    (count) => steps.length > count && isVocabulary(steps.slice(0, count).join('/')),
  );
  if (!length) {
    return undefined;
  }

  const anchor = `#${codeAnchor({ code: steps.slice(length).join('/') })}`;
  return { redirect: steps.slice(0, length).join('/') + form, suffix: form === '/' ? anchor : '' };
}

/** Nothing if the build has nothing at the path. */
export function negotiate(path: string, form: string, files: BuildFiles): Answer {
  const { marker, isFile } = files;
  if (isFile(path)) {
    return { file: path };
  }

  const name = path.replace(/\/$/, '');
  const page = join(name, 'index.html');
  const wantsPage = form === '/';
  const hasMoved = Object.hasOwn(marker.moved, name) && !(wantsPage && isFile(page));
  const location = hasMoved ? (marker.moved[name] ?? name) : name;

  const data = (location || marker.whole) + form;
  if (!wantsPage && isFile(data)) {
    return { redirect: data };
  }
  if (hasMoved) {
    return { redirect: `${location}/` };
  }

  const code = answerForCode(name, form, files);
  if (code || !isFile(page)) {
    return code;
  }

  const lacksSlash = path === name && path !== '';
  return lacksSlash ? { redirect: `${name}/`, keepsQuery: true } : { file: page };
}
