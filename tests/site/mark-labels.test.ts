import { expect, test } from 'vitest';
import { placeLabels } from '../../src/components/plot/mark-labels';

const anchors = (...dots) =>
  placeLabels(
    dots.map(([across, top, letters]) => ({ across, top, letters })),
    200,
  ).map(({ anchor, dy }) => `${anchor} ${dy < 0 ? 'above' : 'below'}`);

test('a lone label goes above and to the right, unless an edge is near', () => {
  expect(anchors([0.3, 100, 7])).toEqual(['start above']);
  expect(anchors([0.9, 100, 7])).toEqual(['end above']);
  expect(anchors([0.3, 5, 7])).toEqual(['start below']);
});

test('the labels of two close peaks point away from each other', () => {
  expect(anchors([0.64, 8, 7], [0.53, 4, 7])).toEqual(['start below', 'end below']);
});

test('a label avoids a later dot, and stays off the ticks', () => {
  expect(anchors([0.95, 200, 4], [0.85, 190, 0])[0]).toBe('middle above');
});

test('four labels of one place take its four corners', () => {
  const dot = [0.5, 100, 7];
  expect(anchors(dot, dot, dot, dot)).toEqual(['start above', 'end above', 'start below', 'end below']);
});
