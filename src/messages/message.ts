// A message is an id of the catalogue with its values. It becomes text only when it is shown.
import { TRANSLATED } from './en.ts';
import { SPANISH } from './es.ts';
import { FRENCH } from './fr.ts';
import { CHANGE_MESSAGES } from './maintainers/changes.ts';
import { COMMAND_MESSAGES } from './maintainers/commands.ts';
import { IMPORT_MESSAGES } from './maintainers/imports.ts';
import { MODEL_MESSAGES } from './maintainers/model.ts';
import { SOURCE_MESSAGES } from './maintainers/sources.ts';
import {
  createTranslator,
  joinPhrases,
  type Translator,
  type TranslatorOptions,
} from './translator.ts';

export const ENGLISH_ONLY = joinPhrases(
  SOURCE_MESSAGES,
  MODEL_MESSAGES,
  IMPORT_MESSAGES,
  CHANGE_MESSAGES,
  COMMAND_MESSAGES,
);

const ENGLISH = joinPhrases(TRANSLATED, ENGLISH_ONLY);

/** The built-in languages. */
export const CATALOGUE = { en: ENGLISH, fr: FRENCH, es: SPANISH };

type English = typeof ENGLISH;
export type MessageId = keyof English;

export interface Message {
  id: MessageId;
  values?: MessageValues;
}

/** A message, or text that needs no translation: a name, or what another program said. */
export type Wording = Message | string;

/** A number is written as the language writes it, so pass a row's number or a year as text. */
export type MessageValues = Readonly<Record<string, Wording | number | undefined>>;

type PlaceholdersIn<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${string}${' ' | '…'}${string}` ? never : Name) | PlaceholdersIn<Rest>
  : never;

type PlaceholdersOf<Id> = Id extends MessageId
  ? English[Id] extends { other: infer Template }
    ? PlaceholdersIn<Template> | 'count'
    : PlaceholdersIn<English[Id]>
  : never;

type ValueNames<Id extends string> = PlaceholdersOf<
  Id | `${Id}.hint` | `${Id}.browser` | `${Id}.hint.browser`
>;

// Any message may have a `count`, since another language may need plural forms where English has
// none.
type ValuesFor<Id extends string> = [ValueNames<Id>] extends [never]
  ? []
  : [values: Record<ValueNames<Id>, MessageValues[string]> & { count?: number }];

/** The compiler demands a value for each placeholder of the message and of its hint. */
export function message<Id extends MessageId>(id: Id, ...[values]: ValuesFor<Id>): Message {
  return { id, values };
}

/** The hint that the catalogue has for a message, under `<id>.hint`. */
export function hintFor(wording: Wording): Message | undefined {
  if (typeof wording === 'string') {
    return undefined;
  }

  const id = `${wording.id}.hint`;
  return id in ENGLISH ? { id: id as MessageId, values: wording.values } : undefined;
}

export const messageTranslator = (options: TranslatorOptions): Translator =>
  createTranslator(CATALOGUE, options);

export const inEnglish = messageTranslator({ language: 'en' }).say;

/** The English text of a message, for output that only maintainers read. */
export function english<Id extends MessageId>(id: Id, ...values: ValuesFor<Id>): string {
  return inEnglish(message(id, ...values));
}
