/** Unpacks the zip in which a learning system gives out a class's work. One bad entry never stops the others. */
import {
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  type FileEntry,
} from "@zip.js/zip.js/lib/zip-core-custom.js";

/** Bytes in an archive, and bytes unpacked from one. */
export const LARGEST_ARCHIVE = 200 << 20;
/** A student may zip their work, and a teacher may zip the system's zip. */
const DEEPEST = 3;

export interface GivenFile {
  file: string;
  bytes: Uint8Array;
}

export interface Unreadable {
  file: string;
  why: string;
}

/** What file managers and office programs leave in folders and archives. */
export const isLitter = (path: string): boolean =>
  /(^|[/\\])(__MACOSX[/\\]|\.DS_Store$|\._|\.~lock\.|~\$|(eh)?thumbs\.db$|desktop\.ini$)/i.test(path);

const isZip = (file: string) => /\.zip$/i.test(file);

function entriesOf(bytes: Uint8Array) {
  // Nothing is written to a disk, so no name is unsafe.
  const options = {
    strictness: "tolerant",
    filenameValidation: "tolerant",
    useWebWorkers: false,
    checkCrc32: true,
  } as const;
  return new ZipReader(new Uint8ArrayReader(bytes), options).getEntries();
}

/** The files in a zip, and in the zips in it, of at most `largest` bytes each. Any other file stands for itself. */
export async function* unpack(given: GivenFile, largest: number): AsyncGenerator<GivenFile | Unreadable> {
  let room = LARGEST_ARCHIVE;

  async function read(entry: FileEntry, file: string): Promise<GivenFile | Unreadable> {
    const size = entry.uncompressedSize;
    if (size > (isZip(file) ? room : Math.min(room, largest)))
      return { file, why: "It is too large to be a hand-in." };
    if (entry.encrypted) return { file, why: "It is locked with a password. Unpack it yourself." };
    room -= size;
    const bytes = await entry.getData(new Uint8ArrayWriter()).catch(() => undefined);
    return bytes ? { file, bytes } : { file, why: "It is damaged inside the zip, and cannot be unpacked." };
  }

  async function* open({ file, bytes }: GivenFile, depth: number): AsyncGenerator<GivenFile | Unreadable> {
    if (!isZip(file)) return yield { file, bytes };
    const entries = depth < DEEPEST ? await entriesOf(bytes).catch(() => undefined) : undefined;
    if (!entries)
      return yield {
        file,
        why: "It is not a zip that can be opened. Unpack it yourself, and give the files in it.",
      };
    const wanted = entries.filter(
      (entry): entry is FileEntry =>
        !entry.directory && !/[/\\]$/.test(entry.filename) && !isLitter(entry.filename),
    );
    if (!wanted.length) yield { file, why: "It holds no hand-ins." };
    for (const entry of wanted) {
      const inner = await read(entry, `${file}/${entry.filename.replaceAll("\\", "/")}`);
      yield* "bytes" in inner ? open(inner, depth + 1) : [inner];
    }
  }

  yield* open(given, 0);
}
