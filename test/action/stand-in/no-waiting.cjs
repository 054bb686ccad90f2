// Loaded before the Action, so that its waits between retries are written down instead of sat through.
const fs = require('node:fs');

require('node:timers/promises').setTimeout = async (milliseconds) => {
  fs.appendFileSync(process.env.WAITS_FILE, `${milliseconds / 1000}\n`);
};
