// Writes the processor time so far, in milliseconds, to descriptor 3: at a signal, and at the end.
const fs = require('node:fs');

function tell() {
  const { user, system } = process.cpuUsage();
  fs.writeSync(3, `${(user + system) / 1000}\n`);
}

process.on('SIGUSR2', tell).on('exit', tell);
