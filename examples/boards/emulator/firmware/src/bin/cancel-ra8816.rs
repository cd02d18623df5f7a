//! Drops flushes of an RA8816 on I2C.
#![no_std]
#![no_main]

use defmt::unwrap;
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::i2c::I2c;
use embassy_time::Delay;
use embedded_graphics::geometry::Point;
use firmware::cancel::{I2cIrqs, Judge, i2c_config};
use firmware::glass::{RA8816_GLASS, noise_bitmap};
use firmware::plan::{I2C_CLOCKS_HZ, RA8816_ADDRESS, RA8816_ROWS};
use pico as _;
use ra8816::{Config, Exact, asynch::Ra8816, bus, checked};

const GLASS: Config = checked!(RA8816_GLASS.to_builder().i2c_address(RA8816_ADDRESS).build());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut p = embassy_rp::init(Default::default());
    let mut judge = Judge::new(p.PIN_26, p.PIN_27, p.PIN_28);
    let mut reset = Output::new(p.PIN_21, Level::Low);
    for hertz in I2C_CLOCKS_HZ {
        let (scl, sda) = (p.PIN_5.reborrow(), p.PIN_4.reborrow());
        let i2c = I2c::new_async(p.I2C0.reborrow(), scl, sda, I2cIrqs, i2c_config(hertz));
        let mut memory: Exact = Exact::new();
        let mut lcd = Ra8816::new(bus::I2c::new(i2c), GLASS, &mut memory);
        let draw = |lcd: &mut Ra8816<_, Exact>, trial| {
            let mut buffer = [0; 16 * RA8816_ROWS as usize];
            lcd.draw_bitmap(&noise_bitmap(trial, &mut buffer), Point::zero());
        };
        judge
            .run(&mut lcd, async |lcd| unwrap!(lcd.init(&mut reset, &mut Delay).await), draw)
            .await;
    }
}
