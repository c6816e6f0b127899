import path from 'node:path';
import { describeConformance } from 'agon/sdk/testing';

describeConformance(path.join(__dirname, '../../../test/fixtures/quoits'));
