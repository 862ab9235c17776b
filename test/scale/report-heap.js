// Loaded into the server under test, which then tells its live heap when asked.
process.on('message', () => {
  globalThis.gc()
  process.send(process.memoryUsage().heapUsed)
})
