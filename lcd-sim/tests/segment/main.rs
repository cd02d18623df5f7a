//! Segment glass read back as text and drawn, behind an AiP16C23 model.

mod pictures;
mod reading;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use lcd_common::glass::{Dot, GlassTarget, Outputs, glass};
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};
use lcd_sim::segment::Dots;

const OUTPUTS: Outputs = Outputs::new("the test's chip", 4..=54, 8);

glass! {
    const PANEL on OUTPUTS;
    field READING = [
        minus(8, 0),
        cell[8: _ B C],
        cell[4: A B C D E F G DP],
        cell[5: A B C D E F G DP],
        cell[6: A B C D E F G],
    ];
    group UNIT = [CELSIUS(9, 0), PERCENT(9, 1), KWH(9, 2)];
    field TIME = [cell[10: A B C D E F G], colon(8, 3), cell[11: A B C D E F G]];
    field FOURTEEN = [cell[12: A B C D E F G1 G2, 13: H J K L M N DP]];
    field SIXTEEN = [cell[14: A1 A2 B C D1 D2 E F, 15: G1 G2 H J K L M N]];
    icon ALARM = (16, 0);
    icon LOGO = [(16, 1), (16, 2)];
    bar BATTERY = [(17, 0), (17, 1), (17, 2)] outline(17, 3);
    bar SIGNAL = [(18, 0), (18, 1), (18, 2), (18, 3)] outline(18, 4);
    ring WIND = [(19, 0), (19, 1), (19, 2), (19, 3), (19, 4), (19, 5), (19, 6), (19, 7)];
}

/// The chip's RAM at 1/8 duty.
struct Ram([u8; 52]);

impl Ram {
    fn blank() -> Self {
        Self([0; 52])
    }

    /// Each SEG line with its commons, COM0 in bit 0.
    fn with(lines: &[(usize, u8)]) -> Self {
        let mut ram = Self::blank();
        lines.iter().for_each(|&(seg, commons)| ram.0[seg - 4] = commons);
        ram
    }

    fn dots(&self) -> Dots {
        self.dots_on(Module::new(Package::Lqfp64))
    }

    fn dots_on(&self, module: Module) -> Dots {
        let (chip, mut pins) = Aip16c23Model::i2c(module);
        pins.delay.delay_ms(1);
        let ram = [&[0x80, 0x00][..], &self.0].concat();
        for bytes in [&[0x82, 0x03][..], &[0x8A, 0x20], &ram, &[0x84, 0x03]] {
            pins.i2c.write(0x3E, bytes).unwrap();
        }
        chip.dots()
    }
}

impl GlassTarget for Ram {
    fn outputs(&self) -> Outputs {
        OUTPUTS
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        let byte = &mut self.0[usize::from(dot.seg()) - 4];
        *byte = *byte & !(1 << dot.com()) | u8::from(on) << dot.com();
    }
}
