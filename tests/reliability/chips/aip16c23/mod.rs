//! The AiP16C23's calls.

mod reference;

use std::time::Duration;

use aip16c23::glass::Dot;
use aip16c23::{Bias, Blink, FrameRate, Supply};
use embedded_graphics::primitives::Rectangle;
use lcd_sim::Pin;

use crate::call::{Call, Role};
use crate::cases::{self, Case, Cure};
use crate::chip::Chip;
use crate::reference::area;
use Own::*;
use reference::Aip16c23;

crate::suite::suite! {
    aip16c23,
    rigs: [i2c_55x4, i2c_51x8_short_transfers, i2c_35x8_switched],
    shared: [i2c_shared],
    fifo: [i2c_fifo],
}

#[derive(Clone, Debug)]
pub enum Own {
    SetDot(Dot, bool),
    /// A value and its decimals, on three digits.
    Number(i32, u8),
    SetRam(u8, Vec<u8>),
    SetDisplayOn(bool),
    SetContrast(u8),
    SetSupply(Supply),
    SetBias(Bias),
    SetFrameRate(FrameRate),
    SetBlink(Blink),
    SendRawCommand([u8; 2]),
    SendRawData(u8, Vec<u8>),
    /// An address and a count.
    ReadRam(u8, u8),
    ReadFrame,
}

impl Chip for Aip16c23 {
    const NAME: &str = "aip16c23";
    const CUT_RULES: &[&str] = &["aip16c23.missing-parameter"];
    const PATCHES: [Rectangle; 2] = [area(1, 1, 3, 2), area(20, 0, 9, 3)];
    const POWER_DOWN_CURES: &[Cure] = &[Cure::Init];
    const POWERS_DOWN_BY_SWITCHES: bool = true;
    const DISCHARGE: Duration = Duration::from_millis(10);

    /// The switches of VLCD and VDD, on a board that has them.
    type Extras = Option<(Pin, Pin)>;

    fn role(call: &Own) -> Role {
        match call {
            SetDot(..) | Number(..) | SetRam(..) => Role::Local,
            ReadRam(..) | ReadFrame => Role::Query,
            SendRawCommand(_) => Role::RawCommand,
            SendRawData(..) => Role::RawData,
            _ => Role::Setting,
        }
    }

    fn backdrop() -> Vec<Own> {
        vec![SetFrameRate(FrameRate::Hz160), SetBlink(Blink::Hz1), SetContrast(2)]
    }

    fn stray_command(byte: u8) -> Vec<Call<Own>> {
        [0x00, 0xFF].map(|parameter| Call::Own(SendRawCommand([byte, parameter]))).into()
    }

    /// `power_up` starts by switching off.
    fn supply_switching_calls() -> Vec<Call<Own>> {
        vec![Call::Init]
    }

    fn cases() -> Vec<Case<Own>> {
        let fill = |byte| Call::Own(SetRam(0, vec![byte; 28]));
        vec![
            Case::new([fill(0), Call::Flush, fill(0x5A)], Call::Flush),
            Case::new([Call::Sleep, Call::Scramble(2)], Call::Refresh).cured_by(&[Cure::Again]),
            Case::own([SetDisplayOn(true)], SetDisplayOn(false)),
            Case::own([SetDisplayOn(false)], SetDisplayOn(true)),
            Case::own([SetContrast(2)], SetContrast(15)),
            Case::own([SetSupply(Supply::Internal)], SetSupply(Supply::Vdd)),
            Case::own([SetBias(Bias::OneThird)], SetBias(Bias::OneQuarter)),
            Case::own([SetFrameRate(FrameRate::Hz160)], SetFrameRate(FrameRate::Hz80)),
            Case::own([SetBlink(Blink::Hz1)], SetBlink(Blink::Off)),
            Case::own([SetBlink(Blink::Hz1)], SendRawCommand([0x88, 1])),
            Case::new([Call::Flush], Call::Own(SendRawData(2, vec![0x5A; 20]))),
            Case::own([], ReadRam(1, 20)),
            Case::own([], ReadFrame),
        ]
    }
}

#[test]
fn every_call_has_a_case() {
    cases::assert_every_call_has_a_case::<Aip16c23>(&["power_up"]);
}
