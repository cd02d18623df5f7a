//! Packed fonts and pictures on both graphic drivers, against their models.
//!
//! Each test runs twin drivers. One uses the quick calls, and the other draws the same pixel by pixel
//! through `DrawTarget`. Their glass must agree, and so must the bytes that it took.

mod ra8816;
#[allow(dead_code, reason = "shared with the tests of lcd-assets")]
#[path = "../../lcd-assets/tests/assets/sample.rs"]
mod sample;
mod st7565r;
mod step;
