//! The adapters for real HALs' habits, with drivers against models.

mod delays;
mod display_interface;
mod dropped;
mod types;
