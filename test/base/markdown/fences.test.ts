import { expect, test } from 'vitest';
import { codeBlocksByLine } from '../../../generator/base/markdown/fences.js';
import { readOutline } from '../../../generator/base/markdown/outline.js';

const labels = (text: string) => codeBlocksByLine(text.split('\n')).map((block) => block?.label);

test('a block is closed only by as many marks of its own kind', () => {
  expect(labels('````md\n```\n~~~~\n````\ntext')).toEqual(['md', 'md', 'md', 'md', undefined]);
});

test('three backticks that close on their line are a code span', () => {
  expect(labels('```a``` b\ntext')).toEqual([undefined, undefined]);
});

test('a fence inside a comment hides no heading', () => {
  const sections = readOutline('<!--\n```\n-->\n# One\n```\n# Code\n```\n# Two\n', 'a.md');
  expect(sections.map(({ title }) => title)).toEqual(['', 'One', 'Two']);
});
