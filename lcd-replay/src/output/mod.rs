//! What the user gets: the report in the terminal, and the files.

mod animation;
mod files;
mod findings;
mod log;
mod overview;
mod page;
mod raster;
mod report;
mod table;

pub use animation::write_animation;
pub use files::{write_pbm, write_png};
pub use log::print_log;
pub use page::Page;
pub use report::Report;
