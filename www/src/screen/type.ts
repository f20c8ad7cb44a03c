/** The calm screen's typeface, Nunito. It is carried in the script, so nothing is fetched. */
import nunito from "@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2";

const served = new WeakSet<Document>();

export function addTypeface(page: Document): void {
  if (served.has(page) || !page.defaultView) return;
  served.add(page);
  page.fonts.add(new page.defaultView.FontFace("Squarely Nunito", nunito, { weight: "200 1000" }));
}
