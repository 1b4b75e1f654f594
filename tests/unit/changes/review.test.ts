import { describe, expect, it } from 'vitest';
import { reviewMarkdown } from '../../../src/changes/review-summary.ts';
import { diffAfter } from '../../support/changed-project.ts';
import { compile, errorsOf } from '../../support/projects.ts';

describe('review', () => {
  const requireName = (next) => (next.concepts.Party.required = ['name']);

  it('blocks a break that reaches a normative concept from a draft supertype, until it has a reason', () => {
    expect(diffAfter(requireName).changes).toMatchObject([
      {
        id: 'now-required:Party:name',
        reaches: ['Party', 'Person'],
        blocking: true,
        file: 'concepts/Party.yaml',
        line: 4,
      },
    ]);
    const accepted = diffAfter((next) =>
      Object.assign(
        next,
        { 'breaking-changes.yaml': [{ change: 'now-required:Party:name', reason: 'Agreed.' }] },
        void requireName(next),
      ),
    );

    expect(accepted.changes).toMatchObject([{ blocking: false, acknowledged: 'Agreed.' }]);
  });

  it('lets a draft break, and wants a reason that says something', () => {
    expect(diffAfter((next) => delete next.concepts.Other).changes).toMatchObject([
      { blocking: false, advice: expect.stringContaining('deprecated: true') },
    ]);
    expect(
      errorsOf(compile({ 'breaking-changes.yaml': '- change: x\n  reason: " "' })),
    ).toHaveLength(1);
  });

  it("keeps authors' text out of the summary's markup", () => {
    expect(
      reviewMarkdown(
        diffAfter((next) => next.vocabularies.v.values.push({ code: '<img src=x> [a](b) @team' })),
      ),
    ).not.toMatch(/<img|\[a\]|@team/);
  });
});
