//! Text that is longer than its field.

use super::text::Text;
use super::{Field, GlassTarget, reading};

/// A text that enters a field from the right, leaves it on the left and starts again.
///
/// No step is refused. A character that its cell cannot show is blank there, or the field's
/// [`substitute`](Field::substitute). A point or colon is left out while it passes a cell without
/// one, and takes a cell of its own if the field has none at all.
///
/// `T` is a `&str`, or a string that the ticker owns.
///
/// ```
/// use lcd_common::glass::{Field, GlassTarget, Ticker};
///
/// fn announce<L: GlassTarget>(lcd: &mut L, field: Field, flush_and_wait: impl Fn(&mut L)) {
///     let mut ticker = Ticker::new("FW 1.2 READY...");
///     while ticker.laps() == 0 {
///         ticker.step(lcd, field);
///         flush_and_wait(lcd);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ticker<T> {
    text: T,
    /// How many cells the text has moved in this lap.
    moved: usize,
    laps: u32,
}

impl<T: AsRef<str>> Ticker<T> {
    /// A ticker that has yet to enter.
    pub const fn new(text: T) -> Self {
        Self { text, moved: 0, laps: 0 }
    }

    /// Moves the text one cell to the left, and shows it in `field`.
    pub fn step(&mut self, target: &mut (impl GlassTarget + ?Sized), field: Field) {
        self.moved = self.moved.saturating_add(1);
        let mut gone = self.moved.saturating_sub(field.cells());
        let mut text = Text::passing();
        for character in self.text.as_ref().chars() {
            text.push(&field, character);
            // The last cell stays until another follows, as a mark may yet join it.
            while gone > 0 && text.len() > 1 {
                text.drop_first();
                gone -= 1;
            }
            if text.len() > field.cells() {
                break;
            }
        }
        if gone > 0 {
            text.drop_first();
        }
        let indent = field.cells().saturating_sub(self.moved) as u8;
        reading::show_passing(&field, &text, indent, |dot, on| target.set_dot(dot, on));
        if text.len() == 0 {
            (self.moved, self.laps) = (0, self.laps.saturating_add(1));
        }
    }

    /// How often the text's end has left the field. The step that counts a lap leaves it blank.
    pub const fn laps(&self) -> u32 {
        self.laps
    }

    /// Gives back the text.
    pub fn release(self) -> T {
        self.text
    }
}
