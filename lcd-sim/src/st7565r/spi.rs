//! The chip's side of 4-wire SPI.

use super::module::{Module, Vdd};
use super::rules;
use crate::Wire;
use crate::board::{Context, Edge};
use crate::decode::parallel::Access;

/// Minimum times in nanoseconds. The period is twice `half_period`, so it needs no check of its own.
struct SpiTiming {
    half_period: u64,
    setup: u64,
    hold: u64,
    cs_setup: u64,
    cs_hold: u64,
}

impl SpiTiming {
    /// A look-alike has its own period, and the ST7565R's other times as far as they fit into that.
    fn of(module: &Module) -> Self {
        let own = module.silicon.spi_period();
        let (period, setup, hold, cs_hold) = match module.vdd {
            Vdd::V3_3 => (own, 20, 10, 40),
            Vdd::V2_7 => (own.max(100), 30, 20, 60),
        };
        let (half_period, cs_hold) = (period / 2, period.min(cs_hold));
        let setup = half_period.min(setup);
        Self { half_period, setup, hold, cs_setup: setup, cs_hold }
    }
}

pub(super) struct SpiDecoder {
    cs: Wire,
    sck: Wire,
    sda: Wire,
    a0: Wire,
    timing: SpiTiming,
    byte: u8,
    bits: u8,
    /// The last rising clock edge under this chip select.
    clocked_at: Option<u64>,
}

impl SpiDecoder {
    pub fn new([cs, sck, sda, a0]: [Wire; 4], module: &Module) -> Self {
        Self { cs, sck, sda, a0, timing: SpiTiming::of(module), byte: 0, bits: 0, clocked_at: None }
    }

    pub fn wires(&self) -> [Wire; 4] {
        [self.cs, self.sck, self.sda, self.a0]
    }

    /// Forgets a byte in progress.
    pub fn reset(&mut self) {
        self.bits = 0;
    }

    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let (rule, timing) = (&rules::SPI_TIMING, &self.timing);
        let since_clock = cx.since(self.clocked_at);
        if edge.preset {
            // Nothing is clocked or timed.
        } else if edge.wire == self.cs {
            cx.check_minimum(rule, "the CS hold time", since_clock, timing.cs_hold);
            if self.bits != 0 {
                let message = format!(
                    "CS rose after {} bits of a byte, which is lost; use 8-bit words",
                    self.bits
                );
                cx.report(&rules::PARTIAL_BYTE, message);
            }
            (self.bits, self.clocked_at) = (0, None);
        } else if cx.is_high(self.cs) {
            // The traffic is for another device.
        } else if edge.wire == self.sck {
            return self.clock(cx, edge);
        } else if edge.wire == self.sda {
            cx.check_minimum(
                rule,
                "the data hold time (use SPI mode 0 or 3)",
                since_clock,
                timing.hold,
            );
        } else if self.bits == 0 {
            cx.check_minimum(rule, "the A0 hold time", since_clock, timing.hold);
        }
        None
    }

    fn clock(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let (rule, timing) = (&rules::SPI_TIMING, &self.timing);
        let phase = if edge.high { "the clock's low time" } else { "the clock's high time" };
        if edge.high || self.clocked_at.is_some() {
            cx.check_minimum(rule, phase, edge.after, timing.half_period);
        }
        if !edge.high {
            return None;
        }
        cx.check_minimum(rule, "the CS set-up time", cx.stable_for(self.cs), timing.cs_setup);
        cx.check_minimum(rule, "the data set-up time", cx.stable_for(self.sda), timing.setup);
        self.clocked_at = Some(cx.now());
        self.byte = self.byte << 1 | u8::from(cx.sample(self.sda));
        self.bits = (self.bits + 1) % 8;
        if self.bits != 0 {
            return None;
        }
        cx.check_minimum(rule, "the A0 set-up time", cx.stable_for(self.a0), timing.setup);
        cx.count_byte();
        Some(Access::Write { a0: cx.sample(self.a0), byte: self.byte })
    }
}
