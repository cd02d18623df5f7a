//! Segment glass: describe the maker's pin table once, then write numbers, text and icons by name.
//!
//! [`glass!`] turns the pin table into constants and checks them while the program builds. Every
//! segment driver is a [`GlassTarget`], which writes to those constants. Writing changes the
//! driver's frame only; its `flush` sends the result.
//!
//! ```
//! use lcd_common::glass::{GlassError, GlassTarget, Outputs, glass};
//!
//! glass! {
//!     const METER on Outputs::new("my chip", 0..=15, 4);
//!     field TEMPERATURE = [
//!         minus(4, 0),
//!         cell[0: F G E D, 1: A B C DP],
//!         cell[2: F G E D, 3: A B C _],
//!     ];
//!     icon CELSIUS = (3, 3);
//!     bar BATTERY = [(5, 0), (5, 1), (5, 2)] outline(5, 3);
//! }
//!
//! fn show(lcd: &mut impl GlassTarget) -> Result<(), GlassError> {
//!     lcd.number(TEMPERATURE, -5, 1)?; // "-0.5"
//!     lcd.icon(CELSIUS, true);
//!     lcd.bar(BATTERY, 2);
//!     Ok(())
//! }
//! ```

// A text goes from `typed` characters into the cells of a `text`, and a reading of those is a line,
// as a `number` is. `layout` finds the place for a line, and `shapes` the look of each character.
mod alphabet;
mod check;
mod description;
mod dot;
mod element;
mod error;
mod field;
mod font;
mod layout;
mod macros;
mod number;
mod place;
mod reading;
mod rounding;
mod segments;
mod shapes;
mod target;
mod text;
mod ticker;
mod typed;
mod walk;
mod writer;

pub use description::{Entry, Glass};
pub use dot::{Dot, Outputs};
pub use element::{Bar, Choice, Element, Group, Icon, Ring};
pub use error::GlassError;
pub use field::{Align, Field};
pub use font::{SegmentFont, Shape};
#[doc(inline)]
pub use macros::{glass, segments};
pub use place::{Place, PlaceKind};
pub use segments::Segments;
pub use target::GlassTarget;
pub use ticker::Ticker;
pub use walk::Walk;
pub use writer::Writer;

#[doc(hidden)]
pub use macros::private as __private;
