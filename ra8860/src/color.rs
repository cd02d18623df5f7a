//! The two colour sets.

use core::fmt::Debug;

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU4};
use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888, RgbColor};

mod sealed {
    pub trait Sealed {
        /// The code of black on normally white glass, which has every bit that the chip looks at.
        const BLACK: u8;
    }
}

/// [`Color8`] or [`Color16`]. The driver's colour type selects the chip's colour mode.
///
/// A colour's raw value is its code on normally white glass, so an `ImageRaw` looks the same on
/// either kind. The driver converts it for normally black glass.
pub trait Color:
    PixelColor<Raw = RawU4>
    + Debug
    + From<RawU4>
    + Into<RawU4>
    + From<Rgb888>
    + Into<Rgb888>
    + sealed::Sealed
{
}

macro_rules! colors {
    ($(#[$meta:meta])* $set:ident { $($name:ident = $code:literal ($r:literal, $g:literal, $b:literal),)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $set {
            $(
                #[doc = concat!("As `Rgb888`: ", $r, ", ", $g, ", ", $b, ".")]
                $name = $code,
            )*
        }

        impl $set {
            /// Every colour, in the order of the raw values.
            pub const ALL: [Self; Self::Black as usize + 1] = [$(Self::$name),*];
        }

        impl sealed::Sealed for $set {
            const BLACK: u8 = Self::Black as u8;
        }

        impl Color for $set {}

        impl PixelColor for $set {
            type Raw = RawU4;
        }

        impl From<RawU4> for $set {
            fn from(raw: RawU4) -> Self {
                let code = raw.into_inner() & Self::Black as u8;
                Self::ALL.get(usize::from(code)).copied().unwrap_or(Self::Black)
            }
        }

        impl From<$set> for RawU4 {
            fn from(color: $set) -> Self {
                Self::new(color as u8)
            }
        }

        impl From<$set> for Rgb888 {
            fn from(color: $set) -> Self {
                match color {
                    $($set::$name => Self::new($r, $g, $b),)*
                }
            }
        }

        /// Takes the nearest colour.
        impl From<Rgb888> for $set {
            fn from(wanted: Rgb888) -> Self {
                let by_distance = |&color: &Self| squared_distance(color.into(), wanted);
                Self::ALL.into_iter().min_by_key(by_distance).unwrap_or(Self::Black)
            }
        }
    };
}

colors! {
    /// The eight colours that any glass can show. The top bit of a raw value is ignored, as it is
    /// by the chip.
    Color8 {
        White = 0b000 (255, 255, 255),
        Yellow = 0b001 (255, 255, 0),
        Pink = 0b010 (255, 0, 255),
        Red = 0b011 (255, 0, 0),
        Cyan = 0b100 (0, 255, 255),
        Green = 0b101 (0, 255, 0),
        Blue = 0b110 (0, 0, 255),
        Black = 0b111 (0, 0, 0),
    }
}

colors! {
    /// The sixteen colours of normally white glass.
    ///
    /// The datasheet gives only their names. The RGB values are customary ones for those names;
    /// the real hues depend on the glass and the LEDs.
    Color16 {
        White = 0b0000 (255, 255, 255),
        Yellow = 0b0001 (255, 255, 0),
        Pink = 0b0010 (255, 0, 255),
        Red = 0b0011 (255, 0, 0),
        PurplishRed = 0b0100 (199, 21, 133),
        LightGreen = 0b0101 (144, 238, 144),
        Orange = 0b0110 (255, 165, 0),
        Purple = 0b0111 (128, 0, 128),
        Maroon = 0b1000 (128, 0, 0),
        Aqua = 0b1001 (0, 255, 255),
        LimeGreen = 0b1010 (0, 255, 0),
        Teal = 0b1011 (0, 128, 128),
        Green = 0b1100 (0, 128, 0),
        Blue = 0b1101 (0, 0, 255),
        NavyBlue = 0b1110 (0, 0, 128),
        Black = 0b1111 (0, 0, 0),
    }
}

fn squared_distance(a: Rgb888, b: Rgb888) -> u32 {
    let square = |a: u8, b: u8| u32::from(a.abs_diff(b)) * u32::from(a.abs_diff(b));
    square(a.r(), b.r()) + square(a.g(), b.g()) + square(a.b(), b.b())
}
