//! The RA8816's calls.

mod random;
mod reference;
mod registers;

use embedded_graphics::prelude::Point;
use embedded_graphics::primitives::Rectangle;
use lcd_sim::ra8816::Ra8816Model;
use ra8816::ScrollDirection::{Left, Up};
use ra8816::{
    Area, Bias, BoosterClock, Cursor, DriveCurrent, Interrupts, KeyScan, Ratio, Rotation,
    ScanPeriod, ScrollDirection, Supply, WakeSources, Waveform,
};

use crate::call::{Call, Role};
use crate::cases::{self, Case, Cure};
use crate::chip::Chip;
use crate::expected::Look;
use crate::picture::Turn;
use crate::reference::area;
use Own::*;
use reference::Ra8816;

crate::suite::suite! {
    ra8816,
    rigs: [
        i8080, i8080_4bit_single, m6800_strip, m6800_4bit_polled,
        i2c, three_wire_single, four_wire_a_strip_no_reset, four_wire_b_polled,
    ],
    shared: [i2c_shared_no_reset],
    fifo: [i2c_fifo, i2c_fifo_single_polled],
}

#[derive(Clone, Debug)]
pub enum Own {
    SetOrientation(Turn),
    DrawText(&'static str, Point, Look),
    ClearText,
    SetUserGlyph(u8, [u16; 16]),
    SetDisplayOn(bool),
    SetContrast(u8),
    SetV0Millivolts(u16),
    SetRatio(Ratio),
    SetBias(Bias),
    SetWaveform(Waveform),
    SetBoosterClock(BoosterClock),
    SetDriveCurrent(DriveCurrent),
    SetSupply(Supply),
    SetIcon(u8, bool),
    SetWakeSources(WakeSources),
    SetCursor(Cursor),
    HomeCursor,
    HardwareClear,
    SetWindow(Rectangle),
    /// A direction, whether through the buffer, and an offset.
    SetScroll(ScrollDirection, bool, u8),
    /// The same. It moves so slowly that no call sees a step.
    StartAutoScroll(ScrollDirection, bool, u8),
    SetAutoScrollPaused(bool),
    StopScroll,
    SetInverse(bool),
    SetInverseArea(Area),
    SetBlink(bool),
    SetBlinkArea(Area),
    SetBlinkFrames(u8),
    /// A bitmap of this width and height, and of one byte.
    WriteScrollBuffer(ScrollDirection, u32, u32, u8),
    WriteScrollBufferText(ScrollDirection, &'static str),
    /// The first step of a new marquee.
    StepMarquee(u8),
    FeedMarquee,
    SetInterrupts(Interrupts),
    ClearInterrupts(Interrupts),
    SetKeyScan(KeyScan),
    SetIoOutputs(u8),
    SetIoLevels(u8),
    /// A line, and whether it is an output.
    SetIoDirection(u8, bool),
    SetIoLevel(u8, bool),
    StartBacklight(u8),
    StopBacklight,
    SendRawRegister(u8, u8),
    /// At the start of the second row.
    SendRawData(Vec<u8>),
    ReadRawRegister(u8),
    ReadInterrupts,
    ReadIoLevels,
    ReadKeyEvent,
    ReadKeys,
    /// A row, a cell and a count.
    ReadRam(u8, u8, u8),
    ReadUserGlyph(u8),
    ReadTextIntoFrame,
}

/// One line of text high, below the patches.
const LINE: Rectangle = area(16, 16, 32, 16);

fn text(text: &'static str) -> Own {
    DrawText(text, Point::new(48, 3), Look::default())
}

impl Chip for Ra8816 {
    const NAME: &str = "ra8816";
    const CUT_RULES: &[&str] = &["ra8816.frame-length"];
    const PATCHES: [Rectangle; 2] = [area(1, 6, 3, 2), area(14, 7, 20, 2)];

    type Extras = ();

    fn role(call: &Own) -> Role {
        match call {
            SetOrientation(_) | DrawText(..) | ClearText | SetUserGlyph(..) => Role::Local,
            SetWindow(_) | StopScroll | SetScroll(..) | StartAutoScroll(..) => Role::Reshaping,
            HardwareClear | StepMarquee(_) => Role::Reshaping,
            WriteScrollBuffer(..) | WriteScrollBufferText(..) | FeedMarquee => Role::Unrecorded,
            ReadTextIntoFrame => Role::Unrecorded,
            SendRawRegister(..) => Role::RawCommand,
            SendRawData(_) => Role::RawData,
            HomeCursor | ClearInterrupts(_) | ReadRawRegister(_) | ReadInterrupts => Role::Query,
            ReadIoLevels | ReadKeyEvent | ReadKeys | ReadRam(..) | ReadUserGlyph(_) => Role::Query,
            _ => Role::Setting,
        }
    }

    fn backdrop() -> Vec<Own> {
        vec![
            SetContrast(9),
            SetIcon(2, true),
            SetIoOutputs(0x0F),
            SetIoLevels(0x05),
            SetInterrupts(Interrupts::KEY),
            SetUserGlyph(1, [0x5AA5; 16]),
            text("中\u{E001}"),
        ]
    }

    /// The byte is the value, for a register that it also chooses and then for the power register.
    fn stray_command(byte: u8) -> Vec<Call<Own>> {
        [byte % 0x19, 0x01].map(|register| Call::Own(SendRawRegister(register, byte))).into()
    }

    fn supply_switching_calls() -> Vec<Call<Own>> {
        vec![Call::Own(SetSupply(Supply::Internal))]
    }

    /// A call without a delay cannot wait for the clock, and must not stop one that runs.
    fn is_forced_by_resume(calls: &[Call<Own>], rule: &str) -> bool {
        let starts_clock = matches!(calls, [] | [Call::Wake | Call::Sleep | Call::Refresh, ..]);
        !starts_clock && ["ra8816.asleep", "ra8816.wake-wait"].contains(&rule)
    }

    fn is_beyond_refresh(&self, model: &Ra8816Model) -> bool {
        model.is_mid_access()
    }

    fn scramble(&self, model: &Ra8816Model, seed: u64) {
        model.scramble_in_step(seed);
    }

    fn cases() -> Vec<Case<Own>> {
        let mut cases = picture_cases();
        cases.extend(setting_cases().into_iter().map(|(before, call)| Case::own([before], call)));
        cases.extend(scroll_cases());
        cases.extend([
            Case::new([Call::Sleep, Call::Scramble(2)], Call::Refresh).cured_by(&[Cure::Again]),
            Case::own([], SetSupply(Supply::Internal)).unseen(),
            Case::own([], HomeCursor),
            Case::own([], ClearInterrupts(Interrupts::all())),
            Case::own([SetContrast(9)], SendRawRegister(0x10, 0x25)),
            Case::own([], ReadRawRegister(0x15)),
            Case::own([], ReadInterrupts),
            Case::own([], ReadIoLevels),
            Case::own([SetKeyScan(KeyScan::AUTOMATIC)], ReadKeyEvent),
            Case::own([SetKeyScan(KeyScan::Manual(ScanPeriod::Ms2))], ReadKeys),
            Case::own([], ReadRam(7, 0, 4)),
            Case::own([], ReadUserGlyph(1)),
        ]);
        cases
    }

    /// User glyphs that no program sets keep their noise, which must be the same each time.
    fn power_up() -> Vec<Call<Own>> {
        vec![Call::PowerCycle, Call::Scramble(1)]
    }

    fn beyond_snapshot(model: &Ra8816Model) -> Vec<u8> {
        vec![model.is_mid_access().into()]
    }
}

/// Each does `before`, flushes, does `after`, and then makes its call.
fn picture_cases() -> Vec<Case<Own>> {
    let case = |before: Vec<Own>, after: Vec<Own>, call| {
        let [before, after] = [before, after].map(|calls| calls.into_iter().map(Call::Own));
        Case::new(before.chain([Call::Flush]).chain(after), call)
    };
    let turn = |rotation| vec![SetOrientation(Turn(rotation, false))];
    let glyph = |row| vec![SetUserGlyph(1, [row; 16])];
    let slow_scroll = vec![SetWindow(LINE), StartAutoScroll(Left, false, 3), text("A")];
    // A dropped clear leaves the chip busy for a time that only calls with a delay can wait out.
    let clear = case(vec![text("温")], vec![], Call::Own(HardwareClear));
    vec![
        case(turn(Rotation::Deg0), turn(Rotation::Deg180), Call::Flush),
        case(vec![text("A中B")], vec![text("温度")], Call::Flush),
        case(vec![text("A中B")], vec![ClearText], Call::Flush),
        case(glyph(0x00FF), glyph(0x0FF0), Call::Flush),
        case(slow_scroll, vec![text("B")], Call::Flush),
        case(vec![], vec![], Call::Own(SendRawData(vec![0x5A; 5]))),
        case(vec![text("A中")], vec![], Call::Own(ReadTextIntoFrame)).unseen(),
        clear.cured_by(&[Cure::Refresh, Cure::Wake]),
    ]
}

/// Each call, after one that undoes it.
fn setting_cases() -> Vec<(Own, Own)> {
    vec![
        (SetDisplayOn(true), SetDisplayOn(false)),
        (SetDisplayOn(false), SetDisplayOn(true)),
        (SetContrast(9), SetContrast(17)),
        (SetContrast(9), SetV0Millivolts(9_000)),
        (SetRatio(Ratio::X5_0), SetRatio(Ratio::X4_0)),
        (SetBias(Bias::OneSixth), SetBias(Bias::OneNinth)),
        (SetWaveform(Waveform::TypeB), SetWaveform(Waveform::TypeC { row: 5 })),
        (SetBoosterClock(BoosterClock::Half), SetBoosterClock(BoosterClock::Eighth)),
        (SetDriveCurrent(DriveCurrent::Lowest), SetDriveCurrent(DriveCurrent::High)),
        (SetIcon(30, false), SetIcon(30, true)),
        (SetWakeSources(WakeSources::empty()), SetWakeSources(WakeSources::all())),
        (SetCursor(Cursor::Off), SetCursor(Cursor::Steady { height: 2 })),
        (SetInverse(false), SetInverse(true)),
        (SetInverseArea(Area::Screen), SetInverseArea(Area::Window)),
        (SetBlink(false), SetBlink(true)),
        (SetBlinkArea(Area::Screen), SetBlinkArea(Area::Window)),
        (SetBlinkFrames(8), SetBlinkFrames(64)),
        (SetInterrupts(Interrupts::empty()), SetInterrupts(Interrupts::all())),
        (SetInterrupts(Interrupts::all()), SetInterrupts(Interrupts::empty())),
        (SetKeyScan(KeyScan::Off), SetKeyScan(KeyScan::AUTOMATIC)),
        (SetIoOutputs(0x0F), SetIoOutputs(0xF1)),
        (SetIoLevels(0x05), SetIoLevels(0xA0)),
        (SetIoDirection(6, false), SetIoDirection(6, true)),
        (SetIoLevel(1, false), SetIoLevel(1, true)),
        (StopBacklight, StartBacklight(30)),
        (StartBacklight(30), StopBacklight),
    ]
}

fn scroll_cases() -> Vec<Case<Own>> {
    let in_line = |before: &[Own], call| Case::own([&[SetWindow(LINE)], before].concat(), call);
    let (automatic, blank) = (StartAutoScroll(Left, true, 0), WriteScrollBuffer(Left, 16, 16, 0));
    vec![
        in_line(&[SetScroll(Up, false, 2)], SetWindow(area(8, 1, 16, 9))),
        in_line(&[], SetScroll(Up, false, 5)),
        in_line(&[], StartAutoScroll(Up, false, 2)),
        in_line(std::slice::from_ref(&automatic), SetAutoScrollPaused(true)),
        in_line(std::slice::from_ref(&automatic), StopScroll),
        in_line(std::slice::from_ref(&blank), WriteScrollBuffer(Left, 16, 16, 0x3C)),
        in_line(&[WriteScrollBuffer(Up, 32, 16, 0)], WriteScrollBufferText(Up, "A中")),
        in_line(&[StepMarquee(1)], StepMarquee(16)),
        in_line(&[blank, automatic], FeedMarquee),
    ]
}

#[test]
fn every_stray_command() {
    crate::power_faults::every_stray_command(blocking::rigs::i2c);
}

#[test]
fn every_call_has_a_case() {
    cases::assert_every_call_has_a_case::<Ra8816>(&[]);
}

#[test]
fn dead_reads_end_in_a_timeout() {
    for rig in [blocking::rigs::m6800_4bit_polled, asynch::rigs::four_wire_b_polled] {
        // Any call may have text to send.
        crate::hals::check_dead_reads(rig, |_| true);
    }
}
