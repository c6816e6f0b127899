import { describeConformance } from 'agon/sdk/testing';

describeConformance(__dirname, { sizes: [2, 9] });
