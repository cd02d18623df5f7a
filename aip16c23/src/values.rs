//! The values that the chip's settings can take. Each discriminant is the value's code.

use lcd_common::InvalidValue;

/// The bias of the drive voltages. The glass's data sheet states it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/3, usual with four commons.
    OneThird = 0,
    /// 1/4, usual with eight commons.
    OneQuarter = 1,
}

impl Bias {
    /// The drive voltage of an internal [`Supply`] at contrast 0 to 15, in thousandths of VDD.
    ///
    /// ```
    /// assert_eq!(aip16c23::Bias::OneThird.ratio_permille(4), Ok(808));
    /// ```
    pub const fn ratio_permille(self, contrast: u8) -> Result<u16, InvalidValue> {
        match check_contrast(contrast) {
            Ok(()) => Ok(self.ratios()[(contrast & 0x0F) as usize]),
            Err(refusal) => Err(refusal),
        }
    }

    /// The contrast at which an internal [`Supply`] comes nearest to the glass's rated voltage.
    ///
    /// ```
    /// // 3.0 V glass on a 3.3 V board
    /// assert_eq!(aip16c23::Bias::OneThird.contrast_for_millivolts(3_000, 3_300), Ok(2));
    /// ```
    pub const fn contrast_for_millivolts(
        self,
        glass_millivolts: u16,
        vdd_millivolts: u16,
    ) -> Result<u8, InvalidValue> {
        if !matches!(vdd_millivolts, 2_400..=5_500) {
            return Err(InvalidValue::new("VDD must be 2400 to 5500 mV"));
        }
        let (vdd, microvolts) = (vdd_millivolts as u32, glass_millivolts as u32 * 1_000);
        let mut ratios: &[u16] = self.ratios();
        // The lowest step may be given to the millivolt below.
        if glass_millivolts > vdd_millivolts || microvolts + 999 < vdd * self.ratios()[15] as u32 {
            return Err(InvalidValue::new(
                "the voltage must be at most VDD, and at least 52.9% of it (60% at 1/4 bias)",
            ));
        }
        let mut contrast = 0_u8;
        while let [higher, rest @ ..] = ratios {
            match rest {
                [lower, ..]
                    if 2 * microvolts < vdd.wrapping_mul(*higher as u32 + *lower as u32) =>
                {
                    (contrast, ratios) = (contrast.wrapping_add(1), rest);
                }
                _ => break,
            }
        }
        Ok(contrast)
    }

    const fn ratios(self) -> &'static [u16; 16] {
        match self {
            Self::OneThird => {
                &[1000, 944, 894, 849, 808, 771, 738, 707, 678, 652, 628, 605, 584, 565, 547, 529]
            }
            Self::OneQuarter => {
                &[1000, 957, 918, 882, 849, 818, 789, 763, 738, 714, 692, 672, 652, 634, 616, 600]
            }
        }
    }
}

const fn check_contrast(contrast: u8) -> Result<(), InvalidValue> {
    InvalidValue::unless(contrast < 16, "the contrast must be 0 to 15")
}

/// Where the drive voltage comes from. The wiring of the VLCD pin decides it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// VLCD is tied to VDD, or to a supply of its own.
    VlcdPin = 0x00,
    /// VLCD goes to VDD through a resistor, which sets the contrast.
    VlcdResistor = 0x01,
    /// The chip divides VDD in 16 steps, and puts the result on VLCD for an ADC to measure.
    InternalOnVlcd = 0x10,
    /// VDD itself. VLCD is left open, or is the HT16C23's SEG55.
    Vdd = 0x20,
    /// The chip divides VDD in 16 steps. VLCD is left open, or is the HT16C23's SEG55.
    Internal = 0x30,
}

impl Supply {
    /// Whether VE is set.
    pub(crate) const fn is_adjustable(self) -> bool {
        self as u8 & 0x10 != 0
    }

    /// Whether DE is set.
    pub(crate) const fn frees_vlcd_pin(self) -> bool {
        self as u8 & 0x20 != 0
    }

    pub(crate) const fn check_contrast(self, contrast: u8) -> Result<(), InvalidValue> {
        if self.is_adjustable() {
            check_contrast(contrast)
        } else {
            Err(InvalidValue::new("only the two internal supplies have a contrast setting"))
        }
    }
}

/// How often the glass is scanned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FrameRate {
    /// 80 Hz, which takes less current.
    Hz80 = 0,
    /// 160 Hz, against flicker.
    Hz160 = 1,
}

/// How fast the whole glass blinks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Blink {
    /// Steady.
    Off = 0,
    /// Twice a second.
    Hz2 = 1,
    /// Once a second.
    Hz1 = 2,
    /// Once in two seconds.
    Hz0_5 = 3,
}
