// Before an event has started, its draw is the formula editor.

import FormulaScreen from './formula';

export default FormulaScreen;
