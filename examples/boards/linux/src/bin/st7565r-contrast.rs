//! Shows the test picture on an ST7565R and sweeps the contrast. The wiring is in the README.

use std::path::PathBuf;
use std::process::ExitCode;
use std::thread::sleep;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::Parser;
use embedded_graphics::Drawable;
use linux::{explain, named, report};
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::spidev::{SpiModeFlags, SpidevOptions};
use linux_embedded_hal::{CdevPin, Delay, SpidevDevice};
use st7565r::bus::Spi4Wire;
use st7565r::{Config, Exact, St7565r, TestPicture, modules};

/// The presets that have SPI.
const MODULES: &[(&str, Config)] = &[
    ("dogl128-external-12v", modules::DOGL128_EXTERNAL_12V),
    ("dogm128", modules::DOGM128),
    ("dogm132", modules::DOGM132),
    ("erc12864", modules::ERC12864),
    ("gmg12864", modules::GMG12864),
    ("jlx12864", modules::JLX12864),
    ("lm6059", modules::LM6059),
    ("lm6063", modules::LM6063),
    ("nhd-c12832", modules::NHD_C12832),
    ("nhd-c12864", modules::NHD_C12864),
];

/// Shows the test picture on an ST7565R and sweeps the contrast once.
#[derive(Parser)]
struct Arguments {
    /// The SPI device, such as /dev/spidev0.0
    spi: PathBuf,
    /// The GPIO chip, such as /dev/gpiochip0
    gpio: PathBuf,
    /// The chip's line that goes to A0
    #[arg(long, value_name = "LINE")]
    a0: u32,
    /// The chip's line that goes to /RES
    #[arg(long, value_name = "LINE")]
    reset: u32,
    /// The module
    #[arg(long, value_parser = named(MODULES))]
    module: Config,
    /// How long each contrast stays
    #[arg(long, value_name = "MS", default_value_t = 400)]
    step_ms: u64,
}

fn main() -> ExitCode {
    report(run(Arguments::parse()))
}

fn run(arguments: Arguments) -> Result<()> {
    let Arguments { spi, gpio, a0, reset, module, step_ms } = arguments;
    let mut device = SpidevDevice::open(&spi).map_err(|why| explain("an SPI device", &spi, why))?;
    let mut chip = Chip::new(&gpio).map_err(|why| explain("a GPIO chip", &gpio, why))?;
    device.configure(&spi_options()).map_err(|why| explain("an SPI device", &spi, why))?;
    let a0 = open_output(&mut chip, a0, "A0")?;
    let mut reset = open_output(&mut chip, reset, "/RES")?;

    // Wide enough for every module.
    let mut memory: Exact<132, 8> = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(device, a0), module, &mut memory);
    TestPicture.draw(&mut lcd)?;
    lcd.init(&mut reset, &mut Delay)?;
    println!("The preset's contrast is {}. Note the best one.", module.contrast());
    sleep(Duration::from_secs(3));

    // The sweep ends where the chip's range or its highest voltage does.
    let steps = (0..).map_while(|step| Some((step, module.ratio().v0_millivolts(step).ok()?)));
    for (contrast, millivolts) in steps {
        lcd.set_contrast(contrast)?;
        println!("contrast {contrast:2}: V0 = {millivolts} mV");
        sleep(Duration::from_millis(step_ms));
    }
    // Linux lets go of /RES when the program ends, so no picture could be relied on to stay.
    Ok(lcd.power_down(&mut reset, &mut Delay)?)
}

/// The chip takes 20 MHz, but jumper wires may not.
fn spi_options() -> SpidevOptions {
    SpidevOptions::new()
        .mode(SpiModeFlags::SPI_MODE_0)
        .bits_per_word(8)
        .max_speed_hz(4_000_000)
        .build()
}

/// Claims a line, and drives it low.
fn open_output(chip: &mut Chip, line: u32, name: &str) -> Result<CdevPin> {
    chip.get_line(line)
        .and_then(|line| line.request(LineRequestFlags::OUTPUT, 0, "st7565r"))
        .and_then(CdevPin::new)
        .map_err(|why| {
            anyhow!("cannot use line {line} of {} for {name}: {why}", chip.path().display())
        })
}
