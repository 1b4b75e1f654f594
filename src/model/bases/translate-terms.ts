// Adds the texts of content/<language>/terms.yaml to the terms of a base.
import { at, atKey, type Origin } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { isBorrowed } from '../../source/bases/borrowed.ts';
import { originOf } from '../../source/schemas.ts';
import type { Lookup } from '../lookup.ts';
import type { Code, Model, Term } from '../model.ts';
import { findCategory } from '../resolve-properties.ts';
import { resolveText, type Text } from '../text.ts';

interface Translation {
  label?: string;
  definition?: string;
  synonyms?: string[];
  codes?: Record<string, string | Translation>;
}

const SECTIONS = [
  ['concepts', 'concept'],
  ['properties', 'property'],
  ['vocabularies', 'vocabulary'],
] as const;

const spelledOut = (given: string | Translation): Translation =>
  typeof given === 'string' ? { label: given } : given;

class TermTranslator {
  readonly #model: Model;
  readonly #language: string;
  readonly #lookup: Lookup;

  constructor(model: Model, file: string, lookup: Lookup) {
    this.#model = model;
    this.#language = file.split('/').at(-2) ?? '';
    this.#lookup = lookup;
  }

  /** What the base itself says in the language stays. */
  #with(text: Text, added: string | undefined, place: Origin): Text {
    const language = this.#language;
    if (added === undefined || text[language] === added.trim()) {
      return text;
    }
    if (language in text) {
      this.#lookup.report(
        'bad-translation',
        place,
        message('base.hasText', { language, text: text[language] }),
      );
      return text;
    }

    return resolveText({ ...text, [language]: added }, this.#model.settings.languages);
  }

  #translate(item: Term | Code, { label, definition, synonyms }: Translation, place: Origin): void {
    item.label = this.#with(item.label, label, at(place, 'label'));
    item.definition = this.#with(item.definition, definition, at(place, 'definition'));
    if (synonyms) {
      const all = new Set([...(item.synonyms[this.#language] ?? []), ...synonyms]);
      item.synonyms = { ...item.synonyms, [this.#language]: [...all] };
    }
  }

  term(term: Term, translation: Translation, place: Origin): void {
    if (!term.borrowedFrom) {
      this.#lookup.report(
        'wrong-value',
        atKey(place),
        message('base.ownTerm', { key: term.key, file: term.origin.file }),
      );
      return;
    }

    this.#translate(term, translation, place);
    for (const [name, given] of Object.entries(translation.codes ?? {})) {
      const where = at(place, 'codes', name);
      const code = term.kind === 'vocabulary' && this.#lookup.code(term, name, atKey(where));
      if (code) {
        this.#translate(code, spelledOut(given), where);
      }
    }
  }

  category(id: string, label: string, place: Origin): void {
    const category = findCategory(this.#model, id, atKey(place), this.#lookup.report);
    if (category) {
      category.label = this.#with(category.label, label, place);
    }
  }
}

export function translateBorrowedTerms(model: Model, given: Lookup): void {
  for (const file of model.source.wording) {
    // A base may have translated terms that this project does not hold.
    const lookup = isBorrowed(file) ? given.quiet : given;
    const translator = new TermTranslator(model, file.file, lookup);
    for (const [section, kind] of SECTIONS) {
      for (const [name, translation] of Object.entries(file.data[section] ?? {})) {
        const place = at(originOf(file), section, name);
        const term = lookup.term<Term>(model[section], kind, name, atKey(place));
        if (term) {
          translator.term(term, spelledOut(translation), place);
        }
      }
    }

    for (const [id, label] of Object.entries(file.data.categories ?? {})) {
      translator.category(id, label, at(originOf(file), 'categories', id));
    }
  }
}
