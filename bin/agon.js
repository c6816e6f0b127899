#!/usr/bin/env node
process.setSourceMapsEnabled(true);
require('../dist/src/cli/main.js');
