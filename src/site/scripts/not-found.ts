// A static host has no redirects, so the 404 page leads on from the IRIs of moved terms and of
// codes without a page.
import { anchorOfSegment } from '../../model/urls.ts';
import { find } from './dom.ts';

const { moved = '{}', vocabularies = '[]' } = find('[data-moved]').dataset;
const path = location.pathname.replace(/\/$/, '');
const vocabulary = (JSON.parse(vocabularies) as string[]).findLast((page) => path.startsWith(page));
const target =
  (JSON.parse(moved) as Record<string, string>)[path] ??
  (vocabulary && `${vocabulary}#${anchorOfSegment(path.slice(vocabulary.length))}`);
if (target) {
  location.replace(target);
}
