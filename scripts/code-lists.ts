// Writes vocab/country.yaml, currency.yaml and language.yaml from the ISO lists and CLDR names in
// npm's data packages.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import currencyCodes from 'currency-codes';
import { iso31661 } from 'iso-3166';
import { iso6393 } from 'iso-639-3';
import { Document, isMap, isSeq } from 'yaml';

const LANGUAGES = ['en', 'fr', 'es'];
type Names = Record<string, string | { displayName?: string } | undefined>;

function cldrNames(
  cldrPackage: string,
  section: string,
  list: string,
): (key: string) => Record<string, string> | undefined {
  const tables = LANGUAGES.map((language) => {
    const path = createRequire(import.meta.url).resolve(
      `${cldrPackage}/main/${language}/${list}.json`,
    );
    const { main } = JSON.parse(readFileSync(path, 'utf8')) as {
      main: Record<string, Record<string, Record<string, Names>>>;
    };
    return main[language]?.[section]?.[list] ?? {};
  });
  return (key) => {
    const names = tables
      .map((table) => table[key])
      .map((entry) => (typeof entry === 'object' ? entry.displayName : entry));
    return names.every(Boolean)
      ? Object.fromEntries(LANGUAGES.map((language, index) => [language, names[index] ?? '']))
      : undefined;
  };
}

function write(
  id: string,
  standard: string,
  wording: object,
  codes: { code: string; otherCodes?: string[]; label?: Record<string, string> }[],
): void {
  const named = codes.filter(({ label }) => label).sort((a, b) => (a.code < b.code ? -1 : 1));
  const document = new Document(
    {
      id,
      ...wording,
      standard: {
        name: standard,
        notes: 'Names from Unicode CLDR, copyright Unicode, Inc., under the Unicode License v3.',
      },
      ...(id === 'country' && { same_standard_systems: ['openspp', 'dci'] }),
      external_equivalents: {
        publicschema: {
          vocabulary: 'PublicSchema',
          label: id,
          uri: `https://publicschema.org/vocab/${id}`,
          match: 'close',
        },
      },
      values: named.map(({ code, otherCodes, label }) => ({
        code: code.toLowerCase(),
        standard_code: code,
        other_standard_codes: otherCodes,
        label,
      })),
    },
    { compat: 'yaml-1.1' },
  );

  document.commentBefore = ' Written by `npm run code-lists`. Do not edit.';
  const values = document.get('values');
  for (const item of isSeq(values) ? values.items : []) {
    if (isMap(item)) {
      item.flow = true;
    }
  }

  writeFileSync(
    new URL(`../vocab/${id}.yaml`, import.meta.url),
    document.toString({ lineWidth: 0, flowCollectionPadding: false }),
  );
  console.log(`${id}: ${named.length} of ${codes.length} codes have a name in every language`);
}

const territory = cldrNames('cldr-localenames-full', 'localeDisplayNames', 'territories');
write(
  'country',
  'ISO 3166-1 alpha-2',
  {
    label: { en: 'Country', fr: 'Pays', es: 'País' },
    definition: {
      en: 'Countries and territories, by their two ISO letters in lower case.',
      fr: 'Pays et territoires, par leurs deux lettres ISO en minuscules.',
      es: 'Países y territorios, por sus dos letras ISO en minúscula.',
    },
  },
  iso31661.map(({ alpha2, alpha3 }) => ({
    code: alpha2,
    otherCodes: [alpha3],
    label: territory(alpha2),
  })),
);

const currency = cldrNames('cldr-numbers-full', 'numbers', 'currencies');
write(
  'currency',
  'ISO 4217',
  {
    label: { en: 'Currency', fr: 'Monnaie', es: 'Moneda' },
    definition: {
      en: 'Currencies, by their three ISO letters in lower case.',
      fr: 'Monnaies, par leurs trois lettres ISO en minuscules.',
      es: 'Monedas, por sus tres letras ISO en minúscula.',
    },
  },
  currencyCodes.codes().map((code) => ({ code, label: currency(code) })),
);

const language = cldrNames('cldr-localenames-full', 'localeDisplayNames', 'languages');
write(
  'language',
  'ISO 639-3',
  {
    label: { en: 'Language', fr: 'Langue', es: 'Idioma' },
    definition: {
      en: 'The ISO 639-3 languages that CLDR names in English, French and Spanish. A profile can add others.',
      fr: 'Les langues de l’ISO 639-3 que CLDR nomme en anglais, en français et en espagnol. Un profil peut en ajouter.',
      es: 'Los idiomas de ISO 639-3 que CLDR nombra en inglés, francés y español. Un perfil puede añadir otros.',
    },
  },
  iso6393.map(({ iso6393: code, iso6391: short }) => ({
    code,
    label: language(short ?? code) ?? language(code),
  })),
);
