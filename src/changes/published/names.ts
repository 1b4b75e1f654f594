// Compares the paths of what the emitters give, and the names that they say their files hold.
import { artifactsOf, type Artifact } from '../../emit/artifacts.ts';
import type { Emitter, PublishedName } from '../../emit/emitter.ts';
import type { Model } from '../../model/model.ts';
import { difference, getOrCreate } from '../../source/collections.ts';
import { identityOf } from '../change.ts';
import { FILE, type Loss } from './loss.ts';

interface Published extends Omit<Loss, 'meanings'> {
  meanings: Set<string>;
}

function namesIn({ path, term, names }: Artifact): PublishedName[] {
  return [{ sort: FILE, name: path, meanings: term && [identityOf(term)] }, ...(names?.() ?? [])];
}

function publishedBy(model: Model, plugins: readonly Emitter[]): Map<string, Published> {
  const published = new Map<string, Published>();
  for (const artifact of artifactsOf(model, plugins)) {
    const { profile } = artifact;
    for (const { sort, name, meanings = [], term = artifact.term, code } of namesIn(artifact)) {
      const entry = getOrCreate(published, `${sort} ${name}`, () => ({
        sort,
        name,
        code,
        profile,
        terms: term ? [term] : [],
        meanings: new Set<string>(),
      }));

      meanings.forEach((meaning) => entry.meanings.add(meaning));
    }
  }

  return published;
}

export function lostNames(old: Model, next: Model, plugins: readonly Emitter[]): Loss[] {
  const now = publishedBy(next, plugins);

  return [...publishedBy(old, plugins)].flatMap(([key, { meanings, ...named }]): Loss[] => {
    const kept = now.get(key)?.meanings;
    if (!kept) {
      return [named];
    }

    const lost = difference(meanings, kept);
    return lost.length > 0
      ? [{ ...named, meanings: { before: lost.join(', '), after: [...kept].join(', ') } }]
      : [];
  });
}
