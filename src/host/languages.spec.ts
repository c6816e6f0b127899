import path from 'node:path';
import { FOLDER } from '../../test/support/quoits';
import { Design, DesignItem, Stock } from '../kernel/designs/design';
import { DesignOptions } from '../kernel/designs/selection';
import { EntryBasics } from '../kernel/entry-fields';
import { EventDetails } from '../kernel/event-fields';
import { fieldsOf } from '../kernel/fields/decorators';
import { message } from '../kernel/messages';
import { PageStyle } from '../kernel/page-style';
import { Destination } from '../kernel/public/destination';
import { DisplaySetup } from '../kernel/public/hall-setup';
import { disparities, fieldKeys, hasKey, keysInCode } from '../sdk/testing/translations';
import { SeriesRules } from '../kernel/series-rules';
import { loadSport } from './installed-sports';
import { Languages } from './languages';
import { PACKAGE_ROOT } from './paths';

it('has every sentence of Agon in English, German and French', () => {
  const { core } = new Languages();
  const needed = [
    ...['src', 'web', 'templates'].flatMap((folder) => keysInCode(path.join(PACKAGE_ROOT, folder))),
    ...[
      EntryBasics,
      EventDetails,
      SeriesRules,
      Design,
      DesignItem,
      Stock,
      DesignOptions,
      PageStyle,
      Destination,
      DisplaySetup,
    ].flatMap((shape) => fieldKeys(fieldsOf(shape))),
  ];
  const fromEachSport = ['sport.name', 'result.hint', 'result.example'];
  expect(needed.length).toBeGreaterThan(500);
  expect(
    needed.filter((key) => !hasKey(core.get('en'), key) && !fromEachSport.includes(key)),
  ).toEqual([]);
  expect(disparities(core, ['de', 'fr'])).toEqual([]);
});

it('takes a language from one added file, and English for what that lacks', () => {
  const added = new Map([
    ['it', { 'action.print': 'Stampa', 'sports.quoits.sport.name': 'Anelli' }],
  ]);
  const t = new Languages([loadSport(FOLDER)], added).translator('it-CH', 'quoits');
  expect(['action.print', 'sport.name', 'action.close'].map((key) => t(key))).toEqual([
    'Stampa',
    'Anelli',
    'Close',
  ]);
});

it("counts by each language's rules, and writes numbers its way", () => {
  const languages = new Languages();
  expect(
    ['en', 'fr'].map((code) => languages.translator(code)('entry.count', { count: 0 })),
  ).toEqual(['0 entries', '0 inscrit']);
  expect(
    languages.translator('de')('value.tooLarge', { field: 'Komi', max: 7.5, value: '9' }),
  ).toContain('7,5');
});

it("never reads users' text as a placeholder", () => {
  const params = { number: 1, first: '{{second}} $t(word.yes) $&', second: 'Bo' };
  expect(new Languages().translator('en')(message('entry.numberTaken', params))).toBe(
    '{{second}} $t(word.yes) $& and Bo cannot both have number 1.',
  );
});
