//! The one error type: a kind for programs, and a message that names the cause and is fit to show.

use std::fmt;

/// Why some input was turned down. Whatever returned it is left unchanged.
///
/// A square that finds no room is not an error; see [`Square::Refused`](crate::Square::Refused).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// What sort of [`Error`] it is. A program should match on this, since the messages may be reworded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A side, a coordinate, a goal or a file cannot be read, or is not allowed.
    InvalidInput,
    /// No algorithm has that id.
    UnknownAlgorithm,
    /// An offline algorithm was asked to take squares one at a time.
    OfflineAlgorithm,
    /// A square overlaps another or leaves the container, a move comes after the end of a game, or a run fails its
    /// check in another way.
    IllegalPlacement,
    /// The run as a whole is too large: it has too many squares, or its numbers are too long or take too much memory.
    TooLarge,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error of the usual kind, [`ErrorKind::InvalidInput`].
    pub(crate) fn new(message: impl Into<String>) -> Self {
        ErrorKind::InvalidInput.error(message)
    }

    /// What sort of error this is.
    ///
    /// ```
    /// use squarely::{ErrorKind, pack};
    ///
    /// let error = pack("brick", "0.1 x 3000000", &Default::default()).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::TooLarge);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl ErrorKind {
    pub(crate) fn error(self, message: impl Into<String>) -> Error {
        Error { kind: self, message: message.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A user's text in quotes, cut short so that a huge input makes no huge message.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

/// A count with thousands separators.
pub(crate) fn grouped(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}
