//! The AiP16C23 driver in each layout, and with each way to start it.

use aip16c23::bus::I2c;
use aip16c23::glass::GlassTarget;
use aip16c23::{Config, Layout, Supply, SupplySwitches};
use embedded_hal::digital::PinState::High;
use lcd_common::power::PowerState;
use lcd_sim::aip16c23::{Aip16c23Model, Module, Package, Vlcd};
use lcd_sim::{Model, Pin};

use super::super::Own::{self, *};
use super::super::reference::{Aip16c23, READING};
use super::bus::{I2cBus, I2cRead};
use super::{End, driver};
use crate::call::Call;
use crate::hals;
use crate::outcome::{HalError, Outcome, Polls};
use crate::rig::{Calls, Driver, Io, Rig};

type Lcd<B> = driver::Aip16c23<B>;

impl<B: I2cBus> Driver for Lcd<B> {
    fn power_state(&self) -> PowerState {
        Self::power_state(self)
    }
}

fn always<B: I2cBus<Error: HalError>>(
    lcd: &mut Lcd<B>,
    io: &mut Io<Aip16c23>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    let switches = io.extras.as_ref().map(|(vlcd, vdd)| (io.outage.spare(vlcd), io.outage.spare(vdd)));
    let switches = switches.map(|(vlcd, vdd)| SupplySwitches::new(vlcd, High).with_vdd(vdd, High));
    Some(match (call, switches) {
        (Call::Init, None) => lcd.init(&mut io.delay).end(polls),
        (Call::Init, Some(mut pins)) => lcd.power_up(&mut pins, &mut io.delay).end(polls),
        (Call::PowerDown, Some(mut pins)) => lcd.power_down(&mut pins, &mut io.delay).end(polls),
        (Call::Resume, _) => Outcome::of(lcd.resume()),
        (Call::Flush, _) => lcd.flush().end(polls),
        (Call::Refresh, _) => lcd.refresh(&mut io.delay).end(polls),
        (Call::Sleep, _) => lcd.sleep(&mut io.delay).end(polls),
        (Call::Wake, _) => lcd.wake(&mut io.delay).end(polls),
        (Call::Draw(stroke), _) => Outcome::unit(|| stroke.draw_in(lcd, From::from)),
        // A separate supply rules the others out.
        (Call::Own(SetSupply(_) | SetContrast(_)), Some(_)) => return None,
        (Call::Own(own), _) => match *own {
            SetDot(dot, on) => Outcome::unit(|| lcd.set_dot(dot, on)),
            Number(value, decimals) => Outcome::local(lcd.number(READING, value, decimals)),
            SetRam(address, ref bytes) => Outcome::local(lcd.set_ram(address, bytes)),
            SetDisplayOn(on) => lcd.set_display_on(on).end(polls),
            SetContrast(step) => lcd.set_contrast(step).end(polls),
            SetSupply(supply) => lcd.set_supply(supply).end(polls),
            SetBias(bias) => lcd.set_bias(bias).end(polls),
            SetFrameRate(rate) => lcd.set_frame_rate(rate).end(polls),
            SetBlink(blink) => lcd.set_blink(blink).end(polls),
            SendRawCommand(bytes) => lcd.send_raw_command(bytes).end(polls),
            SendRawData(address, ref bytes) => lcd.send_raw_data(address, bytes).end(polls),
            ReadRam(..) | ReadFrame => return None,
        },
        _ => return None,
    })
}

fn with_reads<B: I2cRead<Error: HalError>>(
    lcd: &mut Lcd<B>,
    _: &mut Io<Aip16c23>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    Some(match *call {
        Call::Own(ReadRam(address, count)) => {
            Outcome::reading(count, |bytes| lcd.read_ram(address, bytes).end(polls))
        }
        Call::Own(ReadFrame) => lcd.read_frame().end(polls),
        _ => return None,
    })
}

fn rig<B: I2cBus + 'static>(
    (chip, layout): (Aip16c23Model, Layout),
    switches: Option<(Pin, Pin)>,
    new_bus: impl Fn() -> B + 'static,
    calls: &[Calls<Lcd<B>, Aip16c23>],
) -> Rig<Aip16c23> {
    let supply = if switches.is_some() { Supply::VlcdPin } else { Supply::Internal };
    let config = Config::builder(layout, supply).build().unwrap();
    let new_driver = move || Lcd::new(new_bus(), config);
    Rig::new(vec![chip], Aip16c23::new(layout, supply), (None, switches), new_driver, calls)
}

pub fn i2c_55x4() -> Rig<Aip16c23> {
    let (chip, pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let bus = move || I2c::new(hals::strict_i2c(pins.i2c.clone()).refusing_reads());
    rig((chip, Layout::Lqfp64_55x4), None, bus, &[always])
}

pub fn i2c_51x8_short_transfers() -> Rig<Aip16c23> {
    let (chip, pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let bus = move || {
        let mut bus = I2c::new(pins.i2c.clone().with_limit(8));
        bus.set_transfer_limit(8).unwrap();
        bus
    };
    rig((chip, Layout::Lqfp64_51x8), None, bus, &[always, with_reads])
}

pub fn i2c_35x8_switched() -> Rig<Aip16c23> {
    let module = Module::new(Package::Lqfp48).with_vlcd(Vlcd::Separate(3_000));
    let (chip, pins) = Aip16c23Model::i2c_switched(module);
    let bus = move || I2c::new(hals::strict_i2c(pins.i2c.clone()));
    rig((chip, Layout::Lqfp48_35x8), Some((pins.vlcd, pins.vdd)), bus, &[always, with_reads])
}

pub fn i2c_shared() -> Rig<Aip16c23> {
    let (chip, pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let device = hals::share_i2c(chip.board(), pins.i2c);
    rig((chip, Layout::Lqfp64_51x8), None, move || I2c::new(device()), &[always, with_reads])
}

pub fn i2c_fifo() -> Rig<Aip16c23> {
    let (chip, pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let i2c = pins.i2c.with_fifo();
    let bus = move || I2c::new(i2c.clone());
    rig((chip, Layout::Lqfp64_51x8), None, bus, &[always, with_reads]).with_fifo(&["aip16c23.chained-commands"])
}
