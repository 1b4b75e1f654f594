// The page's map as YAML, and as something to read a file with.
import type { YAMLException } from 'js-yaml';
import { stringify } from 'yaml';
import type { Report } from '../../../messages/diagnostic.ts';
import { Refusal } from '../../../messages/refusal.ts';
import type { Translator } from '../../../messages/translator.ts';
import type { Model } from '../../../model/model.ts';
import { mapFrom, type DataMap } from '../../../records/map/data-map.ts';
import { draftMap } from '../../../records/map/draft/draft-map.ts';
import type { DataFile } from '../../../records/read/data-file.ts';
import type { ReadOptions } from '../../../records/read/entries.ts';
import { decodeUnicode, normalized } from '../../../source/encoding.ts';
import { firstMisfit } from '../../../source/fits-schema.ts';
import { readValue } from '../../../source/read-value.ts';
import { MAP_SCHEMA, type MapSource } from '../../../source/system-schemas.ts';
import { positionAt, positionOf } from '../../../source/yaml-position.ts';
import { parseDocuments } from '../../../source/yaml-tree.ts';
import type { Job } from './job.ts';

const failIn =
  (file: string, t: Translator): Report =>
  (_code, _place, wording) => {
    throw new Refusal(t('map.fault', { file, reason: wording }));
  };

export function mapSourceIn(file: string, bytes: Uint8Array, t: Translator): MapSource {
  const decoded = decodeUnicode(bytes);
  if ('problem' in decoded) {
    throw new Refusal(t('map.fault', { file, reason: decoded.problem }));
  }

  const text = normalized(decoded.text);
  const { documents: [root, second] = [], error } = parseDocuments({ file, text }, failIn(file, t));
  const value = (root && readValue(root, MAP_SCHEMA)) ?? null;
  const path = firstMisfit(value, MAP_SCHEMA);
  if (path || second) {
    const offset = second?.offset ?? (error as YAMLException | undefined)?.mark?.position;
    const { line } =
      offset === undefined
        ? positionOf({ file, text, root }, { file, path: path ?? [] })
        : positionAt({ file, text }, offset);

    const key = path?.findLast((step) => typeof step === 'string');
    const isBroken = error !== undefined || second !== undefined;
    const cause = key === undefined ? t('map.noKeys') : t('map.badKey', { key });
    throw new Refusal(t('map.notAMap', { file, line, cause: isBroken ? t('map.notYaml') : cause }));
  }

  return value as MapSource;
}

/** A draft lists the values that it could not place. The page finds those by checking. */
export async function draftedSource(
  file: DataFile,
  model: Model,
  options: ReadOptions,
  t: Translator,
): Promise<MapSource> {
  const { text } = await draftMap(file, model, options);
  const source = mapSourceIn(file.name, new TextEncoder().encode(text), t);
  const codes = Object.entries(source.codes ?? {}).map(
    ([field, values]) =>
      [
        field,
        Object.fromEntries(Object.entries(values).filter(([, code]) => code !== null)),
      ] as const,
  );
  return { ...source, codes: Object.fromEntries(codes) };
}

/** The form's concept and profile come before the map's, as the command line's do. */
export function usableMap(source: MapSource, { model, options, t }: Job): DataMap | undefined {
  const chosen = {
    concept: options.concept ?? source.concept,
    profile: options.profile ?? source.profile,
  };
  return mapFrom(
    { ...source, ...chosen },
    model,
    { file: t('map.yours'), path: [] },
    failIn(t('map.yours'), t),
  );
}

/**
 * With the reading options of the page, so that the command line reads the file in the same way.
 */
export function mapText(
  { concept, records, columns, codes = {} }: MapSource,
  options: ReadOptions,
): string {
  const { profile, missing, dateOrder, decimalMark, utcOffset, encoding, sheet } = options;
  const corrected = Object.entries(codes).filter(([, values]) => Object.keys(values).length > 0);
  const source: MapSource = {
    concept: options.concept ?? concept,
    profile,
    records,
    columns,
    codes: corrected.length > 0 ? Object.fromEntries(corrected) : undefined,
    missing,
    encoding,
    sheet,
    date_order: dateOrder,
    decimal_mark: decimalMark,
    utc_offset: utcOffset,
  };
  return stringify(source, { compat: 'yaml-1.1', lineWidth: 0 });
}
