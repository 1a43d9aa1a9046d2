import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { listMethods } from '../../src/built-ins';

test('each method for old browsers answers as the built-in one does, and changes nothing', async () => {
  const numbers = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1 });
  const property = fc.property(numbers, fc.nat(), fc.boolean(), (items, place, isTyped) => {
    const list = isTyped ? Float64Array.from(items) : [...items];
    const index = (place % (2 * list.length)) - list.length;
    const isLarge = (item, at) => item > at;
    const calls = [
      ['at', index],
      ['at', list.length],
      ['findLast', isLarge],
      ['findLastIndex', isLarge],
      ['toReversed'],
      ['toSorted'],
      ['toSorted', (a, b) => b - a],
      ['with', index, 99],
      ...(isTyped ? [] : [['toSpliced', index, 1, 99]]),
    ];
    for (const [name, ...given] of calls)
      expect(listMethods[name].apply(list, given), name).toStrictEqual(list[name](...given));
    expect([...list]).toEqual(items);
  });
  await fc.assert(property, { seed: 1 });
});
