//! Bindings of the search.
