//! A thermometer: an AiP16C23 and an LM75 or TMP102 on one I2C bus. The wiring is in the README.
#![no_std]
#![no_main]

use core::cell::RefCell;

use aip16c23::glass::{GlassTarget, glass};
use aip16c23::{Aip16c23, Config, Layout, Supply, bus, checked};
use defmt::{error, info, unwrap, warn};
use embassy_rp::i2c;
use embassy_time::Delay;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use pico as _;

const LAYOUT: Layout = Layout::Lqfp64_55x4;
const BOARD: Config = checked!(Config::builder(LAYOUT, Supply::VlcdPin).build());

// Put your glass's pin table here. `0: F G E D` is what SEG0 drives on COM0 to COM3.
glass! {
    const METER on LAYOUT.outputs();
    field TEMPERATURE = [
        cell[0: F G E D, 1: A B C _],
        cell[2: F G E D, 3: A B C _],
        cell[4: F G E D, 5: A B C DP],
        cell[6: F G E D, 7: A B C _],
    ];
    icon CELSIUS = (7, 3);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());
    // 100 kHz, with the Pico's weak pull-ups on beside the board's own.
    let (scl, sda) = (p.PIN_5, p.PIN_4);
    let i2c = RefCell::new(i2c::I2c::new_blocking(p.I2C0, scl, sda, i2c::Config::default()));
    let mut sensor = RefCellDevice::new(&i2c);
    let mut lcd = Aip16c23::new(bus::I2c::new(RefCellDevice::new(&i2c)), BOARD);

    // `init` keeps the bus quiet while the chip powers up, so it comes before the sensor's turn.
    lcd.set_all(true);
    while let Err(why) = lcd.init(&mut Delay) {
        error!("no display at 3Eh; check SDA, SCL and their pull-ups: {}", why);
        Delay.delay_ms(1_000);
    }
    info!("every segment is lit");
    Delay.delay_ms(2_000);
    lcd.set_all(false);

    loop {
        let reading = read_tenths(&mut sensor).inspect_err(|why| warn!("no sensor: {}", why));
        let is_shown = reading.is_ok_and(|tenths| lcd.number(TEMPERATURE, tenths, 1).is_ok());
        if !is_shown {
            unwrap!(lcd.text(TEMPERATURE, "----"));
        }
        lcd.icon(CELSIUS, is_shown);
        if let Err(why) = lcd.flush() {
            warn!("the next flush will repair this: {}", why);
        }
        Delay.delay_ms(1_000);
    }
}

/// The temperature in tenths of a degree Celsius.
fn read_tenths<I: I2c>(sensor: &mut I) -> Result<i32, I::Error> {
    const ADDRESS: u8 = 0x48;
    const TEMPERATURE_REGISTER: u8 = 0;
    let mut bytes = [0; 2];
    sensor.write_read(ADDRESS, &[TEMPERATURE_REGISTER], &mut bytes)?;
    Ok(i32::from(i16::from_be_bytes(bytes)) * 10 / 256)
}
