//! The CSV exports of Saleae Logic 1 and 2, Kingst, DSView and sigrok, also after a spreadsheet
//! has saved them again.

mod clock;
mod fields;
mod header;
mod rows;

pub use rows::read;
