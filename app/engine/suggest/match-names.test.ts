import { expect, test } from 'vitest';
import { nameSimilarity, singular, wordsOf } from './match-names.ts';

test.each([
  ['first_name', 'FirstName', 0.95],
  ['Prénom', 'prenom', 0.95],
  ['qty', 'Quantity', 0.9],
  ['postal_code', 'zip', 0.9],
  ['tags', 'tag', 0.9],
  ['adress', 'address', 0.7],
  ['line1', 'line2', 0],
  ['price', 'name', 0],
  ['$', '#', 0],
])('%s and %s are %d alike', (left, right, similarity) => {
  expect(nameSimilarity(left, right)).toBe(similarity);
  expect(nameSimilarity(right, left)).toBe(similarity);
});

test('more shared words make names more alike', () => {
  expect(nameSimilarity('unitPrice', 'price')).toBeGreaterThan(nameSimilarity('unitPrice', 'priceListId'));
});

test('words are found in any style', () => {
  expect(wordsOf('HTMLUrl2 of-名前')).toEqual(['html', 'url', '2', 'of', '名前']);
  expect(['entries', 'boxes', 'lines', 'status'].map(singular)).toEqual(['entry', 'box', 'line', 'status']);
});
