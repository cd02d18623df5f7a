//! Why a write was refused.

use core::fmt;

/// Why something cannot be shown in a field. The field keeps what it showed before.
///
/// Cells are counted from 0 at the left. If a text can stand nowhere in its field, the error is
/// about the place where its alignment puts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum GlassError {
    /// It needs more characters than the field has.
    TooLong {
        /// How many characters the field has.
        cells: u8,
    },
    /// The character has no shape on segments, or none on those that are fitted where it falls.
    CannotShow {
        /// The character.
        character: char,
        /// Where it falls.
        cell: u8,
    },
    /// The glass has no point or colon where one falls.
    NoMark {
        /// `'.'` or `':'`.
        mark: char,
        /// The cell that it would follow.
        cell: u8,
    },
    /// A raw pattern has a segment that is not fitted, or only some of those that share a dot.
    NotFitted {
        /// The cell that the pattern was for.
        cell: u8,
    },
    /// The field has no cell of that number.
    NoSuchCell {
        /// How many characters the field has.
        cells: u8,
    },
    /// A value's own `Display` or other formatting code failed.
    Format,
    /// The value is NaN or infinite.
    NotFinite,
}

impl fmt::Display for GlassError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooLong { cells } => write!(f, "too long for a field of {cells} characters"),
            Self::CannotShow { character, cell } => {
                write!(f, "the segments of cell {cell} cannot show {character:?}")
            }
            Self::NoMark { mark, cell } => write!(f, "the glass has no '{mark}' after cell {cell}"),
            Self::NotFitted { cell } => write!(f, "cell {cell} lacks a segment of the pattern"),
            Self::NoSuchCell { cells } => write!(f, "the field has only {cells} cells"),
            Self::Format => f.write_str("a value failed to format itself"),
            Self::NotFinite => f.write_str("the value is not a finite number"),
        }
    }
}

impl core::error::Error for GlassError {}
