import { Choice, Flag, Int, Str } from '../fields/decorators';

const remote = { when: { kind: ['sftp', 'ftps'] } };

/** Where a static copy of the public pages is kept. `push` posts only the results, as JSON. */
export class Destination {
  @Choice(['folder', 'sftp', 'ftps', 'push'], { key: 'destinationKind' })
  kind: 'folder' | 'sftp' | 'ftps' | 'push' = 'folder';

  @Str({ key: 'uploadHost', ...remote }) host = '';
  @Int({ min: 1, max: 65_535, optional: true, key: 'networkPort', ...remote }) port?: number;
  @Str({ key: 'uploadUser', ...remote }) user = '';
  @Str({ key: 'uploadPassword', secret: true, ...remote }) password = '';
  @Str({ key: 'uploadFolder', maxLength: 1000, when: { kind: ['folder', 'sftp', 'ftps'] } })
  folder = '';
  @Str({ key: 'pushAddress', maxLength: 1000, pattern: 'https?://\\S+', when: { kind: ['push'] } })
  address = '';
  /** An SFTP server's key, learnt at the first connection. Any other is then refused. */
  @Str({ key: 'hostKey', when: { kind: ['sftp'] } }) hostKey = '';
  @Flag({ key: 'uploadAutomatic' }) automatic = true;
}
