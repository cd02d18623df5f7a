//! Drawing and change tracking, in both layouts and every RAM mode.

mod bitmaps;
mod drawing;
mod planning;
#[allow(dead_code, reason = "shared with the tests of the drivers")]
mod reference;
#[allow(dead_code, reason = "shared with the tests of lcd-assets")]
mod screens;
mod test_picture;
