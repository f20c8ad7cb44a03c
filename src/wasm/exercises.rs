//! Bindings of the exercises.
