//! The st7565 crate, set up for the LCM12864-14.

use core::hint::black_box;

use display_interface_spi::SPIInterface;
use st7565::modes::GraphicsMode;
use st7565::types::{BoosterRatio, PowerControlMode};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};

use super::Contender;
use super::scenes::{Scene, Screen};
use super::st7565r::Ram;
use crate::hal::Register;
use crate::tap::{Tap, Timer};

/// The module, in that crate's terms.
#[derive(Debug)]
pub struct Lcm12864;

impl DisplaySpecs<128, 64, 8> for Lcm12864 {
    const FLIP_ROWS: bool = true;
    const FLIP_COLUMNS: bool = false;
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = PowerControlMode {
        booster_circuit: true,
        voltage_regulator_circuit: true,
        voltage_follower_circuit: true,
    };
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 4;
    const ELECTRONIC_VOLUME: u8 = 40;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
    const COLUMN_OFFSET: u8 = 0;
}

type Driver<'a, I> = ST7565<I, Lcm12864, GraphicsMode<'a, 128, 8>, 128, 64, 8>;

impl<I> Screen for Driver<'_, I> {}

impl Contender for Lcm12864 {
    type Ram = Ram;
    const RAM: usize = size_of::<Driver<'_, Register>>() + size_of::<GraphicsPageBuffer<128, 8>>();

    fn run<S: Scene>(tap: &Tap<Ram>, timed: Timer<'_>) {
        let mut buffer = GraphicsPageBuffer::new();
        let mut lcd =
            ST7565::new(SPIInterface::new(tap, tap), Self).into_graphics_mode(&mut buffer);
        lcd.reset(&mut Register, &mut Register).unwrap();
        S::prepare(&mut lcd);
        lcd.flush().unwrap();
        let lcd = black_box(&mut lcd);
        timed(&mut || {
            S::draw(lcd);
            lcd.flush().unwrap();
        });
    }
}
