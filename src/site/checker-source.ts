// The sources as the browser gets them.
import type { Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { checkerReleasePath, SITE_FILES } from '../model/urls.ts';
import type { ProjectSource } from '../source/schemas.ts';

const checkerSource = (source: ProjectSource): string =>
  JSON.stringify({ ...source, reference: [], matching: [], acknowledgements: [] });

/** What the "Check my data" page resolves its models from, by path. */
export function checkerFiles(model: Model, releases: Release[]): Map<string, () => string> {
  return new Map([
    [SITE_FILES.checkerSource, () => checkerSource(model.source)],
    ...releases.map(
      ({ version, source }) => [checkerReleasePath(version), () => checkerSource(source)] as const,
    ),
  ]);
}
