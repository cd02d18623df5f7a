//! The ST7565R driver on each bus and in each RAM mode.

use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use lcd_common::power::PowerState;
use lcd_sim::Model;
use lcd_sim::st7565r::{Duty, Module, Silicon, St7565rModel};
use lcd_sim::{I2c, Pin, Spi, SpiBus};
use st7565r::bus::{Parallel, ParallelPins, Spi4Wire, St7567I2c};
use st7565r::gpio::PinPort;
use st7565r::{
    Booster, Config, Controller, Exact, Memory, Order, Pages, Single, Strip, WholeFrame, timing,
};

use super::super::Own::{self, *};
use super::super::reference::{HEIGHT, St7565r, WIDTH};
use super::bus::{CommandDataBus, CommandDataRead};
use super::{End, driver};
use crate::call::Call;
use crate::outcome::{HalError, Outcome, Polls};
use crate::picture::paint;
use crate::rig::{Calls, Driver, Io, RC_RESET, Rig, in_static, with_reset};
use crate::{buses, hals};

type ExclusiveSpi = Spi4Wire<ExclusiveDevice<SpiBus, Pin, NoDelay>, Pin>;
type Lcd<B, M> = driver::St7565r<'static, B, M>;

impl<B: CommandDataBus, M: Memory<Layout = Pages>> Driver for Lcd<B, M> {
    fn power_state(&self) -> PowerState {
        Self::power_state(self)
    }
}

/// The driver's own tests check that it refuses these.
fn lacks(controller: Controller, call: &Own) -> bool {
    use Controller::{Nt7534, St7565r, St7567a, St7567s, Uc1701};
    match (controller, call) {
        (Uc1701 | Nt7534, SetBooster(_)) | (St7567a | St7567s, SetBooster(Booster::X6)) => true,
        (St7565r | Nt7534, SetIndicator(_)) => false,
        (_, call) => matches!(call, SetIndicator(_)),
    }
}

fn always<B: CommandDataBus<Error: HalError>, M: Memory<Layout = Pages>>(
    lcd: &mut Lcd<B, M>,
    io: &mut Io<St7565r>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    Some(match *call {
        Call::Own(ref own) if lacks(lcd.config().controller(), own) => return None,
        Call::Init => with_reset!(lcd.init, io, polls),
        Call::PowerDown => with_reset!(lcd.power_down, io, polls),
        Call::Resume => Outcome::of(lcd.resume()),
        Call::Refresh => lcd.refresh(&mut io.delay).end(polls),
        Call::Sleep => lcd.sleep(&mut io.delay).end(polls),
        Call::Wake => lcd.wake(&mut io.delay).end(polls),
        Call::SoftwareReset => lcd.software_reset(&mut io.delay).end(polls),
        Call::Render(ref scene) => lcd.render(|canvas| paint(scene, canvas)).end(polls),
        Call::Own(SetOrientation(turn)) => Outcome::unit(|| lcd.set_orientation(turn)),
        Call::Own(SetDisplayOn(on)) => lcd.set_display_on(on).end(polls),
        Call::Own(SetContrast(contrast)) => lcd.set_contrast(contrast).end(polls),
        Call::Own(SetV0Millivolts(millivolts)) => lcd.set_v0_millivolts(millivolts).end(polls),
        Call::Own(SetRatio(ratio)) => lcd.set_ratio(ratio).end(polls),
        Call::Own(SetBias(bias)) => lcd.set_bias(bias).end(polls),
        Call::Own(SetBooster(booster)) => lcd.set_booster(booster).end(polls),
        Call::Own(SetSupply(supply)) => lcd.set_supply(supply).end(polls),
        Call::Own(SetInverse(on)) => lcd.set_inverse(on).end(polls),
        Call::Own(SetAllPoints(on)) => lcd.set_all_points(on).end(polls),
        Call::Own(SetScroll(lines)) => lcd.set_scroll(lines).end(polls),
        Call::Own(SetIndicator(indicator)) => lcd.set_indicator(indicator).end(polls),
        Call::Own(SetIcon(icon, on)) => lcd.set_icon(icon, on).end(polls),
        Call::Own(RefreshAndWake) => {
            let refreshed = lcd.refresh(&mut io.delay).end(polls);
            refreshed.and_then(|| lcd.wake(&mut io.delay).end(polls))
        }
        Call::Own(SendNoOperation) => lcd.send_no_operation().end(polls),
        Call::Own(SendRawCommand(bytes)) => lcd.send_raw_command(bytes).end(polls),
        Call::Own(SendStrayCommand(byte)) => lcd.send_raw_command(&[byte]).end(polls),
        Call::Own(SendRawData(column, ref bytes)) => lcd
            .send_raw_command(&[0xB1, 0x10 | column >> 4, column & 0x0F])
            .end(polls)
            .and_then(|| lcd.send_raw_data(bytes).end(polls)),
        _ => return None,
    })
}

fn with_frame<B: CommandDataBus<Error: HalError>, M: WholeFrame<Layout = Pages>>(
    lcd: &mut Lcd<B, M>,
    _: &mut Io<St7565r>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    match call {
        Call::Draw(stroke) => Some(Outcome::unit(|| stroke.draw_with(lcd, Lcd::draw_bitmap))),
        Call::Flush => Some(lcd.flush().end(polls)),
        _ => None,
    }
}

fn with_reads<B: CommandDataRead<Error: HalError>, M: Memory<Layout = Pages>>(
    lcd: &mut Lcd<B, M>,
    io: &mut Io<St7565r>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome> {
    Some(match *call {
        Call::Own(ReadStatus) => lcd.read_status().end(polls),
        Call::Own(WaitUntilReady) => lcd.wait_until_ready(&mut io.delay).end(polls),
        Call::Own(ReadRam(page, column, count)) => {
            Outcome::reading(count, |bytes| lcd.read_ram(page, column, bytes).end(polls))
        }
        Call::Own(ModifyRam(page, column, count)) => {
            lcd.modify_ram(page, column, count, |byte| !byte).end(polls)
        }
        _ => return None,
    })
}

const fn module(silicon: Silicon) -> Module {
    let glass = Module::new(WIDTH, HEIGHT).with_duty(Duty::OneIn33).with_icon_row();
    glass.with_column_offset(3).with_reversed_segments().with_silicon(silicon)
}

fn rig<B: CommandDataBus + 'static, M: Memory<Layout = Pages> + Default + 'static>(
    (chip, silicon): (St7565rModel, Silicon),
    reset: Option<Pin>,
    new_bus: impl Fn() -> B + 'static,
    calls: &[Calls<Lcd<B, M>, St7565r>],
) -> Rig<St7565r> {
    let controller = match silicon {
        Silicon::St7565p => Controller::St7565p,
        Silicon::St7567 => Controller::St7567,
        Silicon::St7567a => Controller::St7567a,
        Silicon::St7567s => Controller::St7567s,
        Silicon::Uc1701 => Controller::Uc1701,
        Silicon::Nt7534 => Controller::Nt7534,
        _ => Controller::St7565r,
    };
    let glass = Config::builder(WIDTH, HEIGHT).column_offset(3).segment_order(Order::Reversed);
    let glass = glass.controller(controller);
    // One chip also draws on the rows beyond its glass.
    let (glass, rows) =
        if silicon == Silicon::St7567 { (glass.hidden_rows(), 64) } else { (glass, HEIGHT) };
    // The board without a reset pin also needs the longest start.
    let config = if reset.is_some() { glass } else { glass.stepped_power_up() }.build().unwrap();
    let new_driver = move || Lcd::new(new_bus(), config, in_static(M::default()));
    let can_be_dropped = module_path!().contains("::asynch::") && !B::RUNS_TO_COMPLETION;
    let rig = Rig::new(
        vec![chip],
        St7565r::new(silicon, rows, can_be_dropped),
        (reset, ()),
        new_driver,
        calls,
    );
    if M::IS_WHOLE_FRAME { rig } else { rig.with_strip() }
}

fn on_spi(silicon: Silicon, has_reset_pin: bool) -> Rig<St7565r> {
    let glass = module(silicon);
    let (chip, pins) =
        St7565rModel::spi(if has_reset_pin { glass } else { glass.with_rc_reset(RC_RESET) });
    let bus = move || Spi4Wire::new(hals::strict_spi(pins.spi.clone()), pins.a0.clone());
    rig::<_, Exact>((chip, silicon), has_reset_pin.then_some(pins.rst), bus, &[always, with_frame])
}

fn on_i8080(silicon: Silicon) -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::i8080(module(silicon));
    let reset = Some(pins.rst.clone());
    let bus = move || buses::i8080(&pins, timing::PARALLEL_3V3);
    rig::<_, Exact>((chip, silicon), reset, bus, &[always, with_frame, with_reads]).on_gpio()
}

fn on_i2c(silicon: Silicon, has_reset_pin: bool, hal: fn(I2c) -> I2c) -> Rig<St7565r> {
    let glass = module(silicon);
    let (chip, pins) =
        St7565rModel::i2c(if has_reset_pin { glass } else { glass.with_rc_reset(RC_RESET) }, 0x3F);
    let i2c = hal(pins.i2c);
    let bus = move || St7567I2c::new(i2c.clone());
    rig::<_, Exact>((chip, silicon), has_reset_pin.then_some(pins.rst), bus, &[always, with_frame])
}

/// On a HAL that goes on sending after a drop, with chip select left low.
fn on_lingering_spi<M: Memory<Layout = Pages> + Default + 'static>(
    silicon: Silicon,
    hal: fn(Spi) -> Spi,
    calls: &[Calls<Lcd<ExclusiveSpi, M>, St7565r>],
) -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::spi(module(silicon));
    let spi = hal(pins.spi);
    let bus = move || Spi4Wire::new(hals::exclusive(spi.clone()), pins.a0.clone());
    rig((chip, silicon), Some(pins.rst), bus, calls).with_fifo(&[])
}

pub fn spi() -> Rig<St7565r> {
    on_spi(Silicon::V1_7, true)
}

pub fn spi_exclusive_single() -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::spi(module(Silicon::V1_5));
    let bus = move || Spi4Wire::new(hals::exclusive(pins.spi.clone()), pins.a0.clone());
    rig::<_, Single>((chip, Silicon::V1_5), Some(pins.rst), bus, &[always, with_frame])
}

pub fn spi_strip_no_reset() -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::spi(module(Silicon::V1_7).with_rc_reset(RC_RESET));
    let bus = move || Spi4Wire::new(hals::strict_spi(pins.spi.clone()), pins.a0.clone());
    rig::<_, Strip>((chip, Silicon::V1_7), None, bus, &[always])
}

pub fn spi_shared() -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::spi(module(Silicon::V1_7));
    let (device, (_, cs)) = (hals::share_spi(chip.board(), pins.spi.clone()), pins.spi.split());
    let bus = move || Spi4Wire::new(device(cs.clone()), pins.a0.clone());
    rig::<_, Exact>((chip, Silicon::V1_7), Some(pins.rst), bus, &[always, with_frame])
}

pub fn i8080() -> Rig<St7565r> {
    on_i8080(Silicon::V1_5)
}

pub fn m6800_single() -> Rig<St7565r> {
    let (chip, pins) = St7565rModel::m6800(module(Silicon::V1_7).with_rc_reset(RC_RESET));
    let bus = move || buses::m6800(&pins, timing::PARALLEL_3V3);
    rig::<_, Single>((chip, Silicon::V1_7), None, bus, &[always, with_frame, with_reads]).on_gpio()
}

/// Single pins for the data lines, and chip select tied low.
pub fn i8080_pins_strip() -> Rig<St7565r> {
    let (chip, mut pins) = St7565rModel::i8080(module(Silicon::V1_7));
    embedded_hal::digital::OutputPin::set_low(&mut pins.cs).unwrap();
    let reset = Some(pins.rst.clone());
    let bus = move || {
        let lcd_sim::Wiring8080 { data, a0, wr, rd, delay, .. } = pins.clone();
        let control = ParallelPins { cs: None, a0, strobe: wr };
        Parallel::i8080(PinPort::new(data.into_pins()), control, delay, timing::PARALLEL_3V3)
            .with_read_pin(rd)
    };
    rig::<_, Strip<128, 2>>((chip, Silicon::V1_7), reset, bus, &[always, with_reads]).on_gpio()
}

pub fn st7565p_spi() -> Rig<St7565r> {
    on_spi(Silicon::St7565p, true)
}

pub fn st7567_i8080_hidden_rows() -> Rig<St7565r> {
    on_i8080(Silicon::St7567)
}

pub fn st7567a_i2c() -> Rig<St7565r> {
    on_i2c(Silicon::St7567a, true, hals::strict_i2c)
}

pub fn st7567s_i2c_no_reset() -> Rig<St7565r> {
    on_i2c(Silicon::St7567s, false, hals::strict_i2c)
}

pub fn uc1701_spi() -> Rig<St7565r> {
    on_spi(Silicon::Uc1701, true)
}

pub fn uc1701_spi_no_reset() -> Rig<St7565r> {
    on_spi(Silicon::Uc1701, false)
}

pub fn nt7534_i8080() -> Rig<St7565r> {
    on_i8080(Silicon::Nt7534)
}

pub fn spi_fifo() -> Rig<St7565r> {
    on_lingering_spi::<Exact>(Silicon::V1_7, |spi| spi.with_fifo(8), &[always, with_frame])
}

pub fn spi_fifo_single() -> Rig<St7565r> {
    on_lingering_spi::<Single>(Silicon::V1_5, |spi| spi.with_fifo(8), &[always, with_frame])
}

pub fn spi_fifo_strip() -> Rig<St7565r> {
    on_lingering_spi::<Strip>(Silicon::V1_7, |spi| spi.with_fifo(8), &[always])
}

pub fn spi_unstoppable_dma() -> Rig<St7565r> {
    on_lingering_spi::<Exact>(Silicon::V1_7, Spi::with_unstoppable_dma, &[always, with_frame])
}

pub fn uc1701_spi_fifo() -> Rig<St7565r> {
    on_lingering_spi::<Exact>(Silicon::Uc1701, |spi| spi.with_fifo(8), &[always, with_frame])
}

pub fn st7567s_i2c_fifo() -> Rig<St7565r> {
    on_i2c(Silicon::St7567s, false, I2c::with_fifo).with_fifo(&[])
}
