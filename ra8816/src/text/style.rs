//! How text and the cursor look.

use lcd_common::InvalidValue;

use super::code::Code;
use super::font::Font;
use crate::register::{cursor, mode};

/// What happens at the panel's right edge. A character is never split.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Wrap {
    /// The first character that does not fit starts a new line.
    #[default]
    Characters,
    /// The rest of the line is dropped.
    Off,
}

/// How text is written. The default is the large font, plain, with wrapping.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct TextStyle {
    pub(super) font: Font,
    /// The bold and inverse bits of the mode register.
    attributes: u8,
    pub(super) wrap: Wrap,
    pub(super) substitute: Option<Code>,
}

impl TextStyle {
    /// Plain text that wraps, and is refused if the font lacks one of its characters.
    pub const fn new(font: Font) -> Self {
        Self { font, attributes: 0, wrap: Wrap::Characters, substitute: None }
    }

    /// Thickens the strokes.
    pub const fn bold(self) -> Self {
        Self { attributes: self.attributes | mode::BOLD, ..self }
    }

    /// Writes light characters on a dark ground.
    pub const fn inverse(self) -> Self {
        Self { attributes: self.attributes | mode::INVERSE, ..self }
    }

    /// Chooses what happens at the right edge.
    pub const fn wrap(self, wrap: Wrap) -> Self {
        Self { wrap, ..self }
    }

    /// Shows `code`, such as `Code::half_width(b'?')`, for each character that the font lacks.
    pub const fn substitute(self, code: Code) -> Self {
        Self { substitute: Some(code), ..self }
    }

    pub(crate) const fn height(self) -> u8 {
        self.font.height()
    }

    /// The mode register for writing `code`.
    pub(crate) const fn mode(self, code: Code) -> u8 {
        self.attributes
            | match self.font {
                Font::Small => mode::SMALL,
                _ if code.is_full_width() => mode::FULL_WIDTH,
                // The full-width mode takes ASCII too, which spares mixed text a change of mode.
                Font::Large if code.value() < 0x80 => mode::FULL_WIDTH,
                Font::Large => mode::HALF_WIDTH,
                Font::LargeTable2 => mode::HALF_WIDTH | mode::TABLE_2,
            }
    }
}

/// The mark that the chip shows at the text position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// None.
    #[default]
    Off,
    /// A bar at the bottom of the cell.
    Steady {
        /// 1 to 16 pixels. The small font allows 8.
        height: u8,
    },
    /// The same, blinking at the pace of [`set_blink_frames`](crate::Ra8816::set_blink_frames).
    Blinking {
        /// 1 to 16 pixels. The small font allows 8.
        height: u8,
    },
}

impl Cursor {
    pub(crate) const fn register(self, style: TextStyle) -> Result<u8, InvalidValue> {
        let (height, flags) = match self {
            Self::Off => return Ok(0),
            Self::Steady { height } => (height, cursor::ON),
            Self::Blinking { height } => (height, cursor::ON | cursor::BLINKS),
        };
        if height == 0 || height > style.height() {
            return Err(InvalidValue::new("the cursor must be 1 pixel to one line of text high"));
        }
        Ok((height - 1) << 4 | flags)
    }
}
