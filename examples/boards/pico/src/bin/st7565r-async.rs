//! An ST7565R on SPI with DMA: the test picture, then a clock. The wiring is in the README.
#![no_std]
#![no_main]

use core::convert::Infallible;

use defmt::{info, unwrap};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::DMA_CH0;
use embassy_rp::spi::{self, Phase, Polarity, Spi};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::{Delay, Duration, Instant, Ticker, Timer};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment, Text};
use embedded_hal_bus::spi::ExclusiveDevice;
use pico as _;
use st7565r::asynch::St7565r;
use st7565r::bus::Spi4Wire;
use st7565r::{Config, Exact, TestPicture, modules};

/// Name your module here: another one's drive voltage gives a blank or a black screen.
const MODULE: Config = modules::GMG12864;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let cs = Output::new(p.PIN_17, Level::High);
    let a0 = Output::new(p.PIN_20, Level::Low);
    let mut reset = Output::new(p.PIN_21, Level::Low);

    // Mode 3. The chip takes 20 MHz, but jumper wires may not.
    let mut config = spi::Config::default();
    config.polarity = Polarity::IdleHigh;
    config.phase = Phase::CaptureOnSecondTransition;
    config.frequency = 4_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new(spi, cs, Delay);

    // Wide enough for every module.
    let mut memory: Exact<132, 8> = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(device, a0), MODULE, &mut memory);
    let Ok(()) = TestPicture.draw(&mut lcd);
    unwrap!(lcd.init(&mut reset, &mut Delay).await);
    info!("test picture at contrast {}", MODULE.contrast());
    Timer::after_secs(3).await;

    let mut ticker = Ticker::every(Duration::from_secs(1));
    for seconds in 0.. {
        let Ok(()) = draw_clock(&mut lcd, seconds);
        let start = Instant::now();
        unwrap!(lcd.flush().await);
        info!("flushed in {} us", start.elapsed().as_micros());
        if seconds % 60 == 59 {
            // Sitronix advises this against noise.
            unwrap!(lcd.refresh(&mut Delay).await);
        }
        ticker.next().await;
    }
}

fn draw_clock<D>(screen: &mut D, seconds: u32) -> Result<(), Infallible>
where
    D: DrawTarget<Color = BinaryColor, Error = Infallible>,
{
    let (hours, minutes) = (seconds / 3600 % 24, seconds / 60 % 60);
    let time = heapless::format!(8; "{hours:02}:{minutes:02}:{:02}", seconds % 60);
    let baseline = screen.bounding_box().center() + Point::new(0, 6);
    let style = MonoTextStyle::new(&FONT_10X20, BinaryColor::On);
    screen.clear(BinaryColor::Off)?;
    Text::with_alignment(&unwrap!(time), baseline, style, Alignment::Center).draw(screen)?;
    Ok(())
}
