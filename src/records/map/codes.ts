// Translates codes from and to those of other systems and standards.
import type { DiagnosticCode } from '../../messages/codes.ts';
import { hintFor, message, type Message, type Wording } from '../../messages/message.ts';
import { didYouMean, joined } from '../../messages/wording.ts';
import { isMerged, valuesFor } from '../../model/crosswalk.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { vocabularyIn } from '../../model/fields.ts';
import type { Code, Vocabulary } from '../../model/model.ts';
import type { MappedValue, Mapping, System } from '../../model/system-types.ts';
import type { Json } from '../../source/json.ts';
import type { CodeReader, Followed } from '../check/codes.ts';
import { quotedValue, type Problem } from '../problem.ts';
import { cellReaderFor } from '../read/tables/cell-readers.ts';
import type { Rewrite } from './rewrite.ts';

export function mappingOf(field: FieldDefinition, system: System): Mapping | undefined {
  const find = (mappings: Mapping[] = []): Mapping | undefined =>
    mappings.find((mapping) => mapping.system === system);
  const ofMap = system.mappings.find(({ isPartial, term }) => isPartial && term.iri === field.iri);
  return ofMap ?? find(field.mappings) ?? find(vocabularyIn(field)?.mappings);
}

/** What became of one value. Without `result`, it stays as it was. */
interface Translated {
  result?: Json;
  remarks?: Remark[];
}

type Remark = [code: DiagnosticCode, wording: Message, hint?: Wording];

const refused = (...remark: Remark): Translated => ({ remarks: [remark] });

/** Makes a rewrite of a translation, adding its remarks to `problems`. */
function reporting(
  problems: Problem[],
  translate: (text: string, field: FieldDefinition, value: Json) => Translated,
): Rewrite {
  return (value, field, path) => {
    if (typeof value === 'object') {
      return value;
    }

    const { result = value, remarks = [] } = translate(String(value), field, value);
    for (const [code, reason, hint = hintFor(reason)] of remarks) {
      // That a system maps no codes at all is not about any one value.
      const aboutValue = code === 'untranslated-code' ? {} : { value };
      problems.push({
        code,
        path,
        ...aboutValue,
        message: message('map.inField', { key: field.name, reason }),
        hint,
      });
    }

    return result;
  };
}

/** A mapping's target is text, but the field may take a number or a boolean. */
function asFieldValue(text: string, { datatype }: FieldDefinition): Json {
  const parsed = cellReaderFor(datatype)(text);
  if ('value' in parsed) {
    return parsed.value;
  }

  return 'readings' in parsed ? (parsed.readings.point ?? text) : text;
}

/**
 * The system's value with this code, or else the only one that has it as a code or label in any
 * case.
 */
export function findValue({ values }: Mapping, text: string): MappedValue | undefined {
  if (values.has(text)) {
    return values.get(text);
  }

  const wanted = text.toLowerCase();
  const alike = [...values.values()].filter(
    ({ code, label }) => code.toLowerCase() === wanted || label?.toLowerCase() === wanted,
  );
  return alike.length === 1 ? alike[0] : undefined;
}

function fromSystemCode(text: string, field: FieldDefinition, mapping: Mapping): Translated {
  const named = { code: quotedValue(text), system: mapping.system.name };
  const mapped = findValue(mapping, text);
  if (!mapped) {
    return refused(
      'unmapped-value',
      message('map.unknownCode', named),
      didYouMean(text, mapping.values.keys()),
    );
  }

  const [target, other] = mapped.targets;
  if (target === undefined) {
    return refused('unmapped-value', message('map.noCanonical', named), mapped.note);
  }
  if (other !== undefined) {
    return refused(
      'one-to-many',
      message('map.severalCanonical', { ...named, targets: joined(mapped.targets, 'list.or') }),
    );
  }

  const merged: Remark = ['lossy-value', message('map.merged', { ...named, target })];
  return {
    result: asFieldValue(target, field),
    remarks: !mapping.isPartial && isMerged(mapping, mapped) ? [merged] : [],
  };
}

export function fromSystemCodes(system: System, codes: CodeReader, problems: Problem[]): Rewrite {
  return reporting(problems, (text, field) => {
    const mapping = mappingOf(field, system);
    if (mapping && (!mapping.isPartial || findValue(mapping, text))) {
      return fromSystemCode(text, field, mapping);
    }

    const [only, other] = field.vocabulary ? codes.meanings(field.vocabulary, text) : [];
    const meant = other ? undefined : only?.code;
    return { result: mapping && !field.vocabulary ? asFieldValue(text, field) : meant };
  });
}

function toMappedCode(code: string, mapping: Mapping): Translated {
  const named = { code, system: mapping.system.name };
  const options = valuesFor(mapping, code);
  const [only, other] = options;
  const wider = only
    ? undefined
    : [...mapping.values.values()].find(({ writtenFor }) => writtenFor.includes(code));
  if (wider) {
    const values = { code, target: quotedValue(wider.code), others: wider.targets.join(', ') };
    return { result: wider.code, remarks: [['lossy-value', message('map.coarser', values)]] };
  }
  if (!only) {
    return refused('unmapped-value', message('map.noSystemCode', named));
  }
  if (other) {
    const targets = joined(
      options.map((option) => option.code),
      'list.or',
    );
    return refused('one-to-many', message('map.severalSystemCodes', { ...named, targets }));
  }

  const target = quotedValue(only.code);
  const others = only.targets.filter((canonical) => canonical !== code).join(', ');
  if (others) {
    return {
      result: only.code,
      remarks: [['lossy-value', message('map.coarser', { code, target, others })]],
    };
  }

  const preferred: Remark = ['lossy-value', message('map.preferred', { ...named, target })];
  return { result: only.code, remarks: isMerged(mapping, only) ? [preferred] : [] };
}

function toSystemCode(code: string, field: FieldDefinition, system: System): Translated {
  const vocabulary = vocabularyIn(field);
  const mapping = mappingOf(field, system);
  if (mapping) {
    return toMappedCode(code, mapping);
  }
  if (!vocabulary) {
    return {};
  }

  const followsStandard = vocabulary.source.same_standard_systems?.includes(system.id);
  if (followsStandard) {
    return { result: vocabulary.codes.get(code)?.source.standard_code ?? code };
  }

  return {
    result: code,
    remarks: [
      [
        'untranslated-code',
        message('map.noMapping', { system: system.name, vocabulary: vocabulary.key }),
      ],
    ],
  };
}

/**
 * A system knows nothing of a profile's local code, so that goes by the standard code that it
 * points at.
 */
function localToSystemCode(
  { code, matches, vocabulary }: Code,
  field: FieldDefinition,
  system: System,
): Translated {
  const match = matches.find(
    ({ code: target, equivalence }) =>
      target?.vocabulary === vocabulary && ['equivalent', 'wider'].includes(equivalence),
  );
  if (!match?.code) {
    return refused('unmapped-value', message('map.localOnly', { code }));
  }

  const target = match.code.code;
  const { result, remarks = [] } = toSystemCode(target, field, system);
  const widened: Remark[] =
    match.equivalence === 'wider'
      ? [['lossy-value', message('map.localWidened', { code, target })]]
      : [];
  return { result, remarks: [...widened, ...remarks] };
}

export function toSystemCodes(system: System, problems: Problem[]): Rewrite {
  return reporting(problems, (text, field) => {
    const code = field.vocabulary?.codes.get(text);
    return code?.local ? localToSystemCode(code, field, system) : toSystemCode(text, field, system);
  });
}

function followMatch(code: string, vocabulary: Vocabulary, codes: CodeReader): Translated {
  const named = URL.canParse(code) ? codes.meanings(vocabulary, code) : [];
  const found: Followed[] =
    named.length > 0
      ? named.map((meant) => ({ code: meant, equivalence: 'equivalent' }))
      : codes.follow(vocabulary, code);

  const [only, other] = found;
  if (!only) {
    return {};
  }
  if (other) {
    const targets = joined(
      found.map((followed) => followed.code.code),
      'list.and',
    );
    return refused('one-to-many', message('map.severalMatches', { code, targets }));
  }

  const { equivalence } = only;
  const target = only.code.code;
  const wording = message(`map.${equivalence}Match`, { code, target });
  if (equivalence === 'narrower') {
    return refused('unmapped-value', wording);
  }

  return {
    result: target,
    remarks: [[equivalence === 'equivalent' ? 'translated-code' : 'lossy-value', wording]],
  };
}

/** Replaces a local code, or a standard's IRI, by the code that it points at. */
export function followMatches(codes: CodeReader, problems: Problem[]): Rewrite {
  return reporting(problems, (text, { vocabulary }, value) => {
    const isUnknownCode = vocabulary && typeof value === 'string' && !vocabulary.codes.has(text);
    return isUnknownCode ? followMatch(text, vocabulary, codes) : {};
  });
}
