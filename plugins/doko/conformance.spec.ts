import { describeConformance } from 'agon/sdk/testing';

// Multiples of four, since the federation's preset has no tables of five.
describeConformance(__dirname, { sizes: [4, 8] });
