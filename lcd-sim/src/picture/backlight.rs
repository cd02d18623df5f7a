//! The colours of a dot-matrix module.

/// The colours of a dot-matrix module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backlight {
    /// Dark dots on white: FSTN.
    #[default]
    White,
    /// Dark dots on yellow-green: STN.
    YellowGreen,
    /// White dots on blue: negative STN.
    Blue,
    /// Dark dots on amber.
    Amber,
}

impl Backlight {
    /// The ground and the ink.
    pub(super) fn colors(self) -> ([u8; 3], [u8; 3]) {
        match self {
            Self::White => ([218, 230, 234], [14, 20, 38]),
            Self::YellowGreen => ([178, 208, 62], [16, 36, 26]),
            Self::Blue => ([30, 68, 218], [232, 242, 255]),
            Self::Amber => ([255, 180, 54], [40, 20, 10]),
        }
    }
}
