import type { DiagnosticCode, Step } from '../../messages/diagnostic.ts';
import { didYouMean } from '../../messages/wording.ts';
import { isMerged, valuesFor } from '../../model/crosswalk.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import type { Mapping, Property, System } from '../../model/model.ts';
import type { Json } from '../../source/schema-builder.ts';
import type { CodeReader } from '../check/codes.ts';
import { shown, type Problem } from '../check/findings.ts';
import type { Rewrite } from './rewrite.ts';

export function mappingOf(property: Property, system: System): Mapping | undefined {
  const find = (mappings: Mapping[] = []): Mapping | undefined => mappings.find((mapping) => mapping.system === system);
  return find(property.mappings) ?? find(property.vocabulary?.mappings);
}

type Tell = (code: DiagnosticCode, message: string, hint?: string) => Json;

/** Reports about one value, and hands it back as it was. */
function teller(problems: Problem[], value: Json, { name }: Property, path: Step[]): Tell {
  return (code, message, hint) => {
    problems.push({ code, path, value, message: `${name}: ${message}`, hint });
    return value;
  };
}

function typed(text: string, { datatype }: Property): Json {
  const reading = DATATYPES[datatype].readCell(text);
  return 'value' in reading ? reading.value : 'readings' in reading ? (reading.readings.point ?? text) : text;
}

export function fromSystemCodes(system: System, codes: CodeReader, problems: Problem[]): Rewrite {
  return (value, property, path) => {
    const mapping = mappingOf(property, system);
    if (typeof value === 'object') return value;
    if (!mapping) {
      const [only, other] = property.vocabulary ? codes.meanings(property.vocabulary, String(value)) : [];
      return only && !other ? only.code : value;
    }
    const tell = teller(problems, value, property, path);
    const text = String(value);
    const alike = [...mapping.values.values()].filter(({ code, label }) =>
      [code, label].some((name) => name?.toLowerCase() === text.toLowerCase()),
    );
    const mapped = mapping.values.get(text) ?? (alike.length === 1 ? alike[0] : undefined);
    if (!mapped)
      return tell(
        'unmapped-value',
        `${shown(text)} is not among the ${system.name} codes that are mapped`,
        didYouMean(text, mapping.values.keys()),
      );
    const [target, other] = mapped.targets;
    if (target === undefined)
      return tell('unmapped-value', `the ${system.name} code ${shown(text)} has no canonical code`, mapped.note);
    if (other !== undefined)
      return tell(
        'one-to-many',
        `the ${system.name} code ${shown(text)} could be ${mapped.targets.join(' or ')}`,
        'decide in the data which is meant',
      );
    if (isMerged(mapping, mapped))
      tell('lossy-value', `${shown(text)} becomes ${target}, as other ${system.name} codes do`);
    return typed(target, property);
  };
}

export function toSystemCodes(system: System, problems: Problem[]): Rewrite {
  return (value, property, path) => {
    const mapping = mappingOf(property, system);
    const { vocabulary } = property;
    if (typeof value === 'object' || (!mapping && !vocabulary)) return value;
    const tell = teller(problems, value, property, path);
    let code = vocabulary?.codes.get(String(value));
    if (code?.local) {
      const standard = code.matches.find(
        (match) => match.code?.vocabulary === vocabulary && ['equivalent', 'wider'].includes(match.equivalence),
      );
      if (!standard)
        return tell('unmapped-value', `the local code ${code.code} has no equivalent or wider standard code`);
      if (standard.equivalence === 'wider')
        tell('lossy-value', `the local code ${code.code} becomes the wider ${standard.code?.code}`);
      code = standard.code;
    }
    const text = code?.code ?? String(value);
    if (!mapping) {
      if (vocabulary?.source.same_standard_systems?.includes(system.id)) return code?.source.standard_code ?? text;
      problems.push({
        code: 'untranslated-code',
        path,
        message: `${property.name}: ${system.name} has no mapping for ${vocabulary?.key}, so the canonical code is written`,
      });
      return text;
    }
    const options = valuesFor(mapping, text);
    const [only] = options;
    if (!only) return tell('unmapped-value', `${system.name} has no code for ${text}`);
    if (options.length > 1)
      return tell(
        'one-to-many',
        `${text} could be ${options.map((option) => option.code).join(' or ')} in ${system.name}`,
        'mark one as preferred in the mapping',
      );
    if (only.targets.length > 1)
      tell(
        'lossy-value',
        `${text} becomes ${shown(only.code)}, which also stands for ${only.targets.filter((target) => target !== text).join(', ')}`,
      );
    else if (isMerged(mapping, only))
      tell('lossy-value', `${text} becomes ${shown(only.code)}, the preferred of several ${system.name} codes`);
    return only.code;
  };
}

/** Replaces a local code, or a standard's IRI, by the code that it points at. */
export function followMatches(codes: CodeReader, problems: Problem[]): Rewrite {
  return (value, property, path) => {
    const { vocabulary } = property;
    if (!vocabulary || typeof value !== 'string' || vocabulary.codes.has(value)) return value;
    const named = URL.canParse(value)
      ? codes.meanings(vocabulary, value).map((code) => ({ code, equivalence: 'equivalent' as const }))
      : [];
    const found = named.length > 0 ? named : codes.follow(vocabulary, value);
    const [only] = found;
    const tell = teller(problems, value, property, path);
    if (!only) return value;
    if (found.length > 1)
      return tell(
        'one-to-many',
        `${value} points at ${found.map(({ code }) => code.code).join(' and ')}`,
        'decide in the data which is meant',
      );
    if (only.equivalence === 'narrower')
      return tell(
        'unmapped-value',
        `${value} means more than ${only.code.code}, the code that it points at`,
        'decide in the data which code is meant',
      );
    tell(
      only.equivalence === 'equivalent' ? 'translated-code' : 'lossy-value',
      `${value} becomes the ${only.equivalence} code ${only.code.code}`,
    );
    return only.code.code;
  };
}
