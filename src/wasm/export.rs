//! Bindings of the export.
