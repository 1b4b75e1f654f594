import { expect } from 'vitest';
import { convert } from './data.ts';
import { bundledWithoutWarnings } from './projects.ts';

export const model = bundledWithoutWarnings();
export const person = { concept: 'Person' };
export const payment = { concept: 'PaymentEvent' };

export const recordsOf = async (content, options = person, name = 'data.csv') => {
  const { output, diagnostics } = await convert(model, name, content, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return output;
};
