import { BRACKETS } from './tables';
import type { BracketId } from './tables';

/** The one format: which system it draws depends on the category and its head count. */
export const FORMAT = 'category';

export const POOL_SYSTEMS = [
  'pool',
  'best-of-three',
  'double-pool',
  'double-pool-2',
  'double-pool-3',
  'quad-pool',
  'pools',
  'ijf-low',
] as const;

export type PoolSystemId = (typeof POOL_SYSTEMS)[number];
export type SystemId = PoolSystemId | BracketId | 'own';

export const SYSTEMS: readonly SystemId[] = [
  ...POOL_SYSTEMS,
  ...(Object.keys(BRACKETS) as BracketId[]),
  'own',
];

export const SYSTEM_PLANS = [
  'standard',
  'ijf',
  'germany',
  'finland',
  'sweden',
  'estonia',
  'spain',
] as const;
