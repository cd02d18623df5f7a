//! The RA8816 driver on each bus, in each RAM mode, and with each way to wait for text.

use embedded_graphics::prelude::Size;
use lcd_common::power::PowerState;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin};
use ra8816::bus::I2c;
use ra8816::gpio::Direction;
use ra8816::timing::{PARALLEL, SERIAL};
use ra8816::{
    AutoScroll, Bias, Bitmap, Config, Exact, Marquee, Memory, Polled, Ratio, RomText, Rows, Scroll,
    Single, Strip, TextMemory, TextStyle, WholeFrame, checked,
};

use super::super::Own::{self, *};
use super::super::reference::{HEIGHT, MARQUEE, Ra8816, WIDTH};
use super::bus::{Interface, ReadInterface};
use super::driver::TextMode;
use super::{End, driver};
use crate::call::Call;
use crate::outcome::{HalError, Outcome, Polls};
use crate::picture::paint;
use crate::rig::{Calls, Driver, Io, RC_RESET, Rig, in_static, with_reset};
use crate::{buses, hals};

type Lcd<B, M, D> = driver::Ra8816<'static, B, M, RomText<'static, D>>;

impl<B, M, D> Driver for Lcd<B, M, D> {
    fn power_state(&self) -> PowerState {
        Self::power_state(self)
    }
}

fn always<B: Interface<Error: HalError>, M: Memory<Layout = Rows>, D>(
    lcd: &mut Lcd<B, M, D>,
    io: &mut Io<Ra8816>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome>
where
    RomText<'static, D>: TextMode<B>,
{
    let own = match call {
        Call::Init => return Some(with_reset!(lcd.init, io, polls)),
        Call::Resume => return Some(Outcome::of(lcd.resume())),
        Call::Refresh => return Some(lcd.refresh(&mut io.delay).end(polls)),
        Call::Sleep => return Some(lcd.sleep(&mut io.delay).end(polls)),
        Call::Wake => return Some(lcd.wake(&mut io.delay).end(polls)),
        Call::SoftwareReset => return Some(lcd.software_reset(&mut io.delay).end(polls)),
        Call::Render(scene) => return Some(lcd.render(|canvas| paint(scene, canvas)).end(polls)),
        Call::Own(own) => own,
        _ => return None,
    };
    let scroll = |direction, is_buffered| {
        if is_buffered { Scroll::new(direction).through_buffer() } else { Scroll::new(direction) }
    };
    let (plain, mut marquee) = (TextStyle::default(), Marquee::new(MARQUEE, TextStyle::default()));
    Some(match *own {
        SetOrientation(turn) => Outcome::unit(|| lcd.set_orientation(turn)),
        DrawText(text, point, look) => Outcome::local(lcd.draw_text(text, point, look.style())),
        ClearText => Outcome::unit(|| lcd.clear_text()),
        SetUserGlyph(number, ref rows) => Outcome::local(lcd.set_user_glyph(number, rows)),
        SetDisplayOn(on) => lcd.set_display_on(on).end(polls),
        SetContrast(contrast) => lcd.set_contrast(contrast).end(polls),
        SetV0Millivolts(millivolts) => lcd.set_v0_millivolts(millivolts).end(polls),
        SetRatio(ratio) => lcd.set_ratio(ratio).end(polls),
        SetBias(bias) => lcd.set_bias(bias).end(polls),
        SetWaveform(waveform) => lcd.set_waveform(waveform).end(polls),
        SetBoosterClock(clock) => lcd.set_booster_clock(clock).end(polls),
        SetDriveCurrent(current) => lcd.set_drive_current(current).end(polls),
        SetSupply(supply) => lcd.set_supply(supply).end(polls),
        SetIcon(icon, on) => lcd.set_icon(icon, on).end(polls),
        SetWakeSources(sources) => lcd.set_wake_sources(sources).end(polls),
        SetCursor(cursor) => lcd.set_cursor(cursor).end(polls),
        HomeCursor => lcd.home_cursor().end(polls),
        HardwareClear => lcd.hardware_clear(&mut io.delay).end(polls),
        SetWindow(window) => lcd.set_window(window).end(polls),
        SetScroll(direction, is_buffered, offset) => {
            lcd.set_scroll(scroll(direction, is_buffered), offset).end(polls)
        }
        StartAutoScroll(direction, is_buffered, offset) => {
            let slowest = AutoScroll::new(scroll(direction, is_buffered), 1, 151).unwrap();
            lcd.start_auto_scroll(slowest.starting_at(offset)).end(polls)
        }
        SetAutoScrollPaused(on) => lcd.set_auto_scroll_paused(on).end(polls),
        StopScroll => lcd.stop_scroll().end(polls),
        SetInverse(on) => lcd.set_inverse(on).end(polls),
        SetInverseArea(which) => lcd.set_inverse_area(which).end(polls),
        SetBlink(on) => lcd.set_blink(on).end(polls),
        SetBlinkArea(which) => lcd.set_blink_area(which).end(polls),
        SetBlinkFrames(frames) => lcd.set_blink_frames(frames).end(polls),
        WriteScrollBuffer(direction, width, height, byte) => {
            let bytes = vec![byte; (width.div_ceil(8) * height) as usize];
            let bitmap = Bitmap::new(&bytes, Size::new(width, height)).unwrap();
            lcd.write_scroll_buffer(direction, &bitmap).end(polls)
        }
        WriteScrollBufferText(direction, text) => {
            lcd.write_scroll_buffer_text(direction, text, plain).end(polls)
        }
        StepMarquee(pixels) => lcd.step_marquee(&mut marquee, pixels).end(polls),
        FeedMarquee => lcd.feed_marquee(&mut marquee).end(polls),
        SetInterrupts(enabled) => lcd.set_interrupts(enabled).end(polls),
        ClearInterrupts(flags) => lcd.clear_interrupts(flags).end(polls),
        SetKeyScan(scan) => lcd.set_key_scan(scan).end(polls),
        SetIoOutputs(lines) => lcd.set_io_outputs(lines).end(polls),
        SetIoLevels(levels) => lcd.set_io_levels(levels).end(polls),
        SetIoDirection(line, true) => lcd.set_io_direction(line, Direction::Output).end(polls),
        SetIoDirection(line, false) => lcd.set_io_direction(line, Direction::Input).end(polls),
        SetIoLevel(line, is_high) => lcd.set_io_level(line, is_high.into()).end(polls),
        StartBacklight(seconds) => lcd.start_backlight(seconds).end(polls),
        StopBacklight => lcd.stop_backlight().end(polls),
        SendRawRegister(register, value) => lcd.send_raw_register(register, value).end(polls),
        SendRawData(ref bytes) => [(0x03, 0), (0x05, 0), (0x06, 1)]
            .into_iter()
            .fold(Outcome::unit(|| ()), |so_far, (register, value)| {
                so_far.and_then(|| lcd.send_raw_register(register, value).end(polls))
            })
            .and_then(|| lcd.send_raw_data(bytes).end(polls)),
        _ => return None,
    })
}

fn with_frame<B: Interface<Error: HalError>, M: WholeFrame<Layout = Rows>, D>(
    lcd: &mut Lcd<B, M, D>,
    _: &mut Io<Ra8816>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome>
where
    RomText<'static, D>: TextMode<B>,
{
    match call {
        Call::Draw(stroke) => Some(Outcome::unit(|| stroke.draw_with(lcd, Lcd::draw_bitmap))),
        Call::Flush => Some(lcd.flush().end(polls)),
        _ => None,
    }
}

fn with_reads<B: ReadInterface<Error: HalError>, M: Memory<Layout = Rows>, D>(
    lcd: &mut Lcd<B, M, D>,
    io: &mut Io<Ra8816>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome>
where
    RomText<'static, D>: TextMode<B>,
{
    Some(match *call {
        Call::Own(ReadRawRegister(register)) => lcd.read_raw_register(register).end(polls),
        Call::Own(ReadInterrupts) => lcd.read_interrupts().end(polls),
        Call::Own(ReadIoLevels) => lcd.read_io_levels().end(polls),
        Call::Own(ReadKeyEvent) => lcd.read_key_event().end(polls),
        Call::Own(ReadKeys) => lcd.read_keys(&mut io.delay).end(polls),
        Call::Own(ReadUserGlyph(number)) => lcd.read_user_glyph(number).end(polls),
        Call::Own(ReadRam(row, cell, count)) => {
            Outcome::reading(count, |bytes| lcd.read_ram(row, cell, bytes).end(polls))
        }
        _ => return None,
    })
}

fn with_both<B: ReadInterface<Error: HalError>, M: WholeFrame<Layout = Rows>, D>(
    lcd: &mut Lcd<B, M, D>,
    io: &mut Io<Ra8816>,
    call: &Call<Own>,
    polls: &Polls,
) -> Option<Outcome>
where
    RomText<'static, D>: TextMode<B>,
{
    match call {
        Call::Own(ReadTextIntoFrame) => Some(lcd.read_text_into_frame().end(polls)),
        _ => with_frame(lcd, io, call, polls).or_else(|| with_reads(lcd, io, call, polls)),
    }
}

const ADDRESS: u8 = 0x15;
const MODULE: Module = Module::new(WIDTH, HEIGHT, Rom::Gb).with_icon_row();
const CONFIG: Config = checked!(
    Config::builder(WIDTH, HEIGHT).i2c_address(ADDRESS).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build()
);

/// Chooses how the driver waits for text.
type Pace<B, M, D> = fn(Lcd<B, M, Delay>) -> Lcd<B, M, D>;

fn rig<B: Interface + 'static, M: Memory<Layout = Rows> + Default + 'static, D: 'static>(
    (chip, reset): (Ra8816Model, Option<Pin>),
    new_bus: impl Fn() -> B + 'static,
    pace: Pace<B, M, D>,
    calls: &[Calls<Lcd<B, M, D>, Ra8816>],
) -> Rig<Ra8816> {
    let delay = chip.board().delay().one_tick_early(32_768);
    let new_driver = move || {
        let lcd = driver::Ra8816::new(new_bus(), CONFIG, in_static(M::default()));
        pace(lcd.with_text(in_static(TextMemory::new()), delay.clone()))
    };
    let rig = Rig::new(vec![chip], Ra8816::new(), (reset, ()), new_driver, calls);
    if M::IS_WHOLE_FRAME { rig } else { rig.with_strip() }
}

fn timed<L>(lcd: L) -> L {
    lcd
}

fn polled<B: ReadInterface, M>(lcd: Lcd<B, M, Delay>) -> Lcd<B, M, Polled<Delay>> {
    lcd.with_busy_polling()
}

pub fn i8080() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i8080(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::i8080(&pins, PARALLEL);
    rig::<_, Exact, _>(module, bus, timed, &[always, with_both]).counting_strobes()
}

pub fn i8080_4bit_single() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i8080_4bit(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::i8080(&pins, PARALLEL);
    rig::<_, Single, _>(module, bus, timed, &[always, with_both]).counting_strobes()
}

pub fn m6800_strip() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::m6800(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::m6800(&pins, PARALLEL);
    rig::<_, Strip, _>(module, bus, timed, &[always, with_reads]).counting_strobes()
}

pub fn m6800_4bit_polled() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::m6800_4bit(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::m6800(&pins, PARALLEL);
    rig::<_, Exact, _>(module, bus, polled, &[always, with_both]).counting_strobes()
}

pub fn i2c() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i2c(MODULE, ADDRESS);
    let bus = move || I2c::new(hals::strict_i2c(pins.i2c.clone()));
    rig::<_, Exact, _>((chip, Some(pins.rst)), bus, timed, &[always, with_both])
}

pub fn i2c_shared_no_reset() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i2c(MODULE.with_rc_reset(RC_RESET), ADDRESS);
    let device = hals::share_i2c(chip.board(), pins.i2c);
    rig::<_, Exact, _>((chip, None), move || I2c::new(device()), timed, &[always, with_both])
}

/// The byte that ends a dropped transfer may become the value of its register, or its character.
const FIFO_RULES: &[&str] = &["ra8816.missing-character"];

pub fn i2c_fifo() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i2c(MODULE, ADDRESS);
    let i2c = pins.i2c.with_fifo();
    let (module, bus) = ((chip, Some(pins.rst)), move || I2c::new(i2c.clone()));
    rig::<_, Exact, _>(module, bus, timed, &[always, with_both]).with_fifo(FIFO_RULES)
}

pub fn i2c_fifo_single_polled() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::i2c(MODULE.with_rc_reset(RC_RESET), ADDRESS);
    let i2c = pins.i2c.with_fifo();
    let bus = move || I2c::new(i2c.clone());
    rig::<_, Single, _>((chip, None), bus, polled, &[always, with_both]).with_fifo(FIFO_RULES)
}

pub fn three_wire_single() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::three_wire(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::three_wire(&pins, SERIAL);
    rig::<_, Single, _>(module, bus, timed, &[always, with_both]).on_gpio()
}

pub fn four_wire_a_strip_no_reset() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::four_wire_a(MODULE.with_rc_reset(RC_RESET));
    let bus = move || buses::four_wire_a(&pins, SERIAL);
    rig::<_, Strip<16, 12>, _>((chip, None), bus, timed, &[always, with_reads]).on_gpio()
}

pub fn four_wire_b_polled() -> Rig<Ra8816> {
    let (chip, pins) = Ra8816Model::four_wire_b(MODULE);
    let module = (chip, Some(pins.rst.clone()));
    let bus = move || buses::four_wire_b(&pins, SERIAL);
    rig::<_, Exact, _>(module, bus, polled, &[always, with_both]).on_gpio()
}
