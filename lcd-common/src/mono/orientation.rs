//! Rotation and mirroring.

/// How far the picture is turned clockwise on the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the glass's right edge.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the glass's left edge.
    Deg270,
}

/// A rotation, with or without mirroring.
///
/// The chip itself mirrors the picture and turns it upside down. Only a quarter turn costs the MCU
/// anything, because drawing must then exchange x and y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation(u8);

const FLIPS_X: u8 = 1;
const FLIPS_Y: u8 = 2;
const SWAPS_AXES: u8 = 4;

impl Orientation {
    /// Neither turned nor mirrored.
    pub const UPRIGHT: Self = Self::new(Rotation::Deg0);

    /// A rotation without mirroring.
    pub const fn new(rotation: Rotation) -> Self {
        Self(match rotation {
            Rotation::Deg0 => 0,
            Rotation::Deg90 => SWAPS_AXES | FLIPS_X,
            Rotation::Deg180 => FLIPS_X | FLIPS_Y,
            Rotation::Deg270 => SWAPS_AXES | FLIPS_Y,
        })
    }

    /// The same with the picture's left and right exchanged.
    #[must_use]
    pub const fn mirrored(self) -> Self {
        Self(self.0 ^ if self.swaps_axes() { FLIPS_Y } else { FLIPS_X })
    }

    /// Whether the picture's x runs along the glass's y.
    pub const fn swaps_axes(self) -> bool {
        self.0 & SWAPS_AXES != 0
    }

    /// Whether the chip must reverse its segments.
    pub const fn flips_x(self) -> bool {
        self.0 & FLIPS_X != 0
    }

    /// Whether the chip must reverse its commons.
    pub const fn flips_y(self) -> bool {
        self.0 & FLIPS_Y != 0
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
