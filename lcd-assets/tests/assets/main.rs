//! The two macros, and drawing what they pack.

mod build_errors;
mod font_files;
mod outsider;
mod picture_files;
mod renderer;
#[path = "../../../lcd-common/tests/support/rustc.rs"]
mod rustc;
mod sample;
#[allow(dead_code, reason = "shared with the tests of lcd-common")]
#[path = "../../../lcd-common/tests/mono/screens.rs"]
mod screens;
mod text;
