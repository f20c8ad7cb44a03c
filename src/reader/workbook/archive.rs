//! Unpacks the files of a workbook, up to a limit on their total size.

use super::damaged;
use crate::error::{Error, Result};
use crate::reader::encoding::utf16;
use crate::{limits, memory};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive, ZipSliceArchive};

pub struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    /// Bytes that may still be unpacked.
    room: usize,
}

impl<'a> Archive<'a> {
    pub fn new(file: &'a [u8]) -> Result<Self> {
        Ok(Self {
            zip: ZipArchive::from_slice(file).map_err(|_| not_a_workbook())?,
            room: limits::WORKBOOK_BYTES,
        })
    }

    /// The text of the file at this path, if there is one.
    pub fn part(&mut self, path: &str) -> Result<Option<String>> {
        let mut entries = self.zip.entries();
        while let Some(entry) = entries.next_entry().map_err(|_| damaged())? {
            // Some programs on Windows part the folders with backslashes.
            let name = String::from_utf8_lossy(entry.file_path().as_ref()).replace('\\', "/");
            if !name.eq_ignore_ascii_case(path) {
                continue;
            }
            // The stated size is checked first, and unpacking then stops at it, so a false one gains nothing.
            let size = usize::try_from(entry.uncompressed_size_hint()).unwrap_or(usize::MAX);
            self.room = self.room.checked_sub(size).ok_or_else(too_large)?;
            memory::ensure(2 * size)?;
            let packed = self.zip.get_entry(entry.wayfinder()).map_err(|_| damaged())?.data();
            let bytes = match entry.compression_method() {
                CompressionMethod::STORE => Some(packed.to_vec()),
                CompressionMethod::DEFLATE => decompress_to_vec_with_limit(packed, size).ok(),
                _ => None,
            };
            let sound = bytes.filter(|bytes| bytes.len() == size && rawzip::crc32(bytes) == entry.crc32());
            return sound.and_then(text).map(Some).ok_or_else(damaged);
        }
        Ok(None)
    }
}

/// XML may be in UTF-8 or in UTF-16.
fn text(bytes: Vec<u8>) -> Option<String> {
    match bytes[..] {
        [0xff, 0xfe, ..] | [b'<', 0, ..] => utf16(&bytes, u16::from_le_bytes).ok(),
        [0xfe, 0xff, ..] | [0, b'<', ..] => utf16(&bytes, u16::from_be_bytes).ok(),
        _ => String::from_utf8(bytes).ok(),
    }
}

pub fn too_large() -> Error {
    let limit = limits::WORKBOOK_BYTES >> 20;
    Error::new(format!(
        "The workbook is too large once unpacked: the limit is {limit} MB. Save the sheet as CSV."
    ))
}

pub fn not_a_workbook() -> Error {
    Error::new(
        "The file is a zip archive, but not a whole workbook (xlsx or ods); it may be cut short. \
         Save it as CSV, xlsx or ods, or paste the sides.",
    )
}
