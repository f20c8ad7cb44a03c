// Playwright's global set-up. Its workers start later, and read the address from the environment.
import { serve } from "./server.js";
import { root } from "./shell.js";

export default async function serveCheckout() {
  const server = await serve(root);
  process.env.SQUARELY_ORIGIN = server.origin;
  return () => server.close();
}
