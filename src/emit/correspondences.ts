// The statements that map a vocabulary's codes to others, for FHIR and SSSOM.
import { namespaceIri } from '../model/codes.ts';
import { isMerged } from '../model/crosswalk.ts';
import type { CodeMatch, Equivalence, Model, Vocabulary } from '../model/model.ts';
import type { Mapping } from '../model/system-types.ts';
import { defaultText } from '../model/text.ts';
import { absolute, codeSegment, standardIri, systemLocation } from '../model/urls.ts';

/** A code of some code system. Its IRI is `namespace` followed by the escaped code. */
export interface Coding {
  system: string;
  namespace: string;
  code: string;
  label?: string;
}

/**
 * One statement of a mapping, as FHIR and SSSOM both need it. Without a target, there is no match.
 */
export interface Correspondence {
  source: Coding;
  target?: Coding;
  equivalence: Equivalence;
  comment?: string;
}

function canonical(vocabulary: Vocabulary, code: string): Coding {
  return {
    system: vocabulary.iri,
    namespace: vocabulary.codeNamespace,
    code,
    label: defaultText(vocabulary.codes.get(code)?.label ?? {}),
  };
}

/** From a system's codes to the vocabulary's. */
export function systemCorrespondences(
  { settings }: Model,
  vocabulary: Vocabulary,
  mapping: Mapping,
): Correspondence[] {
  const system =
    mapping.source.uri ?? absolute(settings, `${systemLocation(mapping.system)}/${vocabulary.key}`);
  return [...mapping.values.values()].flatMap((value): Correspondence[] => {
    const source = {
      system,
      namespace: standardIri(system, ''),
      code: value.code,
      label: value.label,
    };
    if (value.targets.length === 0) {
      return [{ source, equivalence: 'equivalent', comment: value.note }];
    }

    const splits = value.targets.length > 1;
    const unsplit = isMerged(mapping, value) ? 'wider' : 'equivalent';
    const equivalence = splits ? 'narrower' : unsplit;
    const comment =
      value.note ?? (splits ? `${value.code} covers ${value.targets.join(', ')}` : undefined);
    return value.targets.map((code) => ({
      source,
      target: canonical(vocabulary, code),
      equivalence,
      comment,
    }));
  });
}

/** Splits an IRI into a code system and a code, at its last `#`, `/` or `:`. */
function codingOf(iri: string): Coding {
  const cut = Math.max(...['#', '/', ':'].map((mark) => iri.slice(0, -1).lastIndexOf(mark))) + 1;
  const end = iri.slice(cut);
  const decoded =
    URL.canParse(iri) && /^([^%]|%[0-7][0-9A-F])*$/.test(end) ? decodeURIComponent(end) : end;
  return {
    system: iri.slice(0, cut - 1),
    namespace: iri.slice(0, cut),
    code: codeSegment(decoded) === end ? decoded : end,
  };
}

/** From the vocabulary's codes to the standard codes that they point at. */
export function standardCorrespondences(vocabulary: Vocabulary): Correspondence[] {
  return [...vocabulary.codes.values()].flatMap((code) => {
    const own = namespaceIri(code);
    const sameThing = [own, code.source.iri === undefined ? undefined : code.iri].filter(
      (iri) => iri !== undefined,
    );
    const inNamespace = sameThing.map((iri): CodeMatch => ({ iri, equivalence: 'equivalent' }));
    return [...inNamespace, ...code.matches].map((match) => ({
      source: canonical(vocabulary, code.code),
      equivalence: match.equivalence,
      comment: match.comment,
      target: match.code ? canonical(match.code.vocabulary, match.code.code) : codingOf(match.iri),
    }));
  });
}

export const pointsAtStandard = ({ source, codes }: Vocabulary): boolean =>
  source.namespace !== undefined ||
  [...codes.values()].some((code) => code.matches.length > 0 || code.source.iri !== undefined);
