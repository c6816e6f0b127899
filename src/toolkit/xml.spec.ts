import { refused } from '../../test/support/quoits';
import { encodeText } from './text';
import { elementsAt, readXml, writeXml, xmlRootName } from './xml';

const read = (text) => readXml(Buffer.from(text));

it('reads the declared encoding, entities and lines, and never a document type', () => {
  const text =
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE a SYSTEM "absent.dtd">\n<a>\n<b n="Zoé &amp; &#x141;"/></a>';
  const bytes = encodeText(text, 'latin1');
  expect(xmlRootName(bytes)).toBe('a');
  expect(elementsAt(readXml(bytes), 'b')).toMatchObject([
    { attributes: { n: 'Zoé & Ł' }, line: 4 },
  ]);
});

it('writes any text so that it reads back', () => {
  const root = { name: 'a', attributes: { n: `<"'&amp;>`, flag: 'true' }, children: [] };
  expect(readXml(writeXml(root))).toMatchObject(root);
});

it.each([
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', 'file.xmlEntities'],
  ['<a><b></a>', 'file.xmlBroken'],
  ['<a><b n="', 'file.xmlCutShort'],
  [`${'<a>'.repeat(10_000)}${'</a>'.repeat(10_000)}`, 'file.tooDeep'],
])('refuses file %#', (text, key) => {
  expect(refused(() => read(text))).toEqual([key]);
});
