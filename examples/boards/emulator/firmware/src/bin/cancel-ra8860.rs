//! Drops flushes of an RA8860 on I2C.
#![no_std]
#![no_main]

use defmt::unwrap;
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::i2c::I2c;
use embassy_time::Delay;
use firmware::cancel::{I2cIrqs, Judge, i2c_config};
use firmware::plan::{I2C_CLOCKS_HZ, lights};
use pico as _;
use ra8860::{Color16, asynch::Ra8860, bus, glass::GlassTarget, modules};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut p = embassy_rp::init(Default::default());
    let mut judge = Judge::new(p.PIN_26, p.PIN_27, p.PIN_28);
    let mut reset = Output::new(p.PIN_21, Level::Low);
    for hertz in I2C_CLOCKS_HZ {
        let (scl, sda) = (p.PIN_5.reborrow(), p.PIN_4.reborrow());
        let i2c = I2c::new_async(p.I2C0.reborrow(), scl, sda, I2cIrqs, i2c_config(hertz));
        let mut lcd = Ra8860::new(bus::I2c::new(i2c), modules::DATASHEET_DEMO);
        let draw = |lcd: &mut Ra8860<_, Color16>, trial| {
            for dot in lcd.outputs().dots() {
                lcd.set_dot(dot, lights(trial, dot.seg(), dot.com()));
            }
        };
        judge
            .run(&mut lcd, async |lcd| unwrap!(lcd.init(&mut reset, &mut Delay).await), draw)
            .await;
    }
}
