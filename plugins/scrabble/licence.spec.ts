import { readLicence } from './licence';

it.each([
  ['1 234 567', '1234567'],
  ['1\u202f234\u202f567', '1234567'],
  ['1.234.567', '1234567'],
  ['1,000', '1000'],
  ['1234567,00', '1234567'],
  ['１２３４５６７', '1234567'],
  ['1.234567E+06', '1234567'],
  ['0012345', '0012345'],
  ['QC-12.5', 'QC-12.5'],
  ['9 999 999', ''],
])('reads the licence "%s" as "%s"', (cell, licence) => {
  expect(readLicence(cell)).toBe(licence);
});

it.each(['1,23E+06', '1e6'])('refuses the licence "%s", which may be rounded', (cell) => {
  expect(() => readLicence(cell)).toThrow('import.roundedLicence');
});
