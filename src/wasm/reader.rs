//! Bindings of the reader.
