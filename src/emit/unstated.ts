// Names, in an artifact, what its language cannot state.
import { message, type Message, type Wording } from '../messages/message.ts';
import type { Translator } from '../messages/translator.ts';
import type { Field } from '../model/field-types.ts';

/** One line for all of them, or nothing if there are none. */
export function unstatedText(sentences: Wording[], { say }: Translator): string | undefined {
  return sentences.length > 0
    ? say(message('sentence.unstated', { rules: sentences.map(say).join(' ') }))
    : undefined;
}

export const recommendations = (fields: Field[]): Message[] =>
  fields
    .filter(({ recommended }) => recommended)
    .map(({ name }) => message('sentence.recommended', { field: name }));
