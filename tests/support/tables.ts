import { expect } from 'vitest';
import { loadModel } from '../../src/index.ts';
import { convert } from './data.ts';
import { ROOT } from './projects.ts';

export const model = loadModel(ROOT);
export const person = { concept: 'Person' };
export const payment = { concept: 'PaymentEvent' };

export const recordsOf = async (content, options = person, name = 'data.csv') => {
  const { output, diagnostics } = await convert(model, name, content, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return output;
};
