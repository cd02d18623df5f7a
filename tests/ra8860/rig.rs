//! Wires a driver to a model.

use lcd_sim::ra8860::{CascadeModel, Module, Ra8860Model};
use lcd_sim::{Delay, Pin};
use ra8860::bus::{I2c, Serial, SerialPins};
use ra8860::glass::{GlassTarget, glass};
use ra8860::{Color, Color8, Color16, Config, Ra8860, checked, timing};

pub type I2cLcd<C = Color8, const CHIPS: usize = 1> = Ra8860<I2c<lcd_sim::I2c>, C, CHIPS>;

pub const PANEL: Config = checked!(Config::builder().build());

glass! {
    pub const OVEN on PANEL.outputs();
    field READING = [
        cell[0: A B, 1: F G, 2: E C, 3: D DP],
        cell[4: A B, 5: F G, 6: E C, 7: D DP, 16: COL],
        cell[8: A B, 9: F G, 10: E C, 11: D DP],
        cell[12: A B, 13: F G, 14: E C, 15: D],
    ];
    icon BELL = (15, 1);
}

/// An initialised driver on I2C.
pub fn start<C: Color>(module: Module, config: Config<C>) -> (Ra8860Model, I2cLcd<C>, Delay) {
    let (chips, lcd, delay) = start_cascade([module], config);
    (chips.chips()[0].clone(), lcd, delay)
}

/// The same for a cascade with the straps 0, 1, 2 and so on.
pub fn start_cascade<C: Color, const CHIPS: usize>(
    modules: [Module; CHIPS],
    config: Config<C, CHIPS>,
) -> (CascadeModel, I2cLcd<C, CHIPS>, Delay) {
    let (chips, mut pins) =
        CascadeModel::i2c::<CHIPS>(std::array::from_fn(|chip| (modules[chip], chip as u8)));
    let mut lcd = Ra8860::new(I2c::new(pins.i2c), config);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    (chips, lcd, pins.delay)
}

/// The 3-wire bus on GPIO.
pub fn serial<Sda, const CHIPS: usize>(
    cs: [Pin; CHIPS],
    sck: Pin,
    sda: Sda,
    delay: &Delay,
) -> Serial<Sda, Pin, Delay, CHIPS>
where
    Sda: embedded_hal::digital::OutputPin<Error = lcd_sim::Error>,
{
    Serial::three_wire(SerialPins { cs, sck, sda }, delay.clone(), timing::SERIAL)
}

/// The driver's colour with the name of the model's.
pub fn named(color: lcd_sim::ra8860::Color) -> Color16 {
    Color16::ALL.into_iter().find(|ours| format!("{ours:?}") == format!("{color:?}")).unwrap()
}

/// Checks by name that each dot of the glass has its colour in the frame.
#[track_caller]
pub fn assert_shows<B, C: Color, const CHIPS: usize>(
    chips: &CascadeModel,
    lcd: &Ra8860<B, C, CHIPS>,
) {
    for dot in lcd.outputs().dots() {
        assert_eq!(format!("{:?}", chips.color(dot)), format!("{:?}", lcd.dot(dot)), "{dot}");
    }
    lcd_sim::Model::assert_no_reports(chips);
}

/// Gives each dot a colour at random.
pub fn scribble<B, C: Color, const CHIPS: usize>(lcd: &mut Ra8860<B, C, CHIPS>, seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    for dot in lcd.outputs().dots() {
        let raw = embedded_graphics::pixelcolor::raw::RawU4::new(rng.u8(..));
        lcd.pen(raw.into()).set_dot(dot, true);
    }
}
