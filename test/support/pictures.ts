import { crc32, deflateSync } from 'node:zlib';

/** A PNG of one colour. */
export function plainPicture(red, green, blue) {
  const chunk = (type, bytes) => {
    const [length, sum, body] = [
      Buffer.alloc(4),
      Buffer.alloc(4),
      Buffer.concat([Buffer.from(type), bytes]),
    ];
    length.writeUInt32BE(bytes.length);
    sum.writeUInt32BE(crc32(body));
    return [length, body, sum];
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', Buffer.from('00000001000000010802000000', 'hex')),
    ...chunk('IDAT', deflateSync(Buffer.from([0, red, green, blue]))),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}
