//! Online square packing in exact arithmetic.
