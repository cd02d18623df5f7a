//! What an AiP16C23 should hold.

use aip16c23::glass::{Dot, GlassTarget, Outputs, glass};
use aip16c23::{Bias, Blink, FrameRate, Layout, Supply};
use embedded_graphics::prelude::Size;
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::aip16c23::Aip16c23Model;

use super::Own::{self, *};
use crate::call::Call;
use crate::chip::{Reference, any, around, code_of, noise};
use crate::reference::Stroke;

glass! {
    pub const METER on Outputs::new("every layout", 4..=38, 4);
    field READING = [
        cell[4: F G E D, 5: A B C DP],
        cell[6: F G E D, 7: A B C DP],
        cell[37: F G E D, 38: A B C _],
    ];
}

/// In the order of their codes.
const BLINKS: [Blink; 4] = [Blink::Off, Blink::Hz2, Blink::Hz1, Blink::Hz0_5];

#[derive(Clone)]
pub struct Aip16c23 {
    layout: Layout,
    ram: Vec<u8>,
    is_on: bool,
    /// The mode bits of `8A`.
    supply: u8,
    step: u8,
    is_quarter_bias: bool,
    is_160_hz: bool,
    blink: u8,
}

impl Aip16c23 {
    pub fn new(layout: Layout, supply: Supply) -> Self {
        let is_eighth_duty = layout != Layout::Lqfp64_55x4;
        Self {
            layout,
            ram: vec![0; if is_eighth_duty { 52 } else { 28 }],
            is_on: true,
            supply: mode_bits(supply),
            step: 0,
            is_quarter_bias: is_eighth_duty,
            is_160_hz: false,
            blink: 0,
        }
    }

    /// The first SEG line, and the matrix.
    fn matrix(&self) -> (u16, Size) {
        match self.layout {
            Layout::Lqfp64_55x4 => (0, Size::new(55, 4)),
            Layout::Lqfp64_51x8 => (4, Size::new(51, 8)),
            _ => (4, Size::new(35, 8)),
        }
    }

    fn is_in_ram(&self, address: u8, count: usize) -> bool {
        usize::from(address) + count.max(1) <= self.ram.len()
    }
}

fn mode_bits(supply: Supply) -> u8 {
    match supply {
        Supply::VlcdPin => 0x00,
        Supply::VlcdResistor => 0x01,
        Supply::InternalOnVlcd => 0x10,
        Supply::Vdd => 0x20,
        _ => 0x30,
    }
}

/// How numbers are laid out is tested with the glass layer. Here it only has to reach the chip.
impl GlassTarget for Aip16c23 {
    fn outputs(&self) -> Outputs {
        let (first, size) = self.matrix();
        Outputs::new("the reference", first..=first + size.width as u16 - 1, size.height as u8)
    }

    fn set_dot(&mut self, dot: Dot, on: bool) {
        if self.outputs().contains(dot) {
            let (seg, com) = (usize::from(dot.seg()), usize::from(dot.com()));
            let bit = if self.ram.len() == 28 { seg * 4 + com } else { (seg - 4) * 8 + com };
            self.ram[bit / 8] = self.ram[bit / 8] & !(1 << (bit % 8)) | u8::from(on) << (bit % 8);
        }
    }
}

impl Reference for Aip16c23 {
    type Own = Own;
    type Model = Aip16c23Model;

    fn random_call(&self, rng: &mut Rng) -> Own {
        let address = around(rng, self.ram.len() as u8);
        match rng.u8(..15) {
            0 | 1 => SetDot(Dot::new(around(rng, 55).into(), around(rng, 8)), rng.bool()),
            2 | 3 => Number(any(rng, &[0, -5, 42, 999, 1000, i32::MIN]), around(rng, 3)),
            4 => SetRam(address, noise(rng, 12)),
            5 => SetDisplayOn(rng.u8(..4) > 0),
            6 => SetContrast(around(rng, 16)),
            7 => SetSupply(any(rng, &[Supply::Internal, Supply::Vdd, Supply::InternalOnVlcd])),
            8 => SetBias(any(rng, &[Bias::OneThird, Bias::OneQuarter])),
            9 => SetFrameRate(any(rng, &[FrameRate::Hz80, FrameRate::Hz160])),
            10 if rng.u8(..4) == 0 => SendRawCommand(any(rng, &[[0x88, 3], [0x86, 1]])),
            10 | 11 => SetBlink(any(rng, &BLINKS)),
            12 => SendRawData(address, noise(rng, 40)),
            13 => ReadRam(address, around(rng, 28)),
            _ => ReadFrame,
        }
    }

    fn random_stroke(&self, rng: &mut Rng) -> Stroke {
        Stroke::random(rng, self.matrix().1)
    }

    fn allows(&self, call: &Own) -> bool {
        match *call {
            Number(value, decimals) => self.clone().number(READING, value, decimals).is_ok(),
            SetContrast(step) => step < 16 && self.supply & 0x10 != 0,
            SetRam(address, ref bytes) | SendRawData(address, ref bytes) => {
                self.is_in_ram(address, bytes.len())
            }
            ReadRam(address, count) => self.is_in_ram(address, count.into()),
            _ => true,
        }
    }

    fn follow(&mut self, call: &Call<Own>, models: &[Aip16c23Model]) {
        match *call {
            Call::Init => self.is_on = true,
            Call::Draw(ref stroke) => {
                if let Stroke::Clear(_) = stroke {
                    self.ram.fill(0);
                }
                let (first, size) = self.matrix();
                for (x, y, on) in stroke.pixels(size) {
                    self.set_dot(Dot::new(first + x as u16, y as u8), on);
                }
            }
            Call::Own(SetDot(dot, on)) => self.set_dot(dot, on),
            Call::Own(Number(value, decimals)) => self.number(READING, value, decimals).unwrap(),
            Call::Own(SetRam(address, ref bytes)) => {
                self.ram[address.into()..][..bytes.len()].copy_from_slice(bytes);
            }
            Call::Own(SetDisplayOn(on)) => self.is_on = on,
            Call::Own(SetContrast(step)) => self.step = step,
            Call::Own(SetSupply(supply)) => self.supply = mode_bits(supply),
            Call::Own(SetBias(bias)) => self.is_quarter_bias = bias == Bias::OneQuarter,
            Call::Own(SetFrameRate(rate)) => self.is_160_hz = rate == FrameRate::Hz160,
            Call::Own(SetBlink(blink)) => self.blink = code_of(&blink, &BLINKS),
            Call::Own(ReadFrame) => self.ram = models[0].snapshot().ram,
            _ => {}
        }
    }

    fn assert_shown(&self, models: &[Aip16c23Model]) {
        let (chip, ram) = (models[0].settings(), models[0].snapshot().ram);
        let drive_mode = u8::from(self.ram.len() == 52) << 1 | u8::from(self.is_quarter_bias);
        let voltage = self.supply | if self.supply & 0x10 != 0 { self.step } else { 0 };
        assert_eq!(
            [chip.drive_mode, chip.system_mode, chip.frame_rate, chip.blink, chip.voltage],
            [drive_mode, 2 | u8::from(self.is_on), self.is_160_hz.into(), self.blink, voltage]
        );
        assert_eq!(ram, self.ram);
    }

    fn is_asleep(model: &Aip16c23Model) -> bool {
        model.settings().system_mode == 0
    }
}
