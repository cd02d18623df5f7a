//! The ST7565R's calls.

mod reference;

use std::time::Duration;

use embedded_graphics::primitives::Rectangle;
use lcd_sim::Report;
use lcd_sim::st7565r::{Silicon, St7565rModel};
use st7565r::{Bias, Booster, Indicator, Ratio, Rotation, Supply};

use crate::call::{Call, Role};
use crate::cases::{self, Case, Cure};
use crate::chip::Chip;
use crate::picture::Turn;
use crate::reference::{Stroke, area};
use Own::*;
use reference::St7565r;

crate::suite::suite! {
    st7565r,
    rigs: [
        spi, spi_exclusive_single, spi_strip_no_reset, i8080, m6800_single, i8080_pins_strip,
        st7565p_spi, st7567_i8080_hidden_rows, st7567a_i2c, st7567s_i2c_no_reset, uc1701_spi,
        uc1701_spi_no_reset, nt7534_i8080,
    ],
    shared: [spi_shared],
    fifo: [spi_fifo, spi_fifo_single, spi_fifo_strip, spi_unstoppable_dma, uc1701_spi_fifo, st7567s_i2c_fifo],
}

#[derive(Clone, Debug)]
pub enum Own {
    SetOrientation(Turn),
    SetDisplayOn(bool),
    SetContrast(u8),
    SetV0Millivolts(u16),
    SetRatio(Ratio),
    SetBias(Bias),
    SetBooster(Booster),
    SetSupply(Supply),
    SetInverse(bool),
    SetAllPoints(bool),
    SetScroll(u8),
    SetIndicator(Indicator),
    SetIcon(u8, bool),
    RefreshAndWake,
    SendNoOperation,
    SendRawCommand(&'static [u8]),
    SendStrayCommand(u8),
    /// At this column of page 1.
    SendRawData(u8, Vec<u8>),
    ReadStatus,
    WaitUntilReady,
    /// A page, a column and a count.
    ReadRam(u8, u8, u8),
    /// The same. It inverts the bytes.
    ModifyRam(u8, u8, u8),
}

impl Chip for St7565r {
    const NAME: &str = "st7565r";
    const CUT_RULES: &[&str] = &["st7565r.partial-byte"];
    const PATCHES: [Rectangle; 2] = [area(1, 6, 3, 4), area(14, 7, 4, 12)];
    const DISCHARGE: Duration = Duration::from_millis(60);

    type Extras = ();

    fn role(call: &Own) -> Role {
        match call {
            SetOrientation(_) => Role::Local,
            ReadStatus | WaitUntilReady => Role::Probe,
            RefreshAndWake => Role::Unrecorded,
            SendNoOperation | ReadRam(..) => Role::Query,
            SendRawCommand(_) | SendStrayCommand(_) => Role::RawCommand,
            SendRawData(..) | ModifyRam(..) => Role::RawData,
            _ => Role::Setting,
        }
    }

    fn backdrop() -> Vec<Own> {
        vec![
            SetContrast(23),
            SetBooster(Booster::X5),
            SetScroll(3),
            SetInverse(true),
            SetIcon(2, true),
        ]
    }

    fn stray_command(byte: u8) -> Vec<Call<Own>> {
        vec![Call::Own(SendStrayCommand(byte))]
    }

    /// Only a reset ends a UC1701's test mode. Half of `FA` leads to a report, as explained below.
    fn is_beyond_refresh(&self, model: &St7565rModel) -> bool {
        let chip = model.settings();
        self.silicon == Silicon::Uc1701
            && (chip.test_mode || matches!(chip.unfinished_command, Some(0xFA | 0xFC..)))
    }

    fn is_forced_by_cut(&self, report: &Report) -> bool {
        match report.rule() {
            // A strobe that a dead bus left active in `power_down` can only end under the reset.
            "st7565r.reset-wait" => report.message().contains("/RES is low"),
            // The byte that waits for a dropped write to end may fall past the last column.
            "st7565r.column-range" => self.can_be_dropped,
            // No filler is both the lowest contrast and a valid second byte of the UC1701's `FA`.
            "st7565r.parameter" => self.silicon == Silicon::Uc1701,
            _ => false,
        }
    }

    fn cases() -> Vec<Case<Own>> {
        let turn = |rotation| Call::Own(SetOrientation(Turn(rotation, false)));
        // A strip's part of the RAM is only compared after `render`, for which it must be awake.
        let with_frame_only = Call::Draw(Stroke::Pixels(Vec::new()));
        vec![
            Case::new([turn(Rotation::Deg0), Call::Flush, turn(Rotation::Deg180)], Call::Flush),
            Case::new([with_frame_only, Call::Sleep, Call::Scramble(2)], Call::Refresh)
                .cured_by(&[Cure::Again]),
            Case::new([Call::Sleep, Call::Scramble(2)], Call::Own(RefreshAndWake)),
            Case::own([SetDisplayOn(true)], SetDisplayOn(false)),
            Case::own([SetAllPoints(true), SetDisplayOn(true)], SetDisplayOn(false)),
            Case::own([SetAllPoints(true), SetDisplayOn(false)], SetDisplayOn(true)),
            Case::own([SetContrast(40)], SetContrast(17)),
            Case::own([SetRatio(Ratio::X6_5), SetContrast(40)], SetContrast(57)),
            Case::own([SetContrast(40)], SetV0Millivolts(8_000)),
            Case::own([SetRatio(Ratio::X5_0)], SetRatio(Ratio::X4_0)),
            Case::own([SetBias(Bias::OneNinth)], SetBias(Bias::OneSeventh)),
            Case::own([SetBooster(Booster::X5)], SetBooster(Booster::X6)),
            Case::own([SetSupply(Supply::Internal)], SetSupply(Supply::ExternalVout)),
            Case::own([SetInverse(true)], SetInverse(false)),
            Case::own([SetAllPoints(false)], SetAllPoints(true)),
            Case::own([SetScroll(3)], SetScroll(63)),
            Case::own([SetIndicator(Indicator::Off)], SetIndicator(Indicator::Steady)).unseen(),
            Case::own([SetIcon(30, false)], SetIcon(30, true)),
            Case::own([], SendNoOperation),
            Case::own([SetContrast(23)], SendRawCommand(&[0x81, 5])),
            Case::new([Call::Flush], Call::Own(SendRawData(100, vec![0x5A; 20]))),
            Case::own([], ReadStatus),
            Case::own([], WaitUntilReady),
            Case::own([], ReadRam(0, 3, 5)),
            Case::new([Call::Flush], Call::Own(ModifyRam(1, 10, 3))),
            Case::new([Call::Flush], Call::Own(ModifyRam(8, 130, 2))),
        ]
    }
}

#[test]
fn every_stray_command() {
    crate::power_faults::every_stray_command(blocking::rigs::spi);
}

#[test]
fn every_call_has_a_case() {
    cases::assert_every_call_has_a_case::<St7565r>(&[]);
}

#[test]
fn dead_reads_end_in_a_timeout() {
    for rig in [blocking::rigs::i8080, asynch::rigs::m6800_single] {
        crate::hals::check_dead_reads(rig, |call| matches!(call, Call::Own(WaitUntilReady)));
    }
}
