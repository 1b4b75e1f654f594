// Puts what a concept requires, and its rules, on the questions of its form.
import { message } from '../../messages/message.ts';
import { describeRule } from '../../model/describe.ts';
import type { Condition, Field, Rule } from '../../model/field-types.ts';
import { fieldsIn, requiredOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { textIn } from '../../model/text.ts';
import type { Question, Words } from './questions.ts';
import { allOf, anyOf, conditionTest, type Answer } from './xpath.ts';

/** A field as the form has it. One that is a group or a repeat has no single question. */
export interface Asked extends Answer {
  question?: Question;
}

/** A required note cannot be answered, so it stops the form for as long as it is shown. */
const noteFor = (words: Words, relevant: string | undefined, stops: boolean): Question => ({
  type: 'note',
  label: words,
  relevant,
  required: stops ? 'yes' : undefined,
});

function requireWhen(question: Question, condition: string | undefined, words: Words): void {
  const isAlways = condition === undefined || question.required === 'yes';
  question.required = isAlways ? 'yes' : anyOf([question.required ?? [], condition].flat());
  question.requiredMessages = [...(question.requiredMessages ?? []), words];
}

/** Whether a condition holds wherever this field has no answer. A constraint sees only answers. */
function isAbout(condition: Condition, field: Field): boolean {
  if ('parts' in condition) {
    return condition.op === 'all' && condition.parts.every((part) => isAbout(part, field));
  }

  return (
    (condition.op === 'meets' || condition.op === 'compare') && condition.field.name === field.name
  );
}

const unwrapped = (condition: Condition): Condition =>
  'parts' in condition && condition.parts.length === 1 && condition.parts[0]
    ? unwrapped(condition.parts[0])
    : condition;

function applyRule(rule: Rule, asked: Map<string, Asked>, guard: string | undefined): Question[] {
  const answerOf = ({ name }: Field): Asked | undefined => asked.get(name);
  const words: Words = (language) => describeRule(rule, language);
  const applies = rule.applies ? conditionTest(rule.applies, answerOf) : '';
  const holds = conditionTest(rule.demands, answerOf);
  if (applies === undefined || holds === undefined) {
    return [
      noteFor((language) => message('form.unchecked', { rule: words(language) }), guard, false),
    ];
  }

  const conditions = [guard ?? '', applies].filter(Boolean);
  const when = conditions.length > 0 ? allOf(conditions) : undefined;
  const demands = unwrapped(rule.demands);
  const [field] = fieldsIn(demands);
  const question = rule.severity === 'error' && field ? answerOf(field)?.question : undefined;

  if (question && demands.op === 'present') {
    requireWhen(question, when, words);
  } else if (question && field && isAbout(demands, field)) {
    question.constraints?.push({
      test: applies ? anyOf([`not(${applies})`, holds]) : holds,
      message: words,
    });
  } else {
    return [noteFor(words, allOf([...conditions, `not(${holds})`]), rule.severity === 'error')];
  }

  return [];
}

/** Gives the notes for what no one question can hold. Nothing is demanded unless `guard` holds. */
export function applyDemands(
  concept: Concept,
  asked: Map<string, Asked>,
  guard: string | undefined,
): Question[] {
  const notes: Question[] = [];
  for (const field of requiredOf(concept)) {
    const { question, isGiven } = asked.get(field.name) ?? {};
    const words: Words = (language) =>
      message('shape.required', { name: textIn(field.label, language) });
    if (question) {
      requireWhen(question, guard, words);
    } else if (isGiven) {
      notes.push(noteFor(words, allOf([guard ?? [], `not(${isGiven})`].flat()), true));
    }
  }

  return [...notes, ...concept.rules.flatMap((rule) => applyRule(rule, asked, guard))];
}
