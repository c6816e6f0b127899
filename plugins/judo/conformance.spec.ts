import { describeConformance } from 'agon/sdk/testing';

describeConformance(__dirname, { sizes: [5, 8, 19] });
