//! Drops flushes of an AiP16C23 on I2C.
#![no_std]
#![no_main]

use aip16c23::{Config, Layout, Supply, asynch::Aip16c23, bus, checked, glass::GlassTarget};
use defmt::unwrap;
use embassy_executor::Spawner;
use embassy_rp::i2c::I2c;
use embassy_time::Delay;
use firmware::cancel::{I2cIrqs, Judge, i2c_config};
use firmware::plan::{I2C_CLOCKS_HZ, lights};
use pico as _;

const BOARD: Config = checked!(Config::builder(Layout::Lqfp64_55x4, Supply::VlcdPin).build());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut p = embassy_rp::init(Default::default());
    let mut judge = Judge::new(p.PIN_26, p.PIN_27, p.PIN_28);
    for hertz in I2C_CLOCKS_HZ {
        let (scl, sda) = (p.PIN_5.reborrow(), p.PIN_4.reborrow());
        let i2c = I2c::new_async(p.I2C0.reborrow(), scl, sda, I2cIrqs, i2c_config(hertz));
        let mut lcd = Aip16c23::new(bus::I2c::new(i2c), BOARD);
        let draw = |lcd: &mut Aip16c23<_>, trial| {
            for dot in lcd.outputs().dots() {
                lcd.set_dot(dot, lights(trial, dot.seg(), dot.com()));
            }
        };
        judge.run(&mut lcd, async |lcd| unwrap!(lcd.init(&mut Delay).await), draw).await;
    }
}
