#!/usr/bin/env node
// Node 22 and later can keep compiled code between starts.
require('node:module').enableCompileCache?.();
require('../dist/src/cli/main.js');
