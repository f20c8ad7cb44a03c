/** CSV that a spreadsheet opens as plain data, whoever wrote the text in it. */

/** Without this mark at the start, Excel takes the file for the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

/**
 * The places where a formula could begin. Where the comma is the decimal mark, a spreadsheet splits lines at semicolons
 * or tabs and overlooks our quotes, so a cell may also begin in the middle of our text.
 */
const FORMULA_STARTS = /^(?=[\t\r\n])|(?<=^|[;\t\r\n])(?=[\p{Zs}"]*[-+=@－＋＝＠])/gu;

/** Spreadsheets that expect semicolons also expect a decimal comma. */
export type Separator = "," | ";";

/** Text that starts like a formula gets an apostrophe in front, which marks it as text. A number is left as it is. */
function csvCell(value: string | number, separator: Separator): string {
  if (typeof value === "number") return separator === ";" ? String(value).replace(".", ",") : String(value);
  const text = value.replace(FORMULA_STARTS, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A whole file. The first row is usually the header. */
export function csvFile(rows: Iterable<(string | number)[]>, separator?: Separator): string {
  return BYTE_ORDER_MARK + csvLines(rows, separator);
}

/** Rows that go on a file which has been begun. */
export function csvLines(rows: Iterable<(string | number)[]>, separator: Separator = ","): string {
  return Array.from(rows, (row) => `${row.map((cell) => csvCell(cell, separator)).join(separator)}\r\n`).join(
    "",
  );
}
