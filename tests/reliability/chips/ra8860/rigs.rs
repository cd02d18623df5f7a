//! The RA8860 driver on each bus, alone and in cascade.

use std::array;

use embedded_graphics::pixelcolor::raw::RawU4;
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_common::power::PowerState;
use lcd_sim::ra8860::{CascadeModel, Module};
use lcd_sim::{Model, Pin};
use ra8860::bus::{I2c, Serial, SerialPins, SpiFrames};
use ra8860::glass::GlassTarget;
use ra8860::gpio::PinPair;
use ra8860::{Color, Color8, Color16, Config, ConfigBuilder, timing};

use super::super::Own::{self, *};
use super::super::reference::{Glass, Ra8860, VOUT_MILLIVOLTS, ink};
use super::End;
use crate::call::Call;
use crate::outcome::{HalError, Outcome, Polls};
use crate::rig::{Calls, Driver, Io, RC_RESET, Rig, with_reset};
use crate::{buses, hals};
use super::driver::{Ra8860 as Lcd};
use super::bus::{Interface, ReadInterface};

impl<B: Interface, C: Color, const N: usize> Driver for Lcd<B, C, N> {
    fn power_state(&self) -> PowerState {
        Self::power_state(self)
    }
}

fn always<B: Interface<Error: HalError>, C: Color, const N: usize>(
    lcd: &mut Lcd<B, C, N>,
    io: &mut Io<Ra8860>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    let color = |raw| C::from(RawU4::new(raw));
    Some(match *call {
        Call::Init => with_reset!(lcd.init, io, polls),
        Call::Resume => Outcome::of(lcd.resume()),
        Call::Flush => lcd.flush().end(polls),
        Call::Refresh => lcd.refresh(&mut io.delay).end(polls),
        Call::Sleep => lcd.sleep(&mut io.delay).end(polls),
        Call::Wake => lcd.wake(&mut io.delay).end(polls),
        Call::SoftwareReset => lcd.software_reset(&mut io.delay).end(polls),
        Call::Draw(ref stroke) => Outcome::unit(|| stroke.draw_in(lcd, |on| color(ink(on)))),
        Call::Own(Paint(dot, raw)) => Outcome::unit(|| lcd.pen(color(raw)).set_dot(dot, true)),
        Call::Own(BlinkDot(dot, on)) => Outcome::unit(|| lcd.blink_dot(dot, on)),
        Call::Own(StopBlinking) => Outcome::unit(|| lcd.stop_blinking()),
        Call::Own(SetDisplayOn(on)) => lcd.set_display_on(on).end(polls),
        Call::Own(SetAllPoints(on)) => lcd.set_all_points(on).end(polls),
        Call::Own(SetContrast(vop)) => lcd.set_contrast(vop).end(polls),
        Call::Own(SetV0Millivolts(millivolts)) => lcd.set_v0_millivolts(millivolts).end(polls),
        Call::Own(SetFrameRate(rate)) => lcd.set_frame_rate(rate).end(polls),
        Call::Own(SetCommonOrder(order)) => lcd.set_common_order(order).end(polls),
        Call::Own(SetDuty(duty)) => lcd.set_duty(duty).end(polls),
        Call::Own(SetSegments(counts)) => lcd.set_segments(array::from_fn(|n| counts[n])).end(polls),
        Call::Own(SetClockOutput(on)) => lcd.set_clock_output(on).end(polls),
        Call::Own(SetBlinkInterval(interval)) => lcd.set_blink_interval(interval).end(polls),
        Call::Own(SetLedPolarity(polarity)) => lcd.set_led_polarity(polarity).end(polls),
        Call::Own(SetLedStart(led, start)) => lcd.set_led_start(led, start).end(polls),
        Call::Own(SetLedWidth(led, width)) => lcd.set_led_width(led, width).end(polls),
        Call::Own(SetBacklight(backlight)) => lcd.set_backlight(backlight).end(polls),
        Call::Own(SetSupply(supply)) => lcd.set_supply(supply, &mut io.delay).end(polls),
        Call::Own(SetDivider(divider)) => lcd.set_divider(divider, &mut io.delay).end(polls),
        Call::Own(SendNoOperation) => lcd.send_no_operation().end(polls),
        Call::Own(SendRawCommand(chip, command, parameter)) => {
            lcd.send_raw_command(chip, command, &[parameter]).end(polls)
        }
        Call::Own(SendStrayCommand(command)) => lcd.send_raw_command(0, command, &[]).end(polls),
        Call::Own(SendRawData(byte)) => {
            let pointed = lcd.send_raw_command(0, 0x2F, &[0]).end(polls);
            pointed.and_then(|| lcd.send_raw_command(0, 0x2C, &[byte]).end(polls))
        }
        _ => return None,
    })
}

fn with_reads<B: ReadInterface<Error: HalError>, C: Color, const N: usize>(
    lcd: &mut Lcd<B, C, N>,
    _: &mut Io<Ra8860>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    Some(match *call {
        Call::Own(ReadRam(chip, row, column, count)) => {
            Outcome::reading(count, |bytes| lcd.read_ram(chip, row, column, bytes).end(polls))
        }
        Call::Own(ModifyRam(chip, row, column, count)) => {
            lcd.modify_ram(chip, row, column, count, |byte| !byte).end(polls)
        }
        Call::Own(ReadDot(dot)) => lcd.read_dot(dot).end(polls),
        Call::Own(ReadFrame) => lcd.read_frame().end(polls),
        _ => return None,
    })
}

/// The second patch of the picture lies across the first two chips of a cascade.
const SEGMENTS: [u8; 3] = [14, 80, 7];

const WHITE: Module = Module::new(80).with_vout(VOUT_MILLIVOLTS);
const BLACK: Module = WHITE.with_normally_black_glass();

fn white_8<const N: usize>() -> (Glass, ConfigBuilder<Color8, N>) {
    (Glass::White8, Config::builder())
}

fn white_16<const N: usize>() -> (Glass, ConfigBuilder<Color16, N>) {
    (Glass::White16, Config::builder())
}

fn black_8<const N: usize>() -> (Glass, ConfigBuilder<Color8, N>) {
    (Glass::Black8, Config::builder().normally_black())
}

fn rig<B: Interface + 'static, C: Color + 'static, const N: usize>(
    (chips, reset): (CascadeModel, Option<Pin>),
    (glass, builder): (Glass, ConfigBuilder<C, N>),
    new_bus: impl Fn() -> B + 'static,
    calls: &[Calls<Lcd<B, C, N>, Ra8860>],
) -> Rig<Ra8860> {
    let segments = array::from_fn(|chip| SEGMENTS[chip]);
    let config = builder.segments(segments).vout_millivolts(VOUT_MILLIVOLTS).build().unwrap();
    let new_driver = move || Lcd::new(new_bus(), config);
    Rig::new(chips.chips().to_vec(), Ra8860::new(glass, &segments), (reset, ()), new_driver, calls)
}

pub fn i2c() -> Rig<Ra8860> {
    let (chips, pins) = CascadeModel::i2c([(WHITE, 0)]);
    let bus = move || I2c::new(hals::strict_i2c(pins.i2c.clone()));
    rig((chips, Some(pins.rst)), white_16::<1>(), bus, &[always, with_reads])
}

pub fn i2c_cascade_no_reset() -> Rig<Ra8860> {
    let (chips, pins) = CascadeModel::i2c([0, 1, 2].map(|n| (BLACK.with_rc_reset(RC_RESET), n)));
    let bus = move || I2c::new(hals::strict_i2c(pins.i2c.clone()).refusing_reads());
    rig((chips, None), black_8::<3>(), bus, &[always])
}

pub fn i2c_shared() -> Rig<Ra8860> {
    let (chips, pins) = CascadeModel::i2c([(WHITE, 0), (WHITE, 1)]);
    let device = hals::share_i2c(chips.board(), pins.i2c);
    let bus = move || I2c::new(device());
    rig((chips, Some(pins.rst)), white_8::<2>(), bus, &[always, with_reads])
}

pub fn three_wire() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::three_wire([BLACK]);
    let reset = Some(pins.rst.clone());
    let bus = move || buses::three_wire(&pins, timing::SERIAL);
    rig((chips, reset), black_8::<1>(), bus, &[always, with_reads]).on_gpio()
}

pub fn four_wire_a() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::four_wire_a([WHITE.with_rc_reset(RC_RESET)]);
    let bus = move || buses::four_wire_a(&pins, timing::SERIAL);
    rig((chips, None), white_16::<1>(), bus, &[always, with_reads]).on_gpio()
}

pub fn four_wire_b_cascade() -> Rig<Ra8860> {
    let (chips, wirings) = CascadeModel::four_wire_b([WHITE; 2]);
    let reset = Some(wirings[0].rst.clone());
    let bus = move || {
        let [first, second] = wirings.clone();
        let sda = PinPair::new(first.sdi, first.sdo);
        let lines = SerialPins { cs: [first.cs, second.cs], sck: first.sck, sda };
        Serial::four_wire_b(lines, first.delay, timing::SERIAL)
    };
    rig((chips, reset), white_8::<2>(), bus, &[always, with_reads]).on_gpio()
}

pub fn spi_three_wire_exclusive_cascade() -> Rig<Ra8860> {
    let (chips, wirings) = CascadeModel::three_wire([WHITE; 2]);
    let (reset, spis) = (Some(wirings[0].rst.clone()), wirings.map(|pins| pins.spi(10)));
    let bus = move || SpiFrames::three_wire(spis.clone().map(hals::exclusive));
    rig((chips, reset), white_16::<2>(), bus, &[always])
}

pub fn spi_four_wire_a() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::four_wire_a([WHITE]);
    let (reset, spi) = (Some(pins.rst.clone()), hals::strict_spi(pins.spi(9)));
    let bus = move || SpiFrames::four_wire_a([spi.clone()], pins.a0.clone());
    rig((chips, reset), white_8::<1>(), bus, &[always])
}

pub fn spi_four_wire_b() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::four_wire_b([WHITE]);
    let (reset, spi) = (Some(pins.rst.clone()), hals::strict_spi(pins.spi(10)));
    let bus = move || SpiFrames::four_wire_b([spi.clone()]);
    rig((chips, reset), white_8::<1>(), bus, &[always, with_reads])
}

pub fn spi_shared() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::three_wire([WHITE]);
    let spi = pins.spi(10);
    let (device, (_, cs)) = (hals::share_spi(chips.board(), spi.clone()), spi.split());
    let bus = move || SpiFrames::three_wire([device(cs.clone())]);
    rig((chips, Some(pins.rst)), white_8::<1>(), bus, &[always])
}

/// The byte that ends a dropped I2C transfer may become the parameter of `D2`.
const CUT_D2: &[&str] = &["ra8860.no-clock", "ra8860.power-order", "ra8860.power-wait"];

pub fn i2c_fifo_cascade() -> Rig<Ra8860> {
    let (chips, pins) = CascadeModel::i2c([(WHITE, 0), (WHITE, 1)]);
    let i2c = pins.i2c.with_fifo();
    let bus = move || I2c::new(i2c.clone());
    rig((chips, Some(pins.rst)), white_8::<2>(), bus, &[always, with_reads]).with_fifo(CUT_D2)
}

pub fn spi_fifo_cascade() -> Rig<Ra8860> {
    let (chips, wirings) = CascadeModel::three_wire([WHITE; 2]);
    let (reset, spi) = (Some(wirings[0].rst.clone()), wirings[0].spi(10).with_fifo(8).split().0);
    let device = move |cs| ExclusiveDevice::new_no_delay(spi.clone(), cs).unwrap();
    let bus = move || SpiFrames::three_wire(wirings.clone().map(|pins| device(pins.cs)));
    rig((chips, reset), white_8::<2>(), bus, &[always]).with_fifo(&[])
}

pub fn spi_four_wire_a_fifo() -> Rig<Ra8860> {
    let (chips, [pins]) = CascadeModel::four_wire_a([WHITE]);
    let (reset, spi) = (Some(pins.rst.clone()), pins.spi(9).with_fifo(8));
    let bus = move || SpiFrames::four_wire_a([hals::exclusive(spi.clone())], pins.a0.clone());
    rig((chips, reset), white_8::<1>(), bus, &[always]).with_fifo(&["ra8860.stray-data"])
}
