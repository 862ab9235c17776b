#!/usr/bin/env node
// npm links a command only if its file exists, and a checkout is installed before it is built.
import '../dist/bin.js'
