//! The exact pin activity of the adapters. The chip models check it against each timing table.

mod delays;
mod parallel;
mod probe;
mod serial;
mod support;
