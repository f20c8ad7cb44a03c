// `npm start`: serves the playground.
import { serve } from "./lib/server.js";
import { Failure, main, root } from "./lib/shell.js";

await main(async () => {
  const port = process.env.PORT || "8080";
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Failure(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  const { origin } = await serve(root, Number(port));
  console.log(`Squarely is at ${origin}/www/ (Ctrl+C stops it)`);
});
