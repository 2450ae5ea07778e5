# No `spec` key: Mocha would add it to the files named on the command line.
require:
  - spec/support/setup.js
node-option:
  - expose-gc
  # A compiler on another thread can hold an object while a spec waits for it to be collected.
  - no-concurrent-recompilation
  - enable-source-maps
# A guard against hangs. It leaves room for the spec that starts Chromium or the compiler.
timeout: 60000
slow: 2000
fail-zero: true
