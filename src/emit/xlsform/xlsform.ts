// A concept as an XLSForm, which KoboToolbox and ODK turn into a form for phones.
import type { Concept, Model } from '../../model/model.ts';
import { defaultText, translatorFor } from '../../model/text.ts';
import { artifactPaths } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { TextRows } from '../csv-text.ts';
import type { Emitter } from '../emitter.ts';
import { publishedConcepts } from '../published-terms.ts';
import { packWorkbook, XLSX_MEDIA_TYPE } from '../workbook/package.ts';
import { packTextSheet, type TextSheet } from '../workbook/text-sheet.ts';
import { ChoiceLists, type Choices } from './choices.ts';
import { Questions, type Question, type Words } from './questions.ts';
import { allOf } from './xpath.ts';

/** Labels are Markdown with some HTML, and `${name}` in them shows an answer. */
const plainText = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[*\\]|^#|(?<![\p{L}\p{N}])_|\](?=\()/gu, '\\$&')
    .replace(/\$(?=\{)|<(?=[a-z/])/gi, '$&\u200b')
    .trim();

function languageName(tag: string): string {
  try {
    return `${new Intl.DisplayNames('en', { type: 'language' }).of(tag)?.replace(/[()]/g, '')} (${tag})`;
  } catch {
    return `${tag} (${tag})`;
  }
}

/** The columns of one text, one for each language. */
interface Wordings {
  headings: (name: string) => string[];
  cells: (...words: (Words | undefined)[]) => string[];
}

function wordingsFor(model: Model): Wordings {
  // Subtypes repeat their supertypes' questions.
  const plain = new Map<string, string>();
  const cell = (text: string): string => text && getOrCreate(plain, text, () => plainText(text));
  const languages = model.settings.languages.map((tag) => ({
    tag,
    name: languageName(tag),
    t: translatorFor(model, tag),
  }));
  return {
    headings: (column) => languages.map(({ name }) => `${column}::${name}`),
    cells: (...all) =>
      languages.map(({ tag, t }) =>
        cell(all.flatMap((words) => (words ? t.say(words(tag)) : [])).join(' ')),
      ),
  };
}

const sheetOf = (name: string, rows: TextRows): TextSheet => ({
  name,
  rows,
  widths: rows[0]?.map(() => 28) ?? [],
});

function surveySheet(questions: Question[], { headings, cells }: Wordings): TextSheet {
  const rows = questions.map(
    ({
      type,
      name = '',
      label,
      hints = [],
      required = '',
      requiredMessages = [],
      constraints = [],
      ...rest
    }) => [
      type,
      name,
      ...cells(label),
      ...cells(...hints),
      required,
      ...cells(...requiredMessages),
      constraints.length > 0 ? allOf(constraints.map(({ test }) => test)) : '',
      ...cells(...constraints.map((constraint) => constraint.message)),
      rest.relevant ?? '',
      rest.appearance ?? '',
      rest.calculation ?? '',
    ],
  );

  const first = [
    'type',
    'name',
    ...headings('label'),
    ...headings('hint'),
    'required',
    ...headings('required_message'),
  ];
  return sheetOf('survey', [
    [
      ...first,
      'constraint',
      ...headings('constraint_message'),
      'relevant',
      'appearance',
      'calculation',
    ],
    ...rows,
  ]);
}

/** What the forms of one model share. */
interface Shared {
  wordings: Wordings;
  choiceLists: ChoiceLists;
  /** By the name that a form gives the list. */
  choiceRows: Map<Choices, Map<string, TextRows>>;
}

const LONG_LIST = 100;

/** Long lists come first, longest first, so that each starts at the same row in most forms. */
function choicesSheet({ lists }: Questions, { wordings, choiceRows }: Shared): TextSheet {
  const runs = [...lists].map(([list, choices]) => {
    const byName = getOrCreate(choiceRows, choices, () => new Map<string, TextRows>());
    return getOrCreate(byName, list, () =>
      choices.map(([name, label]) => [list, name, ...wordings.cells(label)]),
    );
  });
  const short = runs.filter(({ length }) => length < LONG_LIST);
  const long = runs.filter(({ length }) => length >= LONG_LIST);

  return {
    ...sheetOf('choices', [['list_name', 'name', ...wordings.headings('label')], ...short.flat()]),
    recurring: long.sort((a, b) => b.length - a.length),
  };
}

function formWorkbook(model: Model, concept: Concept, shared: Shared): Uint8Array {
  const { settings, edition } = model;
  const questions = new Questions(shared.choiceLists);
  questions.ask(concept);

  const id = [settings.id, edition.kind === 'profile' ? edition.profile.id : [], concept.key]
    .flat()
    .join('_')
    .replace(/[^\p{L}\p{N}_-]/gu, '_');
  const title = defaultText(concept.label);
  const about = [
    ['form_title', 'form_id', 'version', 'default_language'],
    [plainText(title), id, settings.version, languageName(settings.languages[0])],
  ];

  const sheets = [
    surveySheet(questions.rows, shared.wordings),
    choicesSheet(questions, shared),
    sheetOf('settings', about),
  ];
  return packWorkbook(title, sheets.map(packTextSheet));
}

export const xlsformEmitter: Emitter = {
  id: 'xlsform',
  label: { en: 'XLSForm', fr: 'XLSForm', es: 'XLSForm' },
  use: {
    en: 'Collect data with KoboToolbox or ODK',
    fr: 'Collecter des données avec KoboToolbox ou ODK',
    es: 'Recoger datos con KoboToolbox u ODK',
  },
  mediaTypes: { xlsx: XLSX_MEDIA_TYPE },
  inProfiles: true,
  isSlow: true,
  files(model) {
    let shared: Shared | undefined;
    const render = (concept: Concept): Uint8Array => {
      shared ??= {
        wordings: wordingsFor(model),
        choiceLists: new ChoiceLists(),
        choiceRows: new Map(),
      };
      return formWorkbook(model, concept, shared);
    };
    return publishedConcepts(model).map((term) => ({
      path: artifactPaths(model).form(term),
      term,
      render: () => render(term),
    }));
  },
};
