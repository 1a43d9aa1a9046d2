// The built-ins that our code uses and the oldest supported browsers lack. `lib` in tsconfig.json allows no others,
// and `build/old-browsers.ts` adds this file to each script that needs it.

type Test = (item: unknown, index: number, list: unknown[]) => unknown;

const fromEnd = ({ length }: unknown[], index: number): number => (index < 0 ? index + length : index);

export const listMethods = {
  at(index: number): unknown {
    return this[fromEnd(this, index)];
  },
  findLast(test: Test): unknown {
    return this[this.findLastIndex(test)];
  },
  findLastIndex(test: Test): number {
    let index = this.length - 1;
    while (index >= 0 && !test(this[index], index, this)) index--;
    return index;
  },
  toReversed(): unknown[] {
    return this.slice().reverse();
  },
  toSorted(compare?: (a: unknown, b: unknown) => number): unknown[] {
    return this.slice().sort(compare);
  },
  toSpliced(...change: Parameters<unknown[]['splice']>): unknown[] {
    const copy = this.slice();
    copy.splice(...change);
    return copy;
  },
  with(index: number, item: unknown): unknown[] {
    const copy = this.slice();
    copy[fromEnd(this, index)] = item;
    return copy;
  },
} satisfies ThisType<unknown[]> & object;

function supply(target: object, methods: object): void {
  for (const [name, value] of Object.entries(methods))
    if (!(name in target)) Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

supply(Array.prototype, listMethods);
// What all typed arrays inherit from.
supply(Object.getPrototypeOf(Float64Array.prototype), listMethods);
supply(String.prototype, { at: listMethods.at });
supply(Object, {
  hasOwn: (owner: object, key: PropertyKey) => Object.prototype.hasOwnProperty.call(owner, key),
});
