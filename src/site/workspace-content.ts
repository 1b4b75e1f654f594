// Keeps a copy of a project's content/ folder in Astro's workspace.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeInto } from '../source/files.ts';
import { listFiles } from '../source/folder.ts';
import { guideModule, type Guide } from './guide.ts';
import { CONTENT_FOLDER } from './read-guides.ts';

/**
 * Copies the guides, decoded, and the images and components beside them. Gives those that were out
 * of date.
 */
export function copyContent(project: string, workspace: string, guides: Guide[]): string[] {
  const written: string[] = [];
  const stale = new Set(listFiles(workspace, CONTENT_FOLDER));
  const others = listFiles(project, CONTENT_FOLDER).filter((file) => !/\.mdx?$/i.test(file));
  const files = [
    ...guides.map((guide) => [guideModule(guide).slice(1), Buffer.from(guide.body)] as const),
    ...others.map((file) => [file, readFileSync(join(project, file))] as const),
  ];

  for (const [file, bytes] of files) {
    const isUpToDate = stale.has(file) && readFileSync(join(workspace, file)).equals(bytes);
    stale.delete(file);
    if (!isUpToDate) {
      writeInto(workspace, file, bytes);
      written.push(join(workspace, file));
    }
  }

  for (const file of stale) {
    rmSync(join(workspace, file));
  }

  return written;
}
