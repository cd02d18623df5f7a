//! Drawing and change tracking, in both layouts and every RAM mode.

mod drawing;
mod planning;
mod reference;
mod test_picture;
