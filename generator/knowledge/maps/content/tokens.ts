import { tally } from '../../../base/common/collections.js';
import { listLine, safeText } from './formatting.js';

const VARIABLE = /(?<![\w-])((?:--|\$|@)[a-zA-Z][\w-]{0,40}) ?: *([^;{}\n]{1,40})(?=[;}\n])/g;
const DECLARATION = /(?<![\w-])([$@a-z-][\w-]{1,40}) ?: *([^;{}\n]{1,200})(?=[;}\n])/g;
const COLOUR = /#(?:[0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{3,4})\b|\b(?:rgba?|hsla?|oklch)\([\d\s.,%/]{1,40}\)/gi;
const QUOTED_COLOUR = /["'`](#[0-9a-f]{6})["'`]/gi;
const LENGTH = /(?<![\w.-])[\d.]{1,6}(?:px|r?em)\b/g;
const DESIGN_VALUE = /^(#[0-9a-f]{3,8}|-?[\d.]+(px|r?em|%|vh|vw|m?s)?|(rgba?|hsla?|oklch|var|calc)\(.*\))$/i;

const commonest = (values: string[]): string[] => tally(values).map(({ name }) => safeText(name));

/** The colours, fonts and spacing of a style sheet, commonest first; and the colours that `script` quotes. */
export function tokenLines(css: string, script: string, characters: number): string[] {
  const declarations = [...css.matchAll(DECLARATION)].map(([, property = '', value = '']) => ({ property, value }));
  const valuesOf = (name: RegExp): string[] =>
    declarations.filter(({ property }) => name.test(property)).map(({ value }) => value);
  const lengthsOf = (name: RegExp): string[] => valuesOf(name).flatMap((value) => value.match(LENGTH) ?? []);
  const variables = [...css.matchAll(VARIABLE)].filter(([, , value = '']) => DESIGN_VALUE.test(value.trim()));
  const colours = [
    ...declarations.flatMap(({ value }) => value.match(COLOUR) ?? []),
    ...[...script.matchAll(QUOTED_COLOUR)].map(([, colour = '']) => colour),
  ];
  const fonts = valuesOf(/^font$|font-family$/)
    .map((value) => (value.split(',')[0] ?? '').replace(/^.*\d\S*\s|["']|!important/g, '').trim())
    .filter((font) => /^(?!inherit|var\()[\p{L}-]/u.test(font));
  const breakpoints = [...css.matchAll(/\((?:min|max)-width: ?[\d.]{1,6}\w{2,3}\)/g)].map(([query]) =>
    query.slice(1, -1).replace(/: ?/, ' '),
  );
  const widths = lengthsOf(/^(min-)?width$/).filter((width) => /^\d{3,}px/.test(width));
  return [
    ...listLine('Variables', commonest(variables.map(([, name, value]) => `${name} ${value}`)), characters * 2),
    ...listLine('Colours', commonest(colours.map((colour) => colour.toLowerCase().replaceAll(', ', ','))), characters),
    ...listLine('Fonts', commonest(fonts), characters / 2),
    ...listLine('Spacing', commonest(lengthsOf(/^(margin|padding|--)|gap$/)), characters / 2),
    ...listLine('Fixed widths', commonest(widths), characters / 2),
    ...listLine('Breakpoints', commonest(breakpoints), characters),
  ];
}
