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
/// The chip does the flips. Only a quarter turn costs the MCU anything: it swaps the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Orientation {
    swaps_axes: bool,
    flips_x: bool,
    flips_y: bool,
}

impl Orientation {
    /// Neither turned nor mirrored.
    pub const UPRIGHT: Self = Self::new(Rotation::Deg0);

    /// A rotation without mirroring.
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            swaps_axes: matches!(rotation, Rotation::Deg90 | Rotation::Deg270),
            flips_x: matches!(rotation, Rotation::Deg90 | Rotation::Deg180),
            flips_y: matches!(rotation, Rotation::Deg180 | Rotation::Deg270),
        }
    }

    /// The same with the picture's left and right exchanged.
    #[must_use]
    pub const fn mirrored(self) -> Self {
        Self {
            flips_x: self.flips_x ^ !self.swaps_axes,
            flips_y: self.flips_y ^ self.swaps_axes,
            ..self
        }
    }

    /// Whether the picture's x runs along the glass's y.
    pub const fn swaps_axes(self) -> bool {
        self.swaps_axes
    }

    /// Whether the chip must reverse its segments.
    pub const fn flips_x(self) -> bool {
        self.flips_x
    }

    /// Whether the chip must reverse its commons.
    pub const fn flips_y(self) -> bool {
        self.flips_y
    }
}

impl From<Rotation> for Orientation {
    fn from(rotation: Rotation) -> Self {
        Self::new(rotation)
    }
}
