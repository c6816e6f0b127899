// `agon/sdk/testing`: the conformance tests, and what a plugin's own tests need.

export { DeviceBench } from '../../kernel/devices/bench';
export { decodeCapture, readCapture } from '../../kernel/devices/capture';
export { hallOf } from '../../kernel/devices/hall';
export { LocalEvent } from '../../kernel/local-event';
export { playOut } from '../../kernel/simulation';
export { conformanceChecks, describeConformance } from './conformance';
export type { Check, ConformanceOptions } from './conformance';
export { checkFormat, importEvent, newEvent, problemKeys, refusalOf, writeFormat } from './events';
export { percentile, runs, show, timed } from './measure';
export { documentHtml, documentLabels, documentTables, translatorFor } from './printing';
export { referenceFile, referencePath } from './reference';
