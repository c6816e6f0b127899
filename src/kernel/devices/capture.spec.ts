import { refused } from '../../../test/support/quoits';
import { readCapture, writeCapture } from './capture';

const read = (text, encoding: BufferEncoding = 'utf8') => readCapture(Buffer.from(text, encoding));

it('reads back what it writes', () => {
  const chunks = [
    { at: 1_900_000_000_123, way: 'in' as const, peer: 'Red mat', hex: '02 E5' },
    { at: 1_900_000_000_200, way: 'out' as const, peer: '', hex: '06' },
  ];
  expect(read(writeCapture(chunks))).toEqual(chunks);
});

it.each([
  ['in 02 E5\nout 06\n', 'utf8'],
  ['\ufeff# A note\r\nIN  02 E5 \r\n\r\nout 06', 'utf8'],
  ['\ufeffin 02 E5\r\nout 06\r\n', 'utf16le'],
])('reads the transcript %j', (text, encoding: BufferEncoding) => {
  expect(read(text, encoding).map(({ way, hex }) => `${way} ${hex}`)).toEqual([
    'in 02 E5',
    'out 06',
  ]);
});

it('takes any other file for the bytes themselves', () => {
  expect(read('T 12\r')).toEqual([{ at: 0, way: 'in', peer: '', hex: '54 20 31 32 0D' }]);
});

it.each(['in 02 E5\nin 0G', 'in 02 E5\nin 2 E5', 'in 02\nin @%E 02'])(
  'names the line at fault in %j',
  (text) => {
    expect(refused(() => read(text))).toEqual(['capture.line']);
  },
);
