export * from '../../src/sdk/basics';
