//! Lists the files in `problems/`, so that a new level or puzzle needs nothing but its file.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=problems");
    let (root, out) = (env::var_os("CARGO_MANIFEST_DIR").unwrap(), env::var_os("OUT_DIR").unwrap());
    for shelf in ["levels", "puzzles"] {
        let folder = fs::read_dir(Path::new(&root).join("problems").join(shelf))?;
        let mut paths = folder.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "json"));
        paths.sort();
        let entry = |path: &Path| format!("({:?}, include_str!({path:?})),", path.file_stem().unwrap());
        let entries: String = paths.iter().map(|path| entry(path)).collect();
        fs::write(Path::new(&out).join(format!("{shelf}.rs")), format!("&[{entries}]"))?;
    }
    Ok(())
}
