//! The RA8860's calls.

mod reference;

use embedded_graphics::primitives::Rectangle;
use ra8860::glass::Dot;
use ra8860::{
    Backlight, BlinkInterval, Color8, Divider, Duty, FrameRate, Led, LedPolarity, Order, Supply,
};

use crate::call::{Call, Role};
use crate::cases::{self, Case, Cure};
use crate::chip::Chip;
use crate::reference::area;
use Own::*;
use reference::Ra8860;

crate::suite::suite! {
    ra8860,
    rigs: [
        i2c, i2c_cascade_no_reset, three_wire, four_wire_a, four_wire_b_cascade,
        spi_three_wire_exclusive_cascade, spi_four_wire_a, spi_four_wire_b,
    ],
    shared: [i2c_shared, spi_shared],
    fifo: [i2c_fifo_cascade, spi_fifo_cascade, spi_four_wire_a_fifo],
}

/// A colour is given by its raw value.
#[derive(Clone, Debug)]
pub enum Own {
    Paint(Dot, u8),
    BlinkDot(Dot, bool),
    StopBlinking,
    SetDisplayOn(bool),
    SetAllPoints(bool),
    SetContrast(u8),
    SetV0Millivolts(u16),
    SetFrameRate(FrameRate),
    SetCommonOrder(Order),
    SetDuty(Duty),
    /// For as many chips as there are.
    SetSegments([u8; 3]),
    SetClockOutput(bool),
    SetBlinkInterval(BlinkInterval),
    SetLedPolarity(LedPolarity),
    SetLedStart(Led, u8),
    SetLedWidth(Led, u8),
    SetBacklight(Backlight),
    SetSupply(Supply),
    SetDivider(Divider),
    SendNoOperation,
    /// A chip, a command and its parameter.
    SendRawCommand(usize, u8, u8),
    /// To the master, with no parameter.
    SendStrayCommand(u8),
    /// To the master's first byte of RAM.
    SendRawData(u8),
    /// A chip, a row, a column and a count.
    ReadRam(usize, u8, u8, u8),
    /// The same. It inverts the bytes.
    ModifyRam(usize, u8, u8, u8),
    ReadDot(Dot),
    ReadFrame,
}

impl Chip for Ra8860 {
    const NAME: &str = "ra8860";
    // A repair sends an LED's start before the width that a failed call had lowered.
    const CUT_RULES: &[&str] = &["ra8860.frame-length", "ra8860.led-overlap"];
    const PATCHES: [Rectangle; 2] = [area(1, 0, 3, 1), area(10, 0, 7, 2)];
    const REFRESH_STARTS_A_COLD_CHIP: bool = false;

    type Extras = ();

    fn role(call: &Own) -> Role {
        match call {
            Paint(..) | BlinkDot(..) | StopBlinking => Role::Local,
            SetDuty(_) | SetSegments(_) => Role::Reshaping,
            SendNoOperation | ReadRam(..) | ReadDot(_) | ReadFrame => Role::Query,
            SendRawCommand(..) | SendStrayCommand(_) => Role::RawCommand,
            SendRawData(_) | ModifyRam(..) => Role::RawData,
            _ => Role::Setting,
        }
    }

    fn backdrop() -> Vec<Own> {
        vec![
            SetContrast(11),
            SetFrameRate(FrameRate::Hz95),
            SetLedWidth(Led::Green, 200),
            BlinkDot(Dot::new(2, 0), true),
        ]
    }

    fn stray_command(byte: u8) -> Vec<Call<Own>> {
        vec![Call::Own(SendStrayCommand(byte))]
    }

    fn supply_switching_calls() -> Vec<Call<Own>> {
        vec![Call::Own(SetSupply(Supply::Internal)), Call::Own(SetDivider(Divider::Internal))]
    }

    /// Starting the supplies in steps would blank chips that run, so `flush`, `refresh` and the
    /// setters start them all at once.
    fn is_forced_by_resume(calls: &[Call<Own>], rule: &str) -> bool {
        let starts_in_steps = matches!(calls, [] | [Call::Wake | Call::Sleep, ..]);
        let rules = ["ra8860.asleep", "ra8860.no-clock", "ra8860.power-order", "ra8860.power-wait"];
        !starts_in_steps && rules.contains(&rule)
    }

    fn cases() -> Vec<Case<Own>> {
        let blink = |on: bool| {
            [(3, on), (13, !on)].map(|(seg, on)| Call::Own(BlinkDot(Dot::new(seg, 1), on)))
        };
        let backlight = Backlight::Channels(Color8::Cyan);
        // A restart of the supplies that fails leaves the driver waking.
        let restart = |call| Case::own([], call).cured_by(&[Cure::Refresh, Cure::Wake]).unseen();
        let flushed = |call| Case::new([Call::Flush], Call::Own(call));
        vec![
            Case::new([&blink(false)[..], &[Call::Flush], &blink(true)].concat(), Call::Flush),
            Case::new([Call::Sleep, Call::Scramble(2)], Call::Refresh).cured_by(&[Cure::Again]),
            Case::own([SetDisplayOn(true)], SetDisplayOn(false)),
            Case::own([SetDisplayOn(false)], SetDisplayOn(true)),
            Case::own([SetAllPoints(false)], SetAllPoints(true)),
            Case::own([SetContrast(11)], SetContrast(20)),
            Case::own([SetContrast(11)], SetV0Millivolts(4_500)),
            Case::own([SetFrameRate(FrameRate::Hz95)], SetFrameRate(FrameRate::Hz135)),
            Case::own([SetCommonOrder(Order::Normal)], SetCommonOrder(Order::Reversed)),
            Case::own([SetDuty(Duty::Half)], SetDuty(Duty::Static)),
            Case::own([SetSegments([14; 3])], SetSegments([5, 9, 3])),
            Case::own([], SetClockOutput(true)).unseen(),
            Case::own(
                [SetBlinkInterval(BlinkInterval::Frames4)],
                SetBlinkInterval(BlinkInterval::Frames512),
            ),
            Case::own(
                [SetLedPolarity(LedPolarity::ActiveLow)],
                SetLedPolarity(LedPolarity::ActiveHigh),
            ),
            Case::own([SetLedStart(Led::Green, 0)], SetLedStart(Led::Green, 0x28)),
            Case::own([SetLedWidth(Led::Blue, 255)], SetLedWidth(Led::Blue, 0x01)),
            Case::own([SetBacklight(Backlight::Automatic)], SetBacklight(backlight)),
            restart(SetSupply(Supply::Internal)),
            restart(SetDivider(Divider::Internal)),
            Case::own([], SendNoOperation),
            Case::own([SetContrast(11)], SendRawCommand(0, 0xC0, 5)),
            flushed(SendRawData(0x55)),
            flushed(ModifyRam(0, 1, 2, 2)),
            Case::own([], ReadRam(0, 0, 0, 3)),
            Case::own([], ReadDot(Dot::new(2, 0))),
            flushed(ReadFrame),
        ]
    }
}

#[test]
fn every_stray_command() {
    crate::power_faults::every_stray_command(blocking::rigs::i2c);
}

#[test]
fn every_call_has_a_case() {
    cases::assert_every_call_has_a_case::<Ra8860>(&[]);
}
