//! Tests of the built binary.

mod manual;
