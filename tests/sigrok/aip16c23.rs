//! The AiP16C23 on I2C.

use aip16c23::bus::I2c;
use aip16c23::glass::{Dot, GlassTarget};
use aip16c23::{Aip16c23, Bias, Config, FrameRate, Layout, Supply};
use lcd_sim::Model;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};

use crate::decode::i2c;

#[test]
#[ignore = "needs sigrok-cli"]
fn from_power_up_to_sleep() {
    let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    chip.board().start_trace();
    let builder = Config::builder(Layout::Lqfp64_55x4, Supply::Internal);
    let config = builder.bias(Bias::OneThird).frame_rate(FrameRate::Hz160).contrast(5).build();
    let mut lcd = Aip16c23::new(I2c::new(pins.i2c), config.unwrap());
    lcd.init(&mut pins.delay).unwrap();
    lcd.set_dot(Dot::new(53, 2), true);
    lcd.flush().unwrap();
    lcd.read_ram(0x1A, &mut [0; 2]).unwrap();
    lcd.sleep(&mut pins.delay).unwrap();

    let all_ram = format!("W3E 80 00{}", " 00".repeat(28));
    let init = ["W3E 82 00", "W3E 86 01", "W3E 8A 35", "W3E 88 00", &all_ram, "W3E 84 03"];
    let rest = ["W3E 80 1A 40", "W3E 80 1A R3E 40 00-", "W3E 84 00"];
    assert_eq!(i2c(chip.board()), [&init[..], &rest].concat());
}
