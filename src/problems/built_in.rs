//! The problems in the folder `problems/`. A file's name is its place and its id, as in `03-pebble.json`.

use super::Problem;
use crate::error::{Error, Result, quoted};
use std::borrow::Cow;
use std::sync::OnceLock;

/// The files of one folder, in order. Each is read when it is first needed.
pub struct BuiltIn {
    files: &'static [(&'static str, &'static str)],
    read: OnceLock<Vec<OnceLock<Problem>>>,
}

pub static LEVELS: BuiltIn = BuiltIn::new(include!(concat!(env!("OUT_DIR"), "/levels.rs")));
pub static PUZZLES: BuiltIn = BuiltIn::new(include!(concat!(env!("OUT_DIR"), "/puzzles.rs")));

impl BuiltIn {
    const fn new(files: &'static [(&'static str, &'static str)]) -> Self {
        Self { files, read: OnceLock::new() }
    }

    /// Links and stored progress use them, so they never change.
    pub fn ids(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.files.iter().map(|(name, _)| name.split_once('-').map_or(*name, |(_, id)| id))
    }

    /// The tests read every file, so a faulty one never gets as far as this panic in a build that is released.
    pub fn find(&self, id: &str) -> Option<&Problem> {
        let index = self.ids().position(|known| known == id)?;
        let (name, text) = self.files[index];
        let slots = self.read.get_or_init(|| vec![OnceLock::new(); self.files.len()]);
        Some(slots[index].get_or_init(|| text.parse().unwrap_or_else(|error| panic!("{name}.json: {error}"))))
    }

    pub fn all(&self) -> impl Iterator<Item = (&'static str, &Problem)> {
        self.ids().filter_map(|id| Some((id, self.find(id)?)))
    }
}

impl Problem {
    /// The built-in problem with this id, or else the one in this text.
    pub fn named(id_or_text: &str) -> Result<Cow<'static, Self>> {
        match LEVELS.find(id_or_text).or_else(|| PUZZLES.find(id_or_text)) {
            Some(problem) => Ok(Cow::Borrowed(problem)),
            None if id_or_text.contains('{') => id_or_text.parse().map(Cow::Owned),
            None => Err(Error::new(format!("There is no level {}.", quoted(id_or_text)))),
        }
    }
}
