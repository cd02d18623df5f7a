//! Text of any length, cut into the 16-pixel pieces that the scroll buffer takes.

use lcd_common::InvalidValue;

use super::character::Character;
use super::code::Code;
use super::error::TextError;
use super::item::Item;
use super::layout::{Reader, check};
use super::rom::Rom;
use super::source::Text;
use super::style::TextStyle;
use crate::register::CELLS;
use crate::window::Window;

/// 16 pixels of text: two half-width codes, or a full-width one and a filler that is never sent.
type Pair = [Code; 2];

const BLANK: Pair = [Code::SPACE; 2];

/// A line of text that enters the window from the right, leaves it on the left and starts again.
///
/// Pass it to [`step_marquee`](crate::Ra8816::step_marquee) or
/// [`feed_marquee`](crate::Ra8816::feed_marquee). The chip cannot write half a character, so a
/// full-width one that follows an odd number of half-width ones gets a space before it. Tabs and
/// line breaks show as one space each.
#[derive(Clone, Debug)]
pub struct Marquee<T> {
    text: T,
    style: TextStyle,
    is_checked: bool,
    progress: Progress,
    /// The newest pieces: the scroll buffer's first, then the window's from right to left.
    pairs: [Pair; CELLS as usize / 2 + 1],
    /// How far the scroll buffer's piece has entered. It starts full, so the first step takes one.
    offset: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct Progress {
    position: usize,
    /// How many blank pieces have followed the text's end.
    blanks: u8,
    laps: u32,
}

impl<T: Text> Marquee<T> {
    /// A marquee that has yet to enter.
    pub const fn new(text: T, style: TextStyle) -> Self {
        Self {
            text,
            style,
            is_checked: false,
            progress: Progress { position: 0, blanks: 0, laps: 0 },
            pairs: [BLANK; CELLS as usize / 2 + 1],
            offset: 16,
        }
    }

    /// How often the text's end has left the window.
    pub const fn laps(&self) -> u32 {
        self.progress.laps
    }

    /// Gives back the text.
    pub fn release(self) -> T {
        self.text
    }

    /// Checks the window, and on the first call all of the text.
    pub(crate) fn check(&mut self, window: Window, rom: Rom) -> Result<(), TextError> {
        InvalidValue::unless(
            window.cells % 2 == 0 && window.rows == self.style.height(),
            "a marquee needs a window one line of text high and a multiple of 16 wide",
        )?;
        if !self.is_checked {
            check(&self.text, self.style, rom)?;
            self.is_checked = true;
        }
        Ok(())
    }

    /// Moves on by 1 to 16 `pixels`, and gives the scroll's offset.
    pub(crate) fn advance(&mut self, pixels: u8, window: Window, rom: Rom) -> u8 {
        self.offset = self.offset.saturating_add(pixels);
        while self.offset >= 16 {
            self.offset -= 16;
            let (mut pair, progress) = self.peek(window, rom);
            self.progress = progress;
            self.pairs.iter_mut().for_each(|older| core::mem::swap(older, &mut pair));
        }
        self.offset
    }

    /// The piece that came `age` pieces before the newest.
    pub(crate) fn piece(&self, age: u8, window: Window) -> [Character; 2] {
        self.characters(self.pairs.get(usize::from(age)).copied().unwrap_or(BLANK), window)
    }

    pub(crate) fn characters(&self, pair: Pair, window: Window) -> [Character; 2] {
        pair.map(|code| Character::new(code, self.style, window.row))
    }

    /// The next piece, and what to [`accept`](Self::accept) once it is sent.
    pub(crate) fn peek(&self, window: Window, rom: Rom) -> (Pair, Progress) {
        let mut progress = self.progress;
        if progress.blanks >= window.cells / 2 {
            progress = Progress { position: 0, blanks: 0, laps: progress.laps.wrapping_add(1) };
        }
        let next_code = |position: &mut usize| match Reader::new(&self.text, rom, position)
            .next_item(self.style)
        {
            Item::End => None,
            Item::Glyph(code) => Some(code),
            _ => Some(Code::SPACE),
        };
        let Some(first) = next_code(&mut progress.position) else {
            return (BLANK, Progress { blanks: progress.blanks.saturating_add(1), ..progress });
        };
        let mut after = progress.position;
        match next_code(&mut after) {
            Some(second) if !first.is_full_width() && !second.is_full_width() => {
                ([first, second], Progress { position: after, ..progress })
            }
            _ => ([first, Code::SPACE], progress),
        }
    }

    pub(crate) fn accept(&mut self, progress: Progress) {
        self.progress = progress;
    }
}
