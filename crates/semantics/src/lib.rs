//! What values mean in each language. Nothing here reads a file or the clock.

pub mod langur;
pub mod ldpl;
pub mod limits;
pub mod transcript;
