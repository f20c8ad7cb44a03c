//! Bindings of the duel.
