//! What the fuzzers and real files once showed to be wrong.
