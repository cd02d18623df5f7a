//! Drawing and change tracking, in both layouts and every RAM mode.

mod drawing;
mod planning;
#[allow(dead_code, reason = "shared with the tests of the drivers")]
mod reference;
mod test_picture;
