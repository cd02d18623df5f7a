//! The packages and duties.

use lcd_common::InvalidValue;
use lcd_common::glass::Outputs;

use crate::Supply;

/// The chip, its package and the duty, named by SEG lines x COM lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Layout {
    /// 64 pins at 1/4 duty: SEG0 to SEG54.
    Lqfp64_55x4,
    /// 64 pins at 1/8 duty: SEG4 to SEG54. The pins of SEG0 to SEG3 are COM4 to COM7.
    Lqfp64_51x8,
    /// 48 pins, which have only 1/8 duty: SEG4 to SEG38.
    Lqfp48_35x8,
    /// A 64-pin HT16C23 at 1/4 duty, with its VLCD pin as SEG55.
    Ht16c23_56x4,
    /// A 64-pin HT16C23 at 1/8 duty, with its VLCD pin as SEG55.
    Ht16c23_52x8,
}

impl Layout {
    /// The lines that it drives, for the first line of a [`glass!`](crate::glass::glass).
    pub const fn outputs(self) -> Outputs {
        match self {
            Self::Lqfp64_55x4 => Outputs::new("the 64-pin AiP16C23 at 1/4 duty", 0..=54, 4),
            Self::Lqfp64_51x8 => Outputs::new("the 64-pin AiP16C23 at 1/8 duty", 4..=54, 8),
            Self::Lqfp48_35x8 => Outputs::new("the 48-pin AiP16C23", 4..=38, 8),
            Self::Ht16c23_56x4 => Outputs::new("the 64-pin HT16C23 at 1/4 duty", 0..=55, 4),
            Self::Ht16c23_52x8 => Outputs::new("the 64-pin HT16C23 at 1/8 duty", 4..=55, 8),
        }
    }

    pub(crate) const fn has_eight_coms(self) -> bool {
        self.outputs().coms() == 8
    }

    /// The bytes of RAM, those that reach no pin included. The pointer wraps after the last.
    pub(crate) const fn ram_len(self) -> u8 {
        if self.has_eight_coms() { 52 } else { 28 }
    }

    pub(crate) const fn check_supply(self, supply: Supply) -> Result<(), InvalidValue> {
        let uses_seg55 = matches!(self, Self::Ht16c23_56x4 | Self::Ht16c23_52x8);
        InvalidValue::unless(
            !uses_seg55 || supply.frees_vlcd_pin(),
            "SEG55 is the VLCD pin, so it needs `Supply::Vdd` or `Supply::Internal`",
        )
    }
}
